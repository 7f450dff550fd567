using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class ConvexityTests
{
    [Property(MaxTest = 25)]
    public Property A_Gram_matrix_is_semidefinite_and_a_hair_less_is_not() => ForChance(random =>
    {
        var n = random.Next(2, 24);
        var scales = RationalMatrix.Diagonal(RationalVector.Build(n, _ => Q($"1e{random.Next(-2, 3) * 100}")));
        var G = random.Matrix(random.Next(1, n), n);
        var (S, hair) = (G.Transposed * G, Q($"1e-{random.Next(1, 40)}") * RationalMatrix.Identity(n));
        Assert.True(Convexity.IsPositiveSemidefinite(scales * S * scales));
        Assert.True(Convexity.IsPositiveSemidefinite(S + hair));
        Assert.False(Convexity.IsPositiveSemidefinite(scales * (S - hair) * scales));
        Assert.False(Convexity.IsClearlyDefinite(S));
        Assert.True(Convexity.IsClearlyDefinite(scales * (S + RationalMatrix.Identity(n)) * scales));
    });

    [Fact]
    public void Only_the_symmetric_part_counts()
    {
        Assert.True(Convexity.IsPositiveSemidefinite([[1, 9], [-9, 0]]));
        Assert.False(Convexity.IsPositiveSemidefinite([[1, 3], [0, 1]]));
        Assert.False(Convexity.IsPositiveSemidefinite([[1, 1, 1], [1, 1, 2], [1, 2, 9]]));
        Assert.False(Convexity.IsPositiveSemidefinite([[0, 1], [1, 5]]));
    }

    [Fact]
    public void Hilberts_matrix_is_too_ill_conditioned_for_the_guess_and_is_still_decided()
    {
        var H = RationalMatrix.Build(20, 20, (i, j) => new Rational(1, i + j + 1));
        Assert.True(Convexity.IsPositiveSemidefinite(H));
        Assert.False(Convexity.IsPositiveSemidefinite(H - (Q("1e-28") * RationalMatrix.Identity(20))));
    }

    /// <summary>The proof is by construction, so the checker's own test of the remainder is put to it. It takes no hint that fails.</summary>
    [Property(MaxTest = 20)]
    public Property The_factor_leaves_a_dominant_remainder_and_sees_a_diagonal_raised_by_its_rounding() => ForChance(random =>
    {
        var (n, rank) = (random.Next(13, 30), random.Next(1, 12));
        var scales = RationalMatrix.Diagonal(RationalVector.Build(n, _ => Q($"0x1p{random.Next(-300, 300)}")));
        var S = scales * random.RoundedGram(rank, n) * scales;
        Assert.Equal(rank, new CholeskyProof(S).Definite.Length);
        Assert.True(Convexity.IsClearlyDefinite(Regularisation.Of(S)));
        Assert.True(Convexity.Recheck(Regularisation.Of(S)));
        Assert.Equal(Convexity.IsPositiveSemidefinite(S)!.Value, Convexity.Recheck(S));
    });

    [Fact]
    public void The_factor_is_of_truncated_roots_and_quotients()
    {
        // ⌊√(9·2¹¹⁸ − 2⁶³)⌋, then −2¹¹⁹ over that, and the root of what is left. In the other matrices the margin leaves a square, or one less.
        var proof = new CholeskyProof([[1, -1], [-1, 9]]);
        Assert.Equal([1, 0], proof.Definite);
        Assert.Equal([59, 60], proof.Shifts);
        Assert.Equal([[1_729_382_256_910_270_461], [-384_307_168_202_282_326, 1_086_984_818_777_731_846]], proof.Factor);
        Assert.Equal([[1L << 60]], new CholeskyProof([[1 + Q("0x1p-58")]]).Factor);
        Assert.Equal([[(1L << 60) - 1]], new CholeskyProof([[1 + Q("0x1p-58") - Q("0x1p-120")]]).Factor);
    }

    [Theory]
    [InlineData("0x1p-45", true)]
    [InlineData("0x1.8p-46", true)]
    [InlineData("0x1p-47", false)]
    [InlineData("0", false)]
    [InlineData("-1", false)]
    public void A_pivot_that_may_be_rounding_is_not_taken(string pivot, bool isTaken) =>
        Assert.Equal(isTaken, Convexity.IsClearlyDefinite([[1, 1], [1, 1 + Q(pivot)]]));

    [Theory]
    [InlineData("1e100")]
    [InlineData("-1e100")]
    [InlineData("16")]
    [InlineData("-16")]
    public void An_entry_that_is_far_too_large_overflows_nothing(string entry)
    {
        var proof = new CholeskyProof([[3, Q(entry), 0, 0], [Q(entry), 1, Q(entry), Q(entry)], [0, Q(entry), 2, 0], [0, Q(entry), 0, Q("3/2")]]);
        Assert.Equal([0, 2, 3], proof.Definite);
        Assert.Equal([1], proof.Others);
    }

    [Fact]
    public void The_guess_finds_a_largest_definite_block()
    {
        var G = new Random(1).Matrix(9, 20);
        var S = G.Transposed * G;
        var proof = new CholeskyProof(S);
        Assert.Equal((9, 11, 9), (proof.Definite.Length, proof.Others.Length, S.Principal([.. proof.Definite.Order()]).Rank()));
    }

    [Fact]
    public void The_checker_is_given_hints_for_a_singular_matrix_and_can_be_stopped()
    {
        var G = new Random(2).Matrix(9, 20);
        var (S, hair) = (G.Transposed * G, Q("1e-20") * RationalMatrix.Identity(20));
        Assert.Equal([true, true, false], new[] { S, S + hair, S - hair }.Select(Q => Convexity.Recheck(Q)));
        Assert.Equal([true, false], new RationalMatrix[] { [[1, 9], [-9, 0]], [[1, 3], [0, 1]] }.Select(Q => Convexity.Recheck(Q)));
        Assert.Null(Convexity.Recheck(S, TimeSpan.Zero));
        Assert.Throws<OperationCanceledException>(() => Convexity.Recheck(S, cancellationToken: new(canceled: true)));
    }

    /// <summary>The complement has a positive diagonal, and its minors of order 2 are negative, or zero.</summary>
    [Fact]
    public void A_negative_minor_of_the_complement_ends_the_test_early()
    {
        var (G, hair) = (new Random(2).Matrix(3, 30), Q("1e-30"));
        var others = new CholeskyProof(G.Transposed * G).Others;
        var (indefinite, semidefinite) = (With(offDiagonal: 2), With(offDiagonal: 1));
        Assert.Equal([false, true], new[] { indefinite, semidefinite }.Select(Convexity.ByGuess));
        Assert.True(4 * WorkTests.Cost(() => Convexity.ByGuess(indefinite)) < WorkTests.Cost(() => Convexity.ByGuess(semidefinite)));

        RationalMatrix With(int offDiagonal) =>
            (G.Transposed * G) + RationalMatrix.Build(30, 30, (i, j) => others.Contains(i) && others.Contains(j) ? (i == j ? 1 : offDiagonal) * hair : 0);
    }

    /// <summary>The solve of the definite block is modulo a prime, and here that block is a multiple of it.</summary>
    [Fact]
    public void An_unlucky_prime_leaves_it_to_elimination()
    {
        var G = new Random(3).Matrix(3, 14);
        var S = Fast.Residue.Prime * (G.Transposed * G);
        Assert.Null(Convexity.ByGuess(S));
        Assert.Equal((true, true), (Convexity.IsPositiveSemidefinite(S), Convexity.Recheck(S)));
    }

    [Fact]
    public void The_guess_settles_a_singular_matrix_without_elimination()
    {
        var G = new Random(2).Matrix(9, 20);
        var (S, hair) = (G.Transposed * G, Q("1e-20") * RationalMatrix.Identity(20));
        Assert.Equal([true, true, false], new[] { S, S + hair, S - hair }.Select(Convexity.ByGuess));
    }

    [Fact]
    public void The_guess_takes_the_largest_pivot_and_offers_the_most_negative_index_first()
    {
        var proof = new CholeskyProof([[3, 3, 3], [3, 2, 0], [3, 0, 1]]);
        Assert.Equal([0, 2, 1], [.. proof.Definite, .. proof.Others]);
    }

    [Fact]
    public void A_zero_matrix_is_convex_at_once_and_long_work_can_be_interrupted()
    {
        Assert.True(Convexity.IsPositiveSemidefinite([[0]], TimeSpan.Zero));
        using var watch = Interruption.Watch(new(canceled: true));
        Assert.Throws<OperationCanceledException>(() => new CholeskyProof([[1]]));
    }

    [Fact]
    public void A_short_search_proves_only_what_is_semidefinite_and_can_be_cancelled()
    {
        Assert.True(Convexity.IsProvedInShortSearch([[1, 9], [-9, 0]], CancellationToken.None));
        Assert.False(Convexity.IsProvedInShortSearch([[1, 3], [0, 1]], CancellationToken.None));
        Assert.Throws<OperationCanceledException>(() => Convexity.IsProvedInShortSearch([[1]], new(canceled: true)));
    }

    [Fact]
    public void What_is_not_settled_is_null()
    {
        Assert.Null(Convexity.IsPositiveSemidefinite([[1, 2], [2, 4]], TimeSpan.Zero));
        Assert.Equal((true, null), (Chain(4), Chain(3)));

        static bool? Chain(int diagonal) => Convexity.IsPositiveSemidefinite(RationalMatrix.FromEntries(
            4001, 4001, Enumerable.Range(0, 4001)
                .SelectMany(i => new MatrixEntry[] { new(i, i, diagonal), new(i, (i + 1) % 4001, 2), new((i + 1) % 4001, i, 2) })));
    }
}
