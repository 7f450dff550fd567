using System.Numerics;
using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

/// <summary>
/// The counts of some fixed computations, which must be the same on every machine and for any number of cores. They are recorded, not
/// derived. A change to one moves the step at which searches stop: check the calibration in docs/development.md, and record the new count.
/// </summary>
public class WorkCountTests
{
    private readonly RationalMatrix hilbert = RationalMatrix.Build(20, 20, (i, j) => new Rational(1, i + j + 1));

    /// <summary>Of rank 9.</summary>
    private readonly RationalMatrix singular = RationalMatrix.Build(20, 20, (i, j) => Enumerable.Range(1, 9).Sum(k => Factor(k, i) * Factor(k, j)));

    [Fact]
    public void Arithmetic_on_vectors_and_matrices()
    {
        var (x, sparse) = (hilbert.Row(3), RationalMatrix.Identity(20));
        Counts(
            [6_751, 30, 100_175, 3_200, 1_527_989, 16_120, 71_980],
            () => x.Dot(3 * x),
            () => RationalVector.Create([1, 2, 3]),
            () => hilbert * x,
            () => sparse * x,
            () => hilbert * singular,
            () => hilbert + sparse,
            () => 2 * hilbert);
    }

    [Fact]
    public void Convexity_by_a_guess_and_by_elimination() => Counts(
        [348_200, 1_133_877],
        () => Convexity.IsPositiveSemidefinite(singular),
        () => Convexity.IsPositiveSemidefinite(hilbert));

    [Fact]
    public void Long_fractions_and_blocks()
    {
        var (random, x) = (new Random(1), hilbert.Row(3));
        var (shorter, longer) = (Long(random.Integer(6_350)), Long(random.Integer(6_370)));
        Counts(
            [4_541_200, 2_504_552, 17_480, 1_400, 2_087_570, 200, 4_400, 14_660],
            () => shorter.Reduced(),
            () => longer.Reduced(),
            () => shorter + shorter,
            () => hilbert.Submatrix([1, 2], [3, 4]),
            () => hilbert.Rank(),
            () => RationalMatrix.FromRows(20, [x]),
            () => hilbert.ToList(),
            () => Elimination.OrthogonalSplit(hilbert[..5, ..2], RationalMatrix.Identity(5)));

        UnreducedVector Long(BigInteger denominator) => new([.. Enumerable.Range(0, 40).Select(_ => new Rational(random.Integer(6_000), denominator))]);
    }

    [Fact]
    public void The_checkers_test_of_convexity_with_hints_and_without() => Counts(
        [314_820, 426_248, 65_700, 178_670, 300_275, 3_310],
        () => Convexity.Recheck(singular),
        () => Convexity.Recheck(singular[..12, ..12]),
        () => Convexity.Recheck(singular + RationalMatrix.Identity(20)),
        () => Convexity.IsPositiveSemidefinite(singular[..12, ..12]),
        () => Convexity.IsPositiveSemidefinite(singular - (Q("1/1000") * RationalMatrix.Identity(20))),
        () => Convexity.IsPositiveSemidefinite([[1, 2, 0, 0], [2, 1, 0, 0], [0, 0, 2, 1], [0, 0, 1, 1]]));

    [Fact]
    public void The_class_on_a_cone_with_rows()
    {
        var cone = Polyhedron.Orthant(4).AndAtLeast([[1, -1, 2, -1], [-1, 2, -1, 1]], [0, 0]);
        var problem = Problem.Avi(RationalMatrix.Build(4, 4, (i, j) => i == j ? 1 : 2), RationalVector.Zero(4), cone);
        Counts([26_780], () => Classifier.Classify(problem));
    }

    [Fact]
    public void Each_engine()
    {
        var problem = Problem.Lcp(hilbert + singular, RationalVector.Build(20, i => (i % 3) - 2));
        Counts([11_744_613, 767_389], () => Solver.Solve(problem, new() { Engine = Engine.Reference }), () => Solver.Solve(problem));
    }

    private static int Factor(int k, int i) => (((k * k * i) + (k * i * i * i) + k) % 23) - 11;

    private static void Counts(long[] expected, params Func<object?>[] computations)
    {
        var counts = computations.Select(computation => WorkTests.Cost(() => computation())).ToList();
        Assert.True(counts.SequenceEqual(expected), $"The counts are now [{string.Join(", ", counts.Select(count => $"{count:#,0}".Replace(',', '_')))}].");
    }
}
