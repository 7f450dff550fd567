// Minimises z'Mz/2 + q'z over z >= 0 with CGAL's exact QP solver, and prints the minimum.
// The input is n, then M by rows, then q, all integers.
#include <CGAL/Gmpz.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

#include <fstream>
#include <iostream>

int main(int argc, char** argv) {
    std::ifstream input(argc > 1 ? argv[1] : "");
    int n = 0, value = 0;
    input >> n;
    CGAL::Quadratic_program<int> program(CGAL::SMALLER, true, 0, false, 0);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n && input >> value; j++) {
            if (j <= i) program.set_d(i, j, value);
        }
    }
    for (int j = 0; j < n && input >> value; j++) program.set_c(j, value);
    if (!input) {
        std::cerr << "usage: cgal FILE, where FILE holds n, M and q\n";
        return 2;
    }

    auto solution = CGAL::solve_nonnegative_quadratic_program(program, CGAL::Gmpz());
    if (!solution.is_optimal()) return 1;
    std::cout << solution.objective_value() << "\n";
}
