using Lineal.Exact.Certificates;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>Problems whose matrix is GᵀG as it was meant, and slightly indefinite as doubles.</summary>
internal static class RoundingLaws
{
    /// <summary>Up to this size, plain elimination tells whether a matrix of doubles is semidefinite.</summary>
    private const int Largest = 12;

    public static Law DecidedOrNearby { get; } = new("Rounding", "a rounded Gram matrix is decided, or has a nearby answer", HasAnAnswer);

    /// <summary>The specimen gives the set, and the vector is in the range of G. So as it was meant the problem has many solutions, or an empty set.</summary>
    private static Outcome HasAnAnswer(Specimen specimen) => Given(specimen.Problem.Dimension > 1, () => IfSmall(specimen.Problem.Dimension <= Largest, () =>
    {
        var (n, dice) = (specimen.Problem.Dimension, specimen.NewDice());
        var G = RationalMatrix.Build(n / 2, n, (_, _) => new Rational(dice.Between(-99, 99), 77));
        var meant = Problem.Qp(G.Transposed * G, G.Transposed * RationalVector.Build(n / 2, _ => dice.Between(-9, 9)), Polyhedron.Space(n)).ToBinary64();
        var problem = Problem.Qp(meant.A, -meant.a, specimen.Problem.C);
        var answer = specimen.Code.SolveUpToRounding(problem);
        return All(
            That(answer.IsSolvable is not null || answer.Nearby is not null, "it is neither decided nor has a nearby answer"),
            Specimen.Certified(problem, answer, "the answer"),
            answer.Nearby is { } nearby
                ? That(new ConvexityChecker(advise: _ => null).IsSemidefinite(nearby.ProblemNear(problem).A), "the nearby problem is not convex")
                : NotApplicable);
    }));
}
