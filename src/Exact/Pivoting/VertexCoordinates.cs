using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Pivoting;

/// <summary>A polyhedron seen from a vertex, with the slacks s of a basis of active rows as coordinates: z = Origin + Ys, s ≥ 0, Gs ≥ g.</summary>
internal sealed class VertexCoordinates
{
    private readonly Polyhedron C;

    // The slack of each row of B: those that make up s, then those that make up Gs − g.
    private readonly int[] slacks;

    // How z moves with the slack of each equality. An equality that depends on the others has a zero row.
    private readonly RationalMatrix equalityEdges;

    /// <summary>Reads the coordinates off the tableau in which <see cref="FirstPhase"/> ended.</summary>
    public VertexCoordinates(Polyhedron C, Tableau tableau)
    {
        var (n, m) = (C.Dimension, C.b.Length);
        if (tableau.Nonbasic.Any(variable => variable < n))
        {
            throw new ArgumentException("The set contains a line, so it has no vertex. Remove its lineality first.");
        }

        var active = Enumerable.Range(n, m).Where(slack => tableau.ColumnOf(slack) >= 0).ToArray();
        var others = Enumerable.Range(n, m).Except(active).ToArray();
        var (point, edges) = (tableau.Point(), Array.ConvertAll(active, Edge));
        (this.C, slacks) = (C, [.. active, .. others]);
        Origin = point[..n];
        Y = RationalMatrix.FromColumns(n, edges.Select(edge => edge[..n]));
        G = RationalMatrix.Build(others.Length, active.Length, (i, j) => edges[j][others[i]]);
        g = [.. others.Select(slack => -point[slack])];
        equalityEdges = RationalMatrix.FromRows(n, Enumerable.Range(n + m, C.h.Length).Select(slack => Edge(slack)[..n]));

        RationalVector Edge(int slack) => tableau.ColumnOf(slack) is >= 0 and var column ? tableau.Edge(column) : RationalVector.Zero(n);
    }

    public RationalVector Origin { get; }

    public RationalMatrix Y { get; }

    public RationalMatrix G { get; }

    /// <summary>No entry is positive, since the origin lies in the set.</summary>
    public RationalVector g { get; }

    /// <summary>Puts the multipliers of s ≥ 0 and Gs ≥ g into the order of the rows of B.</summary>
    public RationalVector InRowOrder(RationalVector multipliers) =>
        [.. multipliers.Zip(slacks).OrderBy(pair => pair.Second).Select(pair => pair.First)];

    /// <summary>Adds to u the t with Bᵀu + Hᵀt = <paramref name="sum"/>.</summary>
    public Multipliers Complete(RationalVector u, RationalVector sum) => Multipliers.OfRows(u, equalityEdges * (sum - (C.B.Transposed * u)));
}
