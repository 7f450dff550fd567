using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>Exact kernels of large sparse matrices. A prime picks the pivots, and every vector is checked by substitution.</summary>
internal static class SparseKernel
{
    /// <summary>
    /// Vectors that span the kernel, each computed when it is asked for. No prime makes a rank larger, so none is missed. An unlucky one
    /// gives a vector that fails its check, and then plain elimination takes over.
    /// </summary>
    public static IEnumerable<RationalVector> Of(RationalMatrix M)
    {
        var (rows, columns) = PAdicSolver.Pivots(M);
        var solver = new Lazy<PAdicSolver?>(() => PAdicSolver.For(M.Submatrix(rows, columns)));
        foreach (var free in Enumerable.Range(0, M.ColumnCount).Except(columns))
        {
            var column = M.Column(free);
            var solution = column.IsZero || rows is [] ? RationalVector.Zero(rows.Length) : solver.Value?.Solve(-column.Picked(rows));
            if (solution?.Placed(columns, RationalVector.Unit(M.ColumnCount, free)) is { } vector && (M * vector).IsZero)
            {
                yield return vector;
                continue;
            }

            foreach (var plain in M.Kernel().Transposed)
            {
                yield return plain;
            }

            break;
        }
    }

    /// <summary>Weights on some rows of M, not all zero, under which they add up to zero. It is null if those rows are independent.</summary>
    public static RationalVector? DependenceOf(RationalMatrix M, int[] rows) =>
        Of(M.Picked(rows).Transposed).FirstOrDefault()?.Placed(rows, RationalVector.Zero(M.RowCount));
}
