namespace Lineal.Exact.Fast;

/// <summary>
/// An order of columns that keeps the LU factors sparse, from the pattern alone. A column with one entry left, or the only column
/// left in some row, is pivoted without fill. What remains is the nucleus, shortest columns first.
/// </summary>
internal sealed class PivotOrder
{
    private readonly int[][] rowsOf;
    private readonly int[][] columnsOf;
    private readonly int[] columnCounts;

    public PivotOrder(int[][] rowsOf)
    {
        var n = rowsOf.Length;
        (this.rowsOf, columnCounts, RowCounts) = (rowsOf, Array.ConvertAll(rowsOf, rows => rows.Length), new int[n]);
        foreach (var rows in rowsOf)
        {
            foreach (var i in rows)
            {
                RowCounts[i]++;
            }
        }

        columnsOf = Array.ConvertAll(RowCounts, count => new int[count]);
        var filled = new int[n];
        for (var j = 0; j < n; j++)
        {
            foreach (var i in rowsOf[j])
            {
                columnsOf[i][filled[i]++] = j;
            }
        }

        Peel(columnCounts, rowsOf, RowCounts, (column, row) => (row, column));
        Peel(RowCounts, columnsOf, columnCounts, (row, column) => (row, column));
        Nucleus = [.. Enumerable.Range(0, n).Where(j => columnCounts[j] >= 0).OrderBy(j => columnCounts[j])];
    }

    public List<(int Row, int Column)> Singletons { get; } = [];

    public int[] Nucleus { get; }

    /// <summary>How many columns of the nucleus meet each row. It is negative for a singleton's row.</summary>
    public int[] RowCounts { get; }

    /// <summary>Pivots on every line (column or row) with one live entry, and on those that this leaves with one.</summary>
    private void Peel(int[] counts, int[][] crossings, int[] crossingCounts, Func<int, int, (int Row, int Column)> place)
    {
        var linesOf = crossings == rowsOf ? columnsOf : rowsOf;
        var ready = new Queue<int>(Enumerable.Range(0, counts.Length).Where(line => counts[line] == 1));
        while (ready.TryDequeue(out var line))
        {
            if (counts[line] != 1)
            {
                continue;
            }

            var crossing = Array.Find(crossings[line], candidate => crossingCounts[candidate] >= 0);
            Singletons.Add(place(line, crossing));
            (counts[line], crossingCounts[crossing]) = (-1, -1);
            foreach (var other in linesOf[crossing])
            {
                if (--counts[other] == 1)
                {
                    ready.Enqueue(other);
                }
            }
        }
    }
}
