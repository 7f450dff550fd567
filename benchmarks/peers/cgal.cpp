// Solves a convex QP with CGAL's exact solver, and prints the minimum, "infeasible" or "unbounded".
// Each line of the input is a letter and three integers:
//   Q i j v   c j 0 v   A i j v   b i isEquality v   l j isFinite v   u j isFinite v
#include <CGAL/Gmpz.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

#include <fstream>
#include <iostream>

int main(int argc, char** argv) {
    std::ifstream input(argc > 1 ? argv[1] : "");
    if (!input) {
        std::cerr << "usage: cgal FILE\n";
        return 2;
    }

    CGAL::Quadratic_program<long> program(CGAL::LARGER, true, 0, false, 0);
    char letter;
    int i, j;
    long value;
    while (input >> letter >> i >> j >> value) {
        if (letter == 'Q') program.set_d(i, j, value);
        if (letter == 'c') program.set_c(i, value);
        if (letter == 'A') program.set_a(j, i, value);
        if (letter == 'b') program.set_b(i, value), program.set_r(i, j ? CGAL::EQUAL : CGAL::LARGER);
        if (letter == 'l') program.set_l(i, j, value);
        if (letter == 'u') program.set_u(i, j, value);
    }

    auto solution = program.is_nonnegative() ? CGAL::solve_nonnegative_quadratic_program(program, CGAL::Gmpz())
                                             : CGAL::solve_quadratic_program(program, CGAL::Gmpz());
    if (solution.is_optimal()) std::cout << solution.objective_value() << "\n";
    else std::cout << (solution.is_infeasible() ? "infeasible\n" : "unbounded\n");
}
