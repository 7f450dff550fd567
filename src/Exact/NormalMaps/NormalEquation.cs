using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.NormalMaps;

/// <summary>
/// A problem as the equation (NE), A_C(x) = a. The paper's bases are orthonormal, which rational ones cannot be,
/// so the equation carries the metric W of its basis. With W = I it is the paper's.
/// With friction, π projects onto the box at the projection itself.
/// </summary>
/// <param name="Problem">A, a and C.</param>
/// <param name="W">The metric: symmetric and positive definite.</param>
public sealed record NormalEquation(Problem Problem, RationalMatrix W)
{
    /// <summary>The equation in the Euclidean metric.</summary>
    public static NormalEquation Of(Problem problem) => new(problem, RationalMatrix.Identity(problem.Dimension));

    /// <summary>π(x), which solves (AVI) if x solves (NE).</summary>
    /// <exception cref="InvalidOperationException">C is empty.</exception>
    public RationalVector Project(RationalVector x) =>
        Projected(x) ?? throw new InvalidOperationException("The set is empty, so nothing projects onto it.");

    /// <summary>The normal map A_C(x) = Aπ(x) + W(x − π(x)).</summary>
    /// <exception cref="InvalidOperationException">C is empty.</exception>
    public RationalVector Map(RationalVector x) => Map(x, Project(x));

    /// <summary>Whether A_C(x) = a.</summary>
    public bool IsSolvedBy(RationalVector x) => Projected(x) is { } z && Map(x, z) == Problem.a;

    /// <summary>z + W⁻¹(a − Az), which solves (NE) if z solves (AVI).</summary>
    public RationalVector PointOf(RationalVector z) => z + (W.Inverse() * (Problem.a - (Problem.A * z)));

    /// <summary>The bounds of the normal forces are fixed, so a first projection settles those, and with them the box.</summary>
    private RationalVector? Projected(RationalVector x)
    {
        var first = Projection.Onto(Problem.C, x, W);
        return first is not null && Problem.Kind == ProblemKind.Friction ? Projection.Onto(Problem.BoxAt(first).C, x, W) : first;
    }

    private RationalVector Map(RationalVector x, RationalVector projection) => (Problem.A * projection) + (W * (x - projection));
}
