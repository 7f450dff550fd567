using Lineal.Exact.Reductions;

namespace Lineal.Harness;

/// <summary>One stage of the method threw.</summary>
/// <param name="stage">The stage, or null for the pivoting that follows the last one.</param>
/// <param name="cause">What it threw.</param>
internal sealed class BreakdownException(Stage? stage, Exception cause) : Exception(cause.Message, cause)
{
    private static readonly Stage?[] Stages = [Stage.BoundsAsRows, Stage.LinealitySplit, Stage.KernelSplit, Stage.Schur, Stage.Equalities, null];

    /// <summary>The fault of the stage that was to follow these.</summary>
    public static BreakdownException After(IReadOnlyList<Reduction> finished, Exception cause) => new(Stages[finished.Count], cause);

    /// <summary>Whether the laws of this place answer for the stage.</summary>
    public bool Blames(string place) => stage switch
    {
        Stage.BoundsAsRows => place is "Bounds as rows",
        Stage.LinealitySplit => place is "Equation (2)",
        Stage.KernelSplit => place is "Lemma 2.5",
        Stage.Schur => place is "Lemma 3.1" or "Proposition 3.2",
        Stage.Equalities => place is "Lemma 3.3" or "Theorem 3.4",
        _ => place is "Pivoting",
    };
}
