using Lineal.Exact.Certificates;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Pivoting;

namespace Lineal.Exact.NormalMaps;

/// <summary>The projection π onto a polyhedron. It uses none of the reductions, so it may judge them.</summary>
public static class Projection
{
    /// <summary>The point of C nearest to x in the norm of W, or null if C is empty.</summary>
    /// <param name="C">The set.</param>
    /// <param name="x">The point to project.</param>
    /// <param name="W">A symmetric positive definite metric. The identity, which is the default, gives the paper's Euclidean norm.</param>
    public static RationalVector? Onto(Polyhedron C, RationalVector x, RationalMatrix? W = null)
    {
        W ??= RationalMatrix.Identity(C.Dimension);
        var rows = C.WithBoundsAsRows();
        var (B, b) = (rows.B.Above(rows.H).Above(-rows.H), rows.b.Above(rows.h).Above(-rows.h));

        // π(x) solves the inequality with A = W and a = Wx. So π(x) = x + W⁻¹Bᵀu, where 0 ≤ u ⊥ Bπ(x) − b ≥ 0.
        var steps = W.Inverse() * B.Transposed;
        var end = Lemke.Run(B * steps, (B * x) - b, RationalVector.Build(b.Length, _ => 1));
        var u = Multipliers.OfRows(end.X, []);
        Answer answer = end.IsRay ? new NoSolution(RationalVector.Zero(x.Length), u, Point: null) : new Solved(x + (steps * end.X), u);
        return (CertificateChecker.Confirm(Problem.Avi(W, W * x, Polyhedron.Space(x.Length).AndAtLeast(B, b)), answer) as Solved)?.Z;
    }
}
