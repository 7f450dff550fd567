namespace Lineal.Exact.Fast;

/// <summary>The factors LDLᵀ of a positive definite matrix that gains its last row and column, or loses any, in quadratic time.</summary>
internal sealed class UpdatedLdl<T>
    where T : struct, IReal<T>
{
    // The rows of L, without their unit diagonal. A change replaces a row, so that copies can share the others.
    private List<T[]> rows = [];
    private List<T> pivots = [];

    public UpdatedLdl<T> Copy() => new() { rows = [.. rows], pivots = [.. pivots] };

    /// <summary>The row of L and the pivot that a further column would get. The pivot is its Schur complement.</summary>
    public (T[] Row, T Pivot) Border(T[] column, T diagonal)
    {
        Interruption.Check(Cost);
        var (solved, row) = (new T[rows.Count], new T[rows.Count]);
        for (var i = 0; i < row.Length; i++)
        {
            solved[i] = column[i] + -T.Dot(rows[i], solved);
            row[i] = solved[i] * pivots[i].Reciprocal();
        }

        return (row, diagonal + -T.Dot(row, solved));
    }

    /// <summary>Solves Lᵀy = row. For the row of a border, y is the inverse of the matrix times that column.</summary>
    public T[] BackSubstitute(T[] row)
    {
        Interruption.Check(Cost);
        T[] y = [.. row];
        for (var i = y.Length - 1; i > 0; i--)
        {
            T.AddScaled(y.AsSpan(0, i), rows[i], -y[i]);
        }

        return y;
    }

    public void Append(T[] row, T pivot)
    {
        rows.Add(row);
        pivots.Add(pivot);
    }

    /// <summary>The rows below k gain dₖllᵀ, where l is column k. That update is method C1 of Gill, Golub, Murray and Saunders, row by row.</summary>
    public void Remove(int k)
    {
        Interruption.Check(Cost);
        var α = pivots[k];
        rows.RemoveAt(k);
        pivots.RemoveAt(k);
        var (p, β) = (new T[rows.Count], new T[rows.Count]);
        for (var i = k; i < rows.Count; i++)
        {
            var l = rows[i][k];
            T[] row = [.. rows[i].AsSpan(0, k), .. rows[i].AsSpan(k + 1)];
            for (var j = k; j < i; j++)
            {
                l = T.MultiplyAdd(-p[j], row[j], l);
                row[j] = T.MultiplyAdd(β[j], l, row[j]);
            }

            var pivot = T.MultiplyAdd(α * l, l, pivots[i]);
            var inverse = pivot.Reciprocal();
            (p[i], β[i]) = (l, α * l * inverse);
            α *= pivots[i] * inverse;
            (rows[i], pivots[i]) = (row, pivot);
        }
    }

    private long Cost => 100 + (rows.Count * (8 + (rows.Count / 2)) * T.Cost);
}
