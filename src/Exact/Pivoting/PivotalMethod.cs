using Lineal.Exact.Certificates;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Pivoting;

/// <summary>The algorithm of the paper's reference [1]: Lemke's method from a vertex of a polyhedron without lines.</summary>
public static class PivotalMethod
{
    /// <summary>
    /// Solves a problem whose set has no lines and no bounds (see <see cref="Polyhedron.WithBoundsAsRows"/>), and checks the answer.
    /// </summary>
    /// <exception cref="ArgumentException">The set has bounds, or contains a line.</exception>
    public static Answer Solve(Problem problem, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        problem.RequireFixedSet();
        problem.C.RequireNoBounds();
        return CertificateChecker.Confirm(problem, Run(problem, (M, q, covering) => Lemke.Run(M, q, covering)));
    }

    internal static Answer Run(Problem problem, Func<RationalMatrix, RationalVector, RationalVector, LemkeEnd> lemke)
    {
        var (A, a) = (problem.A, problem.a);
        var start = FirstPhase.Of(problem.C);
        if (start.Contradiction is not null)
        {
            return new NoSolution(RationalVector.Zero(problem.Dimension), start.Contradiction, Point: null);
        }

        // With z = z₀ + Ys the set is { s ≥ 0, Gs ≥ g } and the map is Âs − â.
        var vertex = new VertexCoordinates(problem.C, start.Tableau);
        var (z0, Y, G, g) = (vertex.Origin, vertex.Y, vertex.G, vertex.g);
        var (k, l) = (Y.ColumnCount, g.Length);
        var (Â, â) = (Y.Transposed * A * Y, Y.Transposed * (a - (A * z0)));

        // The zeros of the covering vector keep the path inside C, so a final ray lies in rec C: the only place where A is known to behave.
        var M = Â.Beside(-G.Transposed).Above(G.Beside(RationalMatrix.Zero(l, l)));
        var end = lemke(M, -â.Above(g), RationalVector.Build(k + l, i => i < k ? 1 : 0));
        var (step, u) = (Y * end.X[..k], vertex.InRowOrder(end.W[..k].Above(end.X[k..])));
        if (!end.IsRay)
        {
            var z = z0 + step;
            return new Solved(z, vertex.Complete(u, (A * z) - a));
        }

        // A final ray has dᵀAd ≤ 0. If A is copositive-plus, then Ad = −Aᵀd, and the ray proves that there is no solution.
        return A * step == -(A.Transposed * step) ? new NoSolution(step, vertex.Complete(u, A * step), z0) : new OutsideClass(step);
    }
}
