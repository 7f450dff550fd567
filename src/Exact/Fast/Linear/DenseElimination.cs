using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>Gaussian elimination on the dense core that a sparse one leaves. It works on a panel of columns at a time, which stays in the cache.</summary>
/// <param name="rows">The number of each row, which moves with it.</param>
/// <param name="labels">The number of each column.</param>
/// <param name="columns">The entries. They become L below each pivot, and U above it.</param>
/// <param name="rule">What to pivot on.</param>
internal sealed class DenseElimination<T>(int[] rows, int[] labels, T[][] columns, PivotRule rule)
    where T : struct, IScalar<T>
{
    private const int Panel = 32;

    // Step k pivots on row k of this column.
    private readonly List<(int Column, T Inverse)> steps = [];

    /// <summary>Eliminates, and then yields each pivot once its column of L and its row of U have been added.</summary>
    public IEnumerable<(int Row, int Column, T Inverse)> Run(PackedLines<T> lower, PackedLines<T> upper)
    {
        for (var start = 0; start < columns.Length; start += Panel)
        {
            Interruption.Check();
            EliminatePanel(start, Math.Min(start + Panel, columns.Length));
        }

        for (var k = 0; k < steps.Count; k++)
        {
            Pack(k, lower, upper);
            yield return (rows[k], labels[steps[k].Column], steps[k].Inverse);
        }
    }

    private void EliminatePanel(int start, int end)
    {
        var (earlier, middle) = (steps.Count, (start + end) / 2);
        Cores.Map(2, (long)earlier * (rows.Length - (earlier / 2)) * (end - start), half =>
        {
            for (var k = 0; k < earlier; k++)
            {
                Apply(k, half == 0 ? start : middle, half == 0 ? middle : end);
            }

            return half;
        });

        for (var j = start; j < end; j++)
        {
            if (ChooseRow(j) is >= 0 and var row)
            {
                Pivot(row, j);
                Apply(steps.Count - 1, j + 1, end);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(int k, int from, int to)
    {
        var multipliers = columns[steps[k].Column].AsSpan(k + 1);
        for (var j = from; j < to; j++)
        {
            if (columns[j][k].Magnitude > rule.Zero)
            {
                T.AddScaled(columns[j].AsSpan(k + 1), multipliers, -columns[j][k]);
            }
        }
    }

    private int ChooseRow(int j)
    {
        var (best, size) = (-1, rule.Smallest);
        for (var i = steps.Count; i < rows.Length; i++)
        {
            if ((!rule.IsOnDiagonal || rows[i] == labels[j]) && columns[j][i].Magnitude > size)
            {
                (best, size) = (i, columns[j][i].Magnitude);
            }
        }

        return best;
    }

    private void Pivot(int row, int j)
    {
        var k = steps.Count;
        (rows[k], rows[row]) = (rows[row], rows[k]);
        foreach (var column in row == k ? [] : columns)
        {
            (column[k], column[row]) = (column[row], column[k]);
        }

        var inverse = columns[j][k].Reciprocal();
        foreach (ref var entry in columns[j].AsSpan(k + 1))
        {
            entry *= inverse;
        }

        steps.Add((j, inverse));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack(int k, PackedLines<T> lower, PackedLines<T> upper)
    {
        var pivotColumn = columns[steps[k].Column];
        for (var i = k + 1; i < rows.Length; i++)
        {
            if (pivotColumn[i].Magnitude > rule.Zero)
            {
                lower.Add(rows[i], pivotColumn[i]);
            }
        }

        for (var later = k + 1; later < steps.Count; later++)
        {
            if (columns[steps[later].Column][k] is var entry && entry.Magnitude > rule.Zero)
            {
                upper.Add(labels[steps[later].Column], entry);
            }
        }
    }
}
