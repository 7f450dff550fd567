using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.NormalMaps;

/// <summary>
/// A problem as the equation (NE), A_C(x) = a. The paper's bases are orthonormal, which rational ones cannot be,
/// so the equation carries the metric W of its basis. With W = I it is the paper's.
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
        Projection.Onto(Problem.C, x, W) ?? throw new InvalidOperationException("The set is empty, so nothing projects onto it.");

    /// <summary>The normal map A_C(x) = Aπ(x) + W(x − π(x)).</summary>
    /// <exception cref="InvalidOperationException">C is empty.</exception>
    public RationalVector Map(RationalVector x) => Map(x, Project(x));

    /// <summary>Whether A_C(x) = a.</summary>
    public bool IsSolvedBy(RationalVector x) => Projection.Onto(Problem.C, x, W) is { } z && Map(x, z) == Problem.a;

    /// <summary>z + W⁻¹(a − Az), which solves (NE) if z solves (AVI).</summary>
    public RationalVector PointOf(RationalVector z) => z + (W.Inverse() * (Problem.a - (Problem.A * z)));

    private RationalVector Map(RationalVector x, RationalVector projection) => (Problem.A * projection) + (W * (x - projection));
}
