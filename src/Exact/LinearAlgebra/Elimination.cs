namespace Lineal.Exact.LinearAlgebra;

/// <summary>Kernels, inverses and orthogonal bases: what stands in for the paper's QR factorisations.</summary>
public static class Elimination
{
    /// <summary>A basis of ker M, as columns of integers.</summary>
    public static RationalMatrix Kernel(this RationalMatrix M)
    {
        var (tableau, n) = (Eliminated(M), M.ColumnCount);
        var free = tableau.Columns.Where(column => tableau.Nonbasic[column] < n);
        return RationalMatrix.FromColumns(n, free.Select(column => tableau.Edge(column)[..n].Primitive()));
    }

    /// <summary>The rank.</summary>
    public static int Rank(this RationalMatrix M) => Eliminated(M).Basic.Count(variable => variable < M.ColumnCount);

    /// <summary>The inverse.</summary>
    /// <exception cref="ArgumentException">The matrix is singular, or is not square.</exception>
    public static RationalMatrix Inverse(this RationalMatrix M)
    {
        var (tableau, n) = (Eliminated(M), M.ColumnCount);
        return M.RowCount == n && tableau.Basic.All(variable => variable < n)
            ? RationalMatrix.FromColumns(n, Enumerable.Range(n, n).Select(y => tableau.Edge(tableau.ColumnOf(y))[..n]))
            : throw new ArgumentException("The matrix is not invertible.");
    }

    /// <summary>
    /// A basis [ V  U ] of the whole space whose columns are orthogonal in the metric W, and not normalised.
    /// V spans the columns of <paramref name="subspace"/>, which must be independent, and U spans their complement.
    /// </summary>
    public static (RationalMatrix V, RationalMatrix U) OrthogonalSplit(RationalMatrix subspace, RationalMatrix W) =>
        (GramSchmidt(subspace, W), GramSchmidt((subspace.Transposed * W).Kernel(), W));

    private static RationalMatrix GramSchmidt(RationalMatrix columns, RationalMatrix W)
    {
        var basis = new List<(RationalVector U, RationalVector WU, Rational Norm)>();
        foreach (var column in columns.Transposed)
        {
            var v = column;
            foreach (var (u, Wu, norm) in basis)
            {
                Interruption.Check();
                var overlap = v.Dot(Wu);
                v = overlap.IsZero ? v : ((norm * v) - (overlap * u)).Primitive();
            }

            var Wv = W * v;
            basis.Add((v, Wv, v.Dot(Wv)));
        }

        return RationalMatrix.FromColumns(columns.RowCount, basis.Select(vector => vector.U));
    }

    private static Tableau Eliminated(RationalMatrix M)
    {
        var tableau = new Tableau(M, RationalVector.Zero(M.RowCount));
        tableau.Eliminate(tableau.Rows);
        return tableau;
    }
}
