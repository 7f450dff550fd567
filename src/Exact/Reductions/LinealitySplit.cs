using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>Equation (2): the basis in which C = ℝ^γ × C̄, and C̄ has no lines.</summary>
public static class LinealitySplit
{
    /// <summary>γ spans lin C = ker B ∩ ker H, and δ spans its orthogonal complement.</summary>
    /// <returns>The change to the basis [ γ  δ ], and the size of γ.</returns>
    /// <exception cref="ArgumentException">The set has bounds.</exception>
    public static (ChangeOfBasis Change, int Gamma) Of(NormalEquation equation)
    {
        var C = equation.Problem.C;
        var (γ, δ) = Elimination.OrthogonalSplit(C.B.Above(C.H).Kernel(), equation.W);
        return (new(Stage.LinealitySplit, equation, γ.Beside(δ)), γ.ColumnCount);
    }
}
