using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>Mistakes in the pieces that the laws call by themselves: the normal map, the tests of a class, and the friction split.</summary>
internal static class PieceMistakes
{
    private const string Convexity13 = "Convexity: both tests see through a congruence, past 13 variables";

    public static IEnumerable<Mistake> All => [.. OfThePaper, .. OfConvexity, .. OfTheSplit];

    private static Mistake[] OfThePaper =>
    [
        new(
            "Section 1: any x that projects to a solution solves (NE)",
            new() { IsSolvedBy = (equation, x) => equation.IsSolvedBy(equation.PointOf(equation.Project(x))) },
            "Section 1: (AVI) and (NE) have the same solutions"),
        new(
            "Definition 1.1: all of space for rec C",
            new() { Classify = problem => Classifier.Classify(Problem.Avi(problem.A, problem.a, Polyhedron.Space(problem.Dimension))) },
            "Definition 1.1: the class test agrees with Z3"),
        new(
            "Equation (1): the metric dropped",
            new() { ChangeBasis = (equation, T) => WithoutMetric(ChangeOfBasis.Of(equation, T)) },
            "Equation (1): any basis gives the same map and class"),
        new(
            "Lemma 2.1: the basis taken for orthonormal",
            new() { Project = (C, x, _) => Projection.Onto(C, x) },
            "Lemma 2.1: projections commute along lines"),
        new("Lemma 2.3: taken on trust", new() { FindKernelWitness = (_, _) => null }, "Lemma 2.3: a zero column has a zero row"),
        new("Corollary 2.4: only the first zero column looked at", new() { FindKernelWitness = InTheFirstColumn }, "Corollary 2.4: zero columns have zero rows"),
    ];

    private static Mistake[] OfConvexity =>
    [
        new(
            "Convexity: the solver takes a Cholesky factor that stops for a no",
            new() { IsConvex = Q => Convexity.IsClearlyDefinite(Q + Q.Transposed) },
            Convexity13),
        new(
            "Convexity: the checker looks only at the block that has a factor",
            new() { RecheckConvex = Q => Convexity.IsClearlyDefinite((Q + Q.Transposed)[^1.., ^1..]) },
            Convexity13),
        new("Rounding: the diagonal is raised by 2⁻³⁰ of itself", new() { SolveUpToRounding = problem => NearbyBy(Q("0x1p-30"), problem) }, Rounding),
        new("Rounding: the diagonal is raised by too little", new() { SolveUpToRounding = problem => NearbyBy(Q("0x1p-70"), problem) }, Rounding),
    ];

    private static string Rounding => RoundingLaws.DecidedOrNearby.Name;

    private static OutOfTime NearbyBy(Rational part, Problem problem)
    {
        var δ = RationalVector.Build(problem.Dimension, j => part * problem.A[j, j]);
        var answer = Solver.Solve(problem.WithDiagonalRaised(δ));
        return new() { Nearby = new(δ, answer is Solved solved ? new Solved(solved.Z, solved.Multipliers) : answer) };
    }

    private static Mistake[] OfTheSplit =>
    [
        new(
            "Friction: the split taken for copositive-plus",
            new() { ClassifySplit = _ => new(MatrixClass.CopositivePlus) },
            "Friction: a monotone matrix becomes copositive"),
        Split("Ax + b for Ax − b", right => WrongReduction.With(right, a: -right.After.a), "Friction: solvability is kept, by Z3", "Friction: certificates lift"),
        Split("μ left out of the cone", WithoutMu, "Friction: Z3's solution lifts", "Friction: (NE) reduces", "Friction: (NE) lifts"),
    ];

    private static Mistake Split(string name, Func<Reduction, Reduction> wrong, params string[] killedBy) =>
        new($"Friction: {name}", new() { SplitFriction = problem => wrong(FrictionSplit.Of(problem)) }, killedBy);

    private static WrongReduction WithoutMetric(Reduction right) => new(right, NormalEquation.Of(right.After));

    /// <summary>In the rows of the slip speeds, which come last, μ is the only positive entry.</summary>
    private static WrongReduction WithoutMu(Reduction right)
    {
        var n = right.After.Dimension;
        var firstSpeed = (n + right.Before.Dimension) / 2;
        return WrongReduction.With(right, A: RationalMatrix.FromEntries(n, n, right.After.A.Entries.Where(entry => entry.Row < firstSpeed || entry.Value.Sign < 0)));
    }

    private static RationalVector? InTheFirstColumn(Problem problem, int gamma) =>
        KernelSplit.FindWitness(problem, gamma) is { } d && d == problem.A.Kernel().Column(0) ? d : null;
}
