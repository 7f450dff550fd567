using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>Writes bounds as rows of B, the only form that the paper knows. Nothing moves but the multipliers.</summary>
public sealed class BoundsAsRows : Reduction
{
    private BoundsAsRows(NormalEquation from, NormalEquation to)
        : base(Stage.BoundsAsRows, from, to)
    {
    }

    /// <summary>The reduction of any equation on a fixed set.</summary>
    /// <exception cref="ArgumentException">It has friction.</exception>
    public static BoundsAsRows Of(NormalEquation equation)
    {
        var problem = equation.Problem;
        problem.RequireFixedSet();
        return new(equation, equation with { Problem = Problem.Avi(problem.A, problem.a, problem.C.WithBoundsAsRows()) });
    }

    /// <inheritdoc/>
    public override RationalVector ReducePoint(RationalVector x) => x;

    /// <inheritdoc/>
    public override RationalVector LiftPoint(RationalVector y) => y;

    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) => new(z, Distribute(multipliers));

    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point) =>
        new(d, Distribute(multipliers), point);

    internal override RationalVector LiftWitness(RationalVector d) => d;

    private Multipliers Distribute(Multipliers ofRows) => Multipliers.OfInequalities(Before.C, ofRows.B, ofRows.H);
}
