using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>
/// Lemma 2.5: the basis of the lines in which A_γγ = [ D 0 ; 0 0 ]. The paper calls D positive definite.
/// What holds is that D is invertible, and positive semidefinite if A is copositive on rec C.
/// </summary>
public static class KernelSplit
{
    /// <summary>
    /// The lemma needs ker A_γγ = ker A_γγᵀ, which Corollary 2.4 gives inside the class.
    /// A line d with A_γγ d = 0 and A_γγᵀ d ≠ 0 has dᵀAd = 0 and (A + Aᵀ)d ≠ 0: it is a witness.
    /// </summary>
    /// <param name="problem">A problem in the form (2).</param>
    /// <param name="gamma">The number of its lines.</param>
    /// <returns>The witness, or null if the lemma applies.</returns>
    public static RationalVector? FindWitness(Problem problem, int gamma)
    {
        var Aγγ = problem.A[..gamma, ..gamma];
        return Aγγ.Kernel().Transposed.FirstOrDefault(d => !(Aγγ.Transposed * d).IsZero)?.Above(RationalVector.Zero(problem.Dimension - gamma));
    }

    /// <summary>β spans ker A_γγ, α spans its orthogonal complement among the lines, and δ stays as it is.</summary>
    /// <param name="equation">An equation in the form (2), for which <see cref="FindWitness"/> finds nothing.</param>
    /// <param name="gamma">The number of its lines.</param>
    /// <returns>The change to the basis [ α  β  δ ] of (5), and the sizes of α and β.</returns>
    public static (ChangeOfBasis Change, int Alpha, int Beta) Of(NormalEquation equation, int gamma)
    {
        var (β, α) = Elimination.OrthogonalSplit(equation.Problem.A[..gamma, ..gamma].Kernel(), equation.W[..gamma, ..gamma]);
        var I = RationalMatrix.Identity(equation.Problem.Dimension);
        var Q = (I[.., ..gamma] * α.Beside(β)).Beside(I[.., gamma..]);
        return (new(Stage.KernelSplit, equation, Q), α.ColumnCount, β.ColumnCount);
    }
}
