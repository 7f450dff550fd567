namespace Lineal.Exact.Fast;

/// <summary>
/// Sparse Gaussian elimination modulo a prime, on a matrix of any shape. The rows and columns of its pivots make a submatrix that is
/// invertible, and that is as large as any unless the prime is unlucky.
/// </summary>
internal sealed class ModularPivots
{
    private readonly Dictionary<int, Residue>[] rows;

    // For each column, the rows without a pivot that have an entry in it.
    private readonly HashSet<int>[] columns;

    private ModularPivots(RationalMatrix M)
    {
        rows = [.. M.SparseRows.Select(Residues)];
        columns = [.. Enumerable.Range(0, M.ColumnCount).Select(_ => new HashSet<int>())];
        foreach (var (i, row) in rows.Index())
        {
            row.Keys.ToList().ForEach(j => columns[j].Add(i));
        }
    }

    /// <summary>The pivots' rows and columns, each in increasing order. A short row goes first, on its shortest column, which keeps the rest sparse.</summary>
    public static (int[] Rows, int[] Columns) Of(RationalMatrix M)
    {
        var elimination = new ModularPivots(M);
        var (rows, pivots) = (elimination.rows, new Dictionary<int, int>());
        var waiting = new PriorityQueue<int, int>(rows.Select((row, i) => (i, row.Count)));
        while (waiting.TryDequeue(out var i, out var length))
        {
            if (length > 0 && length == rows[i].Count && !pivots.ContainsKey(i))
            {
                Interruption.Check();
                pivots[i] = rows[i].Keys.MinBy(j => elimination.columns[j].Count);
                waiting.EnqueueRange(elimination.Eliminate(i, pivots[i]).Select(changed => (changed, rows[changed].Count)));
            }
        }

        return ([.. pivots.Keys.Order()], [.. pivots.Values.Order()]);
    }

    private static Dictionary<int, Residue> Residues(SparseRow row) => row.Columns
        .Zip(Fraction.Clear(row.Values).Numerators, (j, integer) => (j, Residue: Residue.Of((Int128)(integer % Residue.Prime))))
        .Where(entry => !entry.Residue.IsNegligible)
        .ToDictionary();

    /// <summary>Clears a column with one row, and returns the rows that this changes.</summary>
    private int[] Eliminate(int pivotRow, int pivotColumn)
    {
        var pivot = rows[pivotRow];
        foreach (var j in pivot.Keys)
        {
            columns[j].Remove(pivotRow);
        }

        int[] changed = [.. columns[pivotColumn]];
        var inverse = changed is [] ? default : pivot[pivotColumn].Reciprocal();
        foreach (var i in changed)
        {
            Add(-(rows[i][pivotColumn] * inverse), pivot, i);
        }

        return changed;
    }

    private void Add(Residue factor, Dictionary<int, Residue> pivot, int i)
    {
        foreach (var (j, value) in pivot)
        {
            var sum = rows[i][j] = Residue.MultiplyAdd(factor, value, rows[i].GetValueOrDefault(j));
            if (sum.IsNegligible)
            {
                rows[i].Remove(j);
                columns[j].Remove(i);
            }
            else
            {
                columns[j].Add(i);
            }
        }
    }
}
