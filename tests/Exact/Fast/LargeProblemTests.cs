using System.Numerics;
using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

/// <summary>Lemke's method would hide the failure of the methods before it, so these tests ask those alone.</summary>
public class LargeProblemTests
{
    private const int N = 400;

    [Fact]
    public void The_interior_point_method_finds_the_active_set_of_monotone_problems() => Assert.All(
        Generated(new() { Kind = ProblemKind.Qp, Size = 12, Solvability = Solvability.Solvable, Hazards = Hazards.None }, 60)
            .Select(instance => instance.Problem)
            .Where(problem => Solver.Solve(problem) is Solved { Convex: true }),
        problem =>
        {
            var method = new ActiveSetMethod(problem, new());
            var guesses = method.AlongThePath<Float53>().Concat(method.AlongThePath<Float104>()).Concat(method.AlongThePath<Float256>());
            Assert.Contains(guesses, guess => CertificateChecker.Accepts(problem, guess));
        });

    [Fact]
    public void A_banded_LCP_gets_its_planted_solution()
    {
        var M = Banded(i => 5, below: -1, above: -2);
        var (z, w) = (RationalVector.Build(N, j => j % 3), RationalVector.Build(N, j => j % 6 == 0 ? 1 : 0));
        Assert.Equal(z, Assert.IsType<Solved>(Tailored(Problem.Lcp(M, w - (M * z)))).Z);
    }

    [Fact]
    public void The_nearest_convex_sequence_is_found_though_its_rows_are_ill_conditioned()
    {
        var convex = Polyhedron.Space(N).AndAtLeast(Banded(i => -2, below: 1, above: 1).Picked([.. Enumerable.Range(1, N - 2)]), RationalVector.Zero(N - 2));
        Assert.IsType<Solved>(Tailored(Problem.Qp(RationalMatrix.Identity(N), RationalVector.Build(N, j => j * j % 17), convex)));
    }

    [Fact]
    public void A_singular_problem_with_dependent_rows_gets_one_of_its_solutions()
    {
        var (chain, sum) = (Banded(i => i is 0 or N - 1 ? 1 : 2, below: -1, above: -1), RationalVector.Build(N, j => j == 0 ? 1 : j == 1 ? -1 : 0));
        Assert.IsType<Solved>(Tailored(Problem.Qp(chain, RationalVector.Zero(N), Polyhedron.Orthant(N).AndEqualTo([sum, 2 * sum], [1, 2]))));
    }

    [Fact]
    public void An_empty_set_is_proved_empty()
    {
        var C = Polyhedron.Orthant(N).AndAtLeast([RationalVector.Build(N, _ => -1)], [1]);
        Assert.Null(Assert.IsType<NoSolution>(Tailored(Problem.Qp(RationalMatrix.Identity(N), RationalVector.Zero(N), C))).Point);
    }

    [Fact]
    public void A_hint_picks_among_the_solutions_and_a_bad_one_does_no_harm()
    {
        var problem = Problem.Lcp(-RationalMatrix.Identity(20), RationalVector.Build(20, _ => 1));
        Assert.Equal([0, 1], new[] { 1e-9, 1 + 1e-9 }.Select(value => From(value).Z.Distinct().Single()));
        Assert.Empty(CertificateChecker.Check(problem, From(-1e300)));
        Assert.Throws<ArgumentException>(() => From(double.NaN));
        Assert.Throws<ArgumentException>(() => Solver.Solve(problem, new() { Hint = [1] }));

        Solved From(double value) => Assert.IsType<Solved>(Solver.Solve(problem, new() { Hint = [.. Enumerable.Repeat(value, 20)] }));
    }

    [Fact]
    public void Independent_parts_give_the_answer_to_the_whole()
    {
        var problems = Generated(new() { Kind = ProblemKind.Avi }, 120).Select(instance => instance.Problem).Where(problem => problem.Dimension > 0);
        var answers = problems.Chunk(2).Select(pair =>
        {
            var whole = Beside(pair[0], pair[^1]);
            var answer = Assert.Single(Part.Guesses(whole, part => Solver.Solve(part)));
            Assert.Empty(CertificateChecker.Check(whole, answer));
            return (answer.IsSolvable, answer is NoSolution { Point: null });
        });
        Assert.Equal(3, answers.Distinct().Count());
    }

    [Fact]
    public void An_answer_is_too_long_only_once_its_estimate_and_a_trial_say_so()
    {
        var watch = new LengthWatch();
        watch.Note(10_000, bitsSoFar: 5_000, () => 1_000_000);
        Assert.Equal(new(10_000, DigitsAtLeast: 602, DigitsEstimated: 301_029, IsTooLong: false), watch.Length);
        Assert.Throws<AbandonedException>(() => watch.Note(10_000, bitsSoFar: 60_000, () => 0));
        new LengthWatch(owner: watch).Note(500, bitsSoFar: 5_000, () => 3_000);
        Assert.Equal(new(10_000, DigitsAtLeast: 7_224, DigitsEstimated: 301_029, IsTooLong: true), watch.Length);
    }

    [Fact]
    public void The_estimate_of_a_length_is_near_the_truth()
    {
        var (M, watch) = (Banded(i => 1000 + i, below: 1, above: 3), new LengthWatch());
        var x = PAdicSolver.For(M)!.Solve(RationalVector.Unit(N, 0), progress: null, watch);
        Assert.InRange(watch.Length!.DigitsEstimated / BigInteger.Log10(x.Max(entry => entry.Denominator)), 0.95, 1.1);
    }

    [Property(MaxTest = 30)]
    public Property Pivots_pick_an_invertible_submatrix_of_full_rank() => ForChance(random =>
    {
        var (m, n, inner) = (random.Next(1, 60), random.Next(1, 60), random.Next(1, 8));
        var M = random.Matrix(m, inner) * random.Matrix(inner, n);
        var (rows, columns) = PAdicSolver.Pivots(M);
        Assert.Equal((M.Rank(), M.Rank(), M.Rank()), (rows.Length, columns.Length, M.Submatrix(rows, columns).Rank()));
    });

    [Property]
    public Property A_wide_sum_is_the_sum() => ForChance(random =>
    {
        var (sum, expected) = (default(WideSum), Int128.Zero);
        for (var k = 0; k < 50; k++)
        {
            var (x, y) = (random.NextInt64(-Residue.Prime, Residue.Prime), random.NextInt64(-Residue.Prime, Residue.Prime));
            sum.Add(x, y);
            expected += (Int128)x * y;
        }

        Assert.Equal(expected, sum.Value);
    });

    private static RationalMatrix Banded(Func<int, Rational> diagonal, int below, int above) =>
        RationalMatrix.Build(N, N, (i, j) => i == j ? diagonal(i) : j == i - 1 ? below : j == i + 1 ? above : 0);

    private static Answer? Tailored(Problem problem) => FastEngine.Tailored(problem, new()).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess));

    private static Problem Beside(Problem x, Problem y)
    {
        var C = Polyhedron.Space(x.Dimension + y.Dimension)
            .AndAtLeast(Diagonal(x.C.B, y.C.B), x.C.b.Above(y.C.b))
            .AndEqualTo(Diagonal(x.C.H, y.C.H), x.C.h.Above(y.C.h))
            .WithBounds([.. x.C.Lower, .. y.C.Lower], [.. x.C.Upper, .. y.C.Upper]);
        return Problem.Avi(Diagonal(x.A, y.A), x.a.Above(y.a), C);

        static RationalMatrix Diagonal(RationalMatrix P, RationalMatrix R) =>
            P.Beside(RationalMatrix.Zero(P.RowCount, R.ColumnCount)).Above(RationalMatrix.Zero(R.RowCount, P.ColumnCount).Beside(R));
    }
}
