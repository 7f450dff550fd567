using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;

namespace Lineal.Exact.Tests;

/// <summary>The checker's own test of convexity. Above all, no hint may lead it to a wrong verdict.</summary>
public class ConvexityCertificateCheckerTests
{
    private static readonly ConvexityChecker Unaided = new(_ => null);

    /// <summary>Three times the first column is the second.</summary>
    private static readonly RationalMatrix Singular = [[1, 3], [3, 9]];

    [Property]
    public Property Elimination_tells_the_signs_that_a_congruence_hides() => ForChance(random =>
    {
        var n = random.Next(1, 7);
        var d = RationalVector.Build(n, _ => random.Next(-1, 5) / new Rational(2));
        var T = RationalMatrix.Identity(n) + RationalMatrix.Build(n, n, (i, j) => i < j ? random.Next(-2, 3) : 0);
        Assert.Equal(d.All(entry => entry.Sign >= 0), Unaided.IsSemidefinite(T.Transposed * RationalMatrix.Diagonal(d) * T));
    });

    [Fact]
    public void A_zero_pivot_needs_a_zero_row_and_does_not_end_the_test()
    {
        Assert.False(Unaided.IsSemidefinite([[1, 1, 1], [1, 1, 2], [1, 2, 9]]));
        Assert.False(Unaided.IsSemidefinite([[1, 1, 2], [1, 1, 2], [2, 2, 3]]));
        Assert.True(Unaided.IsSemidefinite([[1, 1, 2], [1, 1, 2], [2, 2, 5]]));
    }

    [Fact]
    public void Dominance_and_the_diagonal_settle_a_block_without_a_hint()
    {
        var checker = new ConvexityChecker(_ => throw new InvalidOperationException("it asked for a hint"));
        Assert.True(checker.IsSemidefinite([[1, 0, -1], [0, 0, 0], [-1, 0, 1]]));
        Assert.False(checker.IsSemidefinite([[0, 1], [1, 5]]));
        Assert.False(checker.IsSemidefinite([[-1, 0, 0], [0, 1, 3], [0, 3, 9]]));
    }

    [Fact]
    public void Each_connected_block_is_asked_about_alone_and_one_unsettled_block_leaves_all_unsettled()
    {
        var asked = new List<RationalMatrix>();
        var checker = new ConvexityChecker(block =>
        {
            asked.Add(block);
            return new([], [], [], _ => []);
        });

        Assert.Null(checker.IsSemidefinite([[1, 0, 3, 0], [0, 5, 4, 0], [3, 4, 9, 0], [0, 0, 0, 1]]));
        Assert.Equal([[1, 0, 3], [0, 5, 4], [3, 4, 9]], Assert.Single(asked));
    }

    [Theory]
    [InlineData(ConvexityChecker.LargestBlock, 1)]
    [InlineData(ConvexityChecker.LargestBlock + 1, 0)]
    public void A_block_that_is_too_large_is_left_unsettled(int n, int hintsAsked)
    {
        var chain = RationalMatrix.FromEntries(n, n, Enumerable.Range(1, n - 1).Select(i => new MatrixEntry(i, i - 1, 1)));
        var asked = 0;
        var checker = new ConvexityChecker(_ => new([asked++], [], [], _ => []));

        Assert.Null(checker.IsSemidefinite(RationalMatrix.Identity(n) + chain + chain.Transposed));
        Assert.Equal(hintsAsked, asked);
    }

    /// <summary>With no factor, each margin is the diagonal entry, less the other entry, less 1 for each truncation.</summary>
    [Theory]
    [InlineData(5, 2, 5, true)]
    [InlineData(4, 2, 5, null)]
    [InlineData(5, -2, 4, null)]
    public void The_remainder_must_be_dominant_by_more_than_the_truncation(int first, int off, int second, bool? verdict)
    {
        // The shifts undo a scaling under which the matrix is not dominant.
        RationalMatrix S = [[first * 256, off * 4], [off * 4, new Rational(second, 16)]];
        Assert.Equal(verdict, With(new([0, 1], [-4, 2], [[], []], _ => []), S));
    }

    [Theory]
    [InlineData(29, true)]
    [InlineData(-29, null)]
    [InlineData(32, null)]
    public void The_factor_is_multiplied_out(long below, bool? verdict) =>
        Assert.Equal(verdict, With(new([0, 1], [0, 0], [[10], [below, 5]], _ => []), [[120, 300], [300, 900]]));

    [Fact]
    public void A_factor_that_overflows_proves_nothing() => Assert.Throws<OverflowException>(() =>
        With(new([0, 1], [0, 0], [[long.MinValue, long.MinValue], []], _ => []), Singular));

    [Theory]
    [InlineData(9, 3, true)]
    [InlineData(10, 3, true)]
    [InlineData(8, 3, false)]
    [InlineData(8, 2, null)]
    [InlineData(9, -3, null)]
    public void A_column_of_the_complement_is_checked_by_substitution(int corner, int weight, bool? verdict) =>
        Assert.Equal(verdict, With(new([0, 1], [1], [[1]], _ => [weight]), [[1, 3], [3, corner]]));

    [Fact]
    public void The_complement_is_tested_whole() =>
        Assert.False(With(new([0, 1, 2], [1], [[1]], _ => [1]), [[1, 1, 1], [1, 1, 2], [1, 2, 1]]));

    [Fact]
    public void The_first_negative_column_ends_the_test() =>
        Assert.False(With(new([0, 1, 2], [1], [[1]], j => j == 1 ? [3] : [0]), [[1, 3, 1], [3, 8, 0], [1, 0, 1]]));

    [Theory]
    [InlineData(new[] { 0 }, 1)]
    [InlineData(new[] { 0, 0 }, 1)]
    [InlineData(new[] { 0, 1 }, 0)]
    public void A_hint_must_name_every_index_and_prove_something(int[] order, int rows) =>
        Assert.Null(With(new(order, [1], [.. Enumerable.Repeat(new long[] { 1 }, rows)], _ => [1]), [[1, 3], [3, 8]]));

    [Fact]
    public void The_order_may_be_any() => Assert.True(With(new([1, 0], [0], [[2]], _ => [Q("1/3")]), Singular));

    [Fact]
    public void It_can_be_interrupted_between_the_rows_of_a_factor()
    {
        using var stop = new CancellationTokenSource();
        using var watch = Interruption.Watch(stop.Token);
        var checker = new ConvexityChecker(_ =>
        {
            stop.Cancel();
            return new([0, 1], [0, 0], [[], []], _ => []);
        });

        Assert.Throws<OperationCanceledException>(() => checker.IsSemidefinite(Singular));
    }

    [Theory]
    [InlineData(40, "0", true)]
    [InlineData(25, "0", true)]
    [InlineData(25, "1e-30", true)]
    [InlineData(25, "-1e-30", false)]
    public void With_the_solvers_hints_it_tells_a_large_matrix_from_its_near_miss(int rank, string nudge, bool verdict)
    {
        var random = new Random(rank);
        var G = RationalMatrix.Build(rank, 40, (_, _) => random.Next(-9, 10));
        Assert.Equal(verdict, Convexity.Recheck((G.Transposed * G) + RationalMatrix.FromEntries(40, 40, [new(7, 7, Q(nudge))])));
    }

    private static bool? With(ConvexityHint hint, RationalMatrix S) => new ConvexityChecker(_ => hint).IsSemidefinite(S);
}
