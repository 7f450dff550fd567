using System.Numerics;
using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

/// <summary>The fallback would hide a fast engine that never works, so these tests ask it alone.</summary>
public class FastEngineTests
{
    [Fact]
    public void It_decides_every_family_by_itself_as_the_reference_does() =>
        Assert.All(Generated(new(), 300), instance => AssertAgrees(instance.Problem));

    [Fact]
    public void It_decides_larger_problems_as_they_were_planted() => Assert.All(
        Generated(new() { Size = 30, Solvability = Solvability.Solvable }, 10)
            .Concat(Generated(new() { Size = 30, Solvability = Solvability.Unsolvable }, 10)),
        instance => Assert.Equal(instance.Planted!.IsSolvable, Fast(instance.Problem)?.IsSolvable));

    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(30)]
    public void A_Hilbert_matrix_takes_more_digits(int n)
    {
        var (H, z) = (RationalMatrix.Build(n, n, (i, j) => new Rational(1, i + j + 1)), RationalVector.Build(n, j => j % 3));
        Assert.True(Assert.IsType<Solved>(Fast(Problem.Lcp(H, -(H * z)))).Z == z);
    }

    [Theory]
    [InlineData("1e-30")]
    [InlineData("0")]
    [InlineData("-1e-30")]
    public void A_gap_far_below_rounding_decides_the_verdict(string gap)
    {
        AssertAgrees(Problem.Lcp([[1, -1], [-1, 1]], [-1, 1 + Q(gap)]));
        AssertAgrees(Problem.Lp([1, 1], Polyhedron.Orthant(2).AndAtLeast([[1, 1], [-1, -1]], [1, Q(gap) - 1])));
        AssertAgrees(Problem.Lcp([[1, -1], [-1, 1 + Rational.Abs(Q(gap))]], [-1, -1]));
    }

    [Property(MaxTest = 50)]
    public Property Entries_beyond_the_range_of_a_double_are_scaled_first() => ForProblems(new() { Kind = ProblemKind.Lcp, Hazards = Hazards.None }, problem =>
    {
        var D = RationalMatrix.Diagonal(RationalVector.Build(problem.Dimension, j => Q($"1e{(j % 3 * 200) + 200}")));
        AssertAgrees(Problem.Lcp(D * problem.A * D, -(D * problem.a)));
    });

    [Fact]
    public void Where_every_guess_fails_the_reference_answers()
    {
        var M = RationalMatrix.Build(14, 14, (i, j) => i == j ? 1 : i + j == 1 ? -1 : 0);
        var problem = Problem.Lcp(M, RationalVector.Build(14, i => i == 1 ? 1 - Q("1e-300") : -1));
        Assert.Null(Fast(problem));
        Assert.IsType<NoSolution>(Solver.Solve(problem));
    }

    [Property(MaxTest = 50)]
    public Property Lifting_solves_a_system_exactly() => ForChance(random =>
    {
        var n = random.Next(1, 12);
        var (M, x) = (RationalMatrix.Build(n, n, (_, _) => Long(random)), RationalVector.Build(n, _ => Long(random)));
        Assert.True(M.Rank() < n ? PAdicSolver.For(M) is null : M * PAdicSolver.For(M)!.Solve(x) == x);
    });

    [Property(MaxTest = 10)]
    public Property The_product_in_words_is_the_product() => ForChance(random =>
    {
        var x = RationalVector.Build(30, _ => Long(random));
        Assert.All([random.Matrix(30, 30), RationalMatrix.Build(30, 30, (_, _) => Long(random))], M =>
            Assert.True(M.IsDense && WordProduct.Of(M, x).Reduced() == M * x));
    });

    [Property]
    public Property Residues_are_integers_modulo_the_prime() => ForChance(random =>
    {
        var (x, y) = (Math.BigMul(random.NextInt64(), -random.NextInt64()), Math.BigMul(random.NextInt64(), random.NextInt64()));
        var expected = ((((BigInteger)x * y) + x) % Residue.Prime + Residue.Prime) % Residue.Prime;
        Assert.Equal(expected, Residue.MultiplyAdd(Residue.Of(x), Residue.Of(y), Residue.Of(x)).Value);
        Assert.Equal(1UL, (Residue.Of(x) * Residue.Of(x).Reciprocal()).Value);
    });

    private static Rational Long(Random random) => random.Fraction() * BigInteger.Pow(random.Next(1, 1000), random.Next(20));

    private static Answer? Fast(Problem problem) => FastEngine.Guesses(problem).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess));

    private static void AssertAgrees(Problem problem) =>
        Assert.Equal(Solver.Solve(problem, new() { Engine = Engine.Reference }).IsSolvable!.Value, Fast(problem)?.IsSolvable);
}
