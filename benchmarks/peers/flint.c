// Solves a dense square system of random 60-bit integers with FLINT's version of Dixon's method, and prints the bits of a denominator.
#include <flint/flint.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char** argv) {
    slong n = argc > 1 ? atol(argv[1]) : 0;
    if (n <= 0) {
        fprintf(stderr, "usage: flint SIZE\n");
        return 2;
    }

    flint_rand_t state;
    fmpz_mat_t A, b;
    fmpq_mat_t x;
    flint_randinit(state);
    fmpz_mat_init(A, n, n);
    fmpz_mat_init(b, n, 1);
    fmpq_mat_init(x, n, 1);
    fmpz_mat_randbits(A, state, 60);
    fmpz_mat_randbits(b, state, 60);
    if (!fmpq_mat_solve_fmpz_mat_dixon(x, A, b)) return 1;
    printf("%lu\n", (unsigned long)fmpz_bits(fmpq_mat_entry_den(x, 0, 0)));
}
