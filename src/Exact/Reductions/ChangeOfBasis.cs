using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>Equation (1): with z = Tw, the same inequality has TᵀAT, Tᵀa, BT and HT, in the metric TᵀWT.</summary>
public sealed class ChangeOfBasis : Reduction
{
    internal ChangeOfBasis(Stage stage, NormalEquation from, RationalMatrix T)
        : base(stage, from, Transform(from, T)) => this.T = T;

    /// <summary>The new basis, as columns.</summary>
    public RationalMatrix T { get; }

    /// <summary>The change to any invertible T, of a problem without bounds.</summary>
    /// <exception cref="ArgumentException">T is not invertible, or the set has bounds.</exception>
    public static ChangeOfBasis Of(NormalEquation equation, RationalMatrix T) =>
        T.Rank() == T.RowCount && T.RowCount == T.ColumnCount
            ? new(Stage.ChangeOfBasis, equation, T)
            : throw new ArgumentException("T is not invertible.");

    /// <inheritdoc/>
    public override RationalVector ReducePoint(RationalVector x) => T.Inverse() * x;

    /// <inheritdoc/>
    public override RationalVector LiftPoint(RationalVector y) => T * y;

    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) => new(T * z, multipliers);

    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point) =>
        new(T * d, multipliers, point is null ? null : T * point);

    internal override RationalVector LiftWitness(RationalVector d) => T * d;

    private static NormalEquation Transform(NormalEquation equation, RationalMatrix T)
    {
        var (A, a, C) = (equation.Problem.A, equation.Problem.a, equation.Problem.C);
        C.RequireNoBounds();
        var set = Polyhedron.Space(T.ColumnCount).AndAtLeast(C.B * T, C.b).AndEqualTo(C.H * T, C.h);
        return new(Problem.Avi(T.Transposed * A * T, T.Transposed * a, set), T.Transposed * equation.W * T);
    }
}
