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
        var (rows, columns) = ModularPivots.Of(M);
        var solver = new Lazy<PAdicSolver?>(() => PAdicSolver.For(M.Submatrix(rows, columns)));
        foreach (var free in Enumerable.Range(0, M.ColumnCount).Except(columns))
        {
            var column = M.Column(free);
            var solution = column.IsZero || rows is [] ? RationalVector.Zero(rows.Length) : solver.Value?.Solve([.. rows.Select(i => -column[i])]);
            if (solution is not null && Placed(solution, columns, M.ColumnCount) + RationalVector.Unit(M.ColumnCount, free) is var vector && (M * vector).IsZero)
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
        Of(new RationalMatrix(Array.ConvertAll(rows, i => M.SparseRows[i]), M.ColumnCount).Transposed).FirstOrDefault() is { } weights
            ? Placed(weights, rows, M.RowCount)
            : null;

    private static RationalVector Placed(RationalVector values, int[] places, int length)
    {
        var all = RationalVector.Zeros(length);
        for (var k = 0; k < places.Length; k++)
        {
            all[places[k]] = values[k];
        }

        return new(all);
    }
}
