namespace Lineal.Exact;

/// <summary>
/// The answer to a monotone problem that is within rounding of the given one: A has become A + diag(δ), and nothing else has changed.
/// It does not decide the given problem.
/// </summary>
/// <param name="Diagonal">δ, with 0 ≤ δⱼ ≤ 2⁻⁴⁰Aⱼⱼ.</param>
/// <param name="Answer">A solution of that problem, or a proof that it has none.</param>
public sealed record NearbyAnswer(RationalVector Diagonal, Answer Answer)
{
    /// <summary>The problem that it answers.</summary>
    /// <exception cref="ArgumentException">The given problem has friction, or is of another size.</exception>
    public Problem ProblemNear(Problem given) => given.WithDiagonalRaised(Diagonal);
}
