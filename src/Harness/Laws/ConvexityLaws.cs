using Lineal.Exact.Certificates;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>Past 12 variables the tests of convexity lean on a floating-point guess, which problems of Z3's size never reach.</summary>
internal static class ConvexityLaws
{
    /// <summary>Up to this size, plain elimination tells the truth about the specimen's own matrix.</summary>
    private const int LargestGrown = 20;

    public static Law Grown { get; } = new("Convexity", "both tests see through a congruence, past 13 variables", SurvivesCongruence) { TakesFriction = true };

    /// <summary>For a diagonal D ≥ 0 and an invertible T, Tᵀ(A ⊕ D)T is semidefinite exactly if A is. That is Sylvester's law of inertia.</summary>
    private static Outcome SurvivesCongruence(Specimen specimen) => IfSmall(specimen.Problem.Dimension <= LargestGrown, () =>
    {
        var (A, dice) = (specimen.Problem.A, specimen.NewDice());
        var n = Math.Max(A.RowCount + 1, dice.Between(14, 18));
        var D = Enumerable.Range(A.RowCount, n - A.RowCount).Select(j => new MatrixEntry(j, j, dice.Between(0, 9)));
        var T = RationalMatrix.Identity(n) + RationalMatrix.Build(n, n, (i, j) => i < j ? dice.Between(-1, 1) : 0);
        var Q = T.Transposed * RationalMatrix.FromEntries(n, n, [.. A.Entries, .. D]) * T;
        var truth = new ConvexityChecker(advise: _ => null).IsSemidefinite(A + A.Transposed);
        return All(
            Same(specimen.Code.IsConvex(Q), truth, "the solver's test is wrong"),
            Same(specimen.Code.RecheckConvex(Q), truth, "the checker's test is wrong"));
    });
}
