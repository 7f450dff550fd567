using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>A reduction that is the right one, but for the parts that are replaced.</summary>
internal sealed class WrongReduction(Reduction right, NormalEquation? to = null) : Reduction(right.Stage, right.From, to ?? right.To)
{
    public Func<RationalVector, RationalVector> Reduce { get; init; } = right.ReducePoint;

    public Func<RationalVector, RationalVector> Raise { get; init; } = right.LiftPoint;

    public Func<RationalVector, Multipliers, Solved> Solution { get; init; } = right.LiftSolution;

    public Func<RationalVector, Multipliers, RationalVector?, NoSolution> Refutation { get; init; } = right.LiftNoSolution;

    public Func<RationalVector, RationalVector> Witness { get; init; } = right.LiftWitness;

    /// <summary>The right lifts, behind a reduced problem that is wrong in the parts that are given.</summary>
    public static WrongReduction With(Reduction right, RationalMatrix? A = null, RationalVector? a = null, Polyhedron? C = null) =>
        new(right, right.To with { Problem = Problem.Avi(A ?? right.After.A, a ?? right.After.a, C ?? right.After.C) });

    public override RationalVector ReducePoint(RationalVector x) => Reduce(x);

    public override RationalVector LiftPoint(RationalVector y) => Raise(y);

    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) => Solution(z, multipliers);

    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point) =>
        Refutation(d, multipliers, point);

    internal override RationalVector LiftWitness(RationalVector d) => Witness(d);
}
