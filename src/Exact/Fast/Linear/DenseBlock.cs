namespace Lineal.Exact.Fast;

/// <summary>The rows and the columns of a sparse matrix that have entries, and those entries as dense columns.</summary>
internal sealed record DenseBlock<T>(int[] Rows, int[] Columns, T[][] Values)
    where T : struct, IScalar<T>
{
    /// <summary>From so many columns on, dense arithmetic can be the quicker.</summary>
    private const int FewestColumns = 40;

    /// <summary>It is from this part filled on. Where a product costs far more than finding its factors, few zeros may be multiplied.</summary>
    private static readonly double Filled = T.Cost <= Float104.Cost ? 0.25 : 0.9;

    public static bool Suits(long entries, int rows, int columns) => columns >= FewestColumns && entries > Filled * rows * columns;

    public static DenseBlock<T> Of(SparseVector<T>[] matrix, int rowCount)
    {
        var isMet = new bool[rowCount];
        foreach (var column in matrix)
        {
            foreach (var i in column.Indices)
            {
                isMet[i] = true;
            }
        }

        int[] rows = [.. Enumerable.Range(0, rowCount).Where(i => isMet[i])];
        int[] columns = [.. Enumerable.Range(0, matrix.Length).Where(j => matrix[j].Count > 0)];
        var places = new int[rowCount];
        for (var k = 0; k < rows.Length; k++)
        {
            places[rows[k]] = k;
        }

        return new(rows, columns, Array.ConvertAll(columns, Dense));

        T[] Dense(int j)
        {
            var ((indices, values), column) = (matrix[j], new T[rows.Length]);
            for (var k = 0; k < indices.Length; k++)
            {
                column[places[indices[k]]] = values[k];
            }

            return column;
        }
    }
}
