using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness;

/// <summary>A reduction as the stage laws see it. A law about a part that is left out counts as not applicable.</summary>
/// <param name="Before">The problem before.</param>
/// <param name="After">The problem after.</param>
/// <param name="Lift">Turns a solution of <paramref name="After"/>, with its multipliers, into the z of a solution of <paramref name="Before"/>.</param>
public sealed record ReductionUnderTest(Problem Before, Problem After, Func<Solved, RationalVector> Lift)
{
    /// <summary>Turns a <see cref="Solved"/>, a <see cref="NoSolution"/> or an <see cref="OutsideClass"/> for the problem after into one for the problem before.</summary>
    public Func<Answer, Answer>? LiftCertificate { get; init; }

    /// <summary>Turns a solution of the normal equation before into one of the equation after, both in the Euclidean metric.</summary>
    public Func<RationalVector, RationalVector>? ReducePoint { get; init; }

    /// <summary>Turns a solution of the normal equation after into one of the equation before.</summary>
    public Func<RationalVector, RationalVector>? LiftPoint { get; init; }

    internal NormalEquation From => new(Before, Metrics?.Before ?? RationalMatrix.Identity(Before.Dimension));

    internal NormalEquation To => new(After, Metrics?.After ?? RationalMatrix.Identity(After.Dimension));

    /// <summary>Lineal's own stages have bases that are not normalised.</summary>
    private (RationalMatrix Before, RationalMatrix After)? Metrics { get; init; }

    /// <summary>One of Lineal's own, without the check behind its lift, so that the laws themselves find what is wrong.</summary>
    internal static ReductionUnderTest Of(Reduction stage) => new(stage.Before, stage.After, solved => ((Solved)stage.LiftUnchecked(solved)).Z)
    {
        LiftCertificate = stage.LiftUnchecked,
        ReducePoint = stage.ReducePoint,
        LiftPoint = stage.LiftPoint,
        Metrics = (stage.From.W, stage.To.W),
    };
}
