using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>Writes bounds as rows of B, the only form that the paper knows. Nothing moves but the multipliers.</summary>
public sealed class BoundsAsRows : Reduction
{
    private BoundsAsRows(NormalEquation from, NormalEquation to)
        : base(Stage.BoundsAsRows, from, to)
    {
    }

    /// <summary>The reduction of any equation.</summary>
    public static BoundsAsRows Of(NormalEquation equation)
    {
        var problem = equation.Problem;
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

    /// <summary>Hands each row's multiplier back to the row or bound that it came from.</summary>
    internal Multipliers Distribute(Multipliers ofRows)
    {
        var u = Before.C.Inequalities.Zip(ofRows.B).ToDictionary();
        return new(ofRows.B[..Before.C.b.Length], ofRows.H, OfBounds(InequalityKind.Lower), OfBounds(InequalityKind.Upper));

        RationalVector OfBounds(InequalityKind kind) => RationalVector.Build(Before.Dimension, j => u.GetValueOrDefault(new(kind, j), Rational.Zero));
    }
}
