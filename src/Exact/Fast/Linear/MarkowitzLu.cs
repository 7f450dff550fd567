using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// A sparse LU factorisation over any field, whose order of pivots keeps the fill low. The matrix may have any shape and rank: the
/// pivots pick an invertible submatrix, and the solves are on that.
/// </summary>
internal sealed class MarkowitzLu<T>
    where T : struct, IScalar<T>
{
    /// <summary>Once this part of what is left is filled, and it has at least so many columns, the rest is eliminated as a dense matrix.</summary>
    private const double Dense = 0.25;

    private const int SmallestDense = 40;

    private readonly double zero;
    private readonly int columnCount;
    private readonly List<T> inverses = [];

    // For each step: the multipliers by row, and the pivot's row by column.
    private readonly PackedLines<T> lower = new();
    private readonly PackedLines<T> upper = new();

    // The steps that have multipliers.
    private readonly List<int> eliminating = [];

    public MarkowitzLu(SparseVector<T>[] columns, int rowCount, PivotRule rule)
    {
        (zero, columnCount) = (rule.Zero, columns.Length);
        var active = new ActiveMatrix<T>(columns, rowCount, rule);
        while (active.Entries > 0 && !IsDense() && active.ChoosePivot() is var (row, column))
        {
            Interruption.Check();
            Note(row, column, active.Eliminate(row, column, lower, upper));
        }

        if (active.Entries > 0 && IsDense())
        {
            var (liveRows, liveColumns, values) = active.ToDense();
            foreach (var (row, column, inverse) in new DenseElimination<T>(liveRows, liveColumns, values, rule).Run(lower, upper))
            {
                Note(row, column, inverse);
            }
        }

        bool IsDense() => columnCount - Rank >= SmallestDense && active.Entries > Dense * (columnCount - Rank) * (rowCount - Rank);
    }

    public int Rank => inverses.Count;

    /// <summary>The row of each pivot, in the order of the steps.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The column of each pivot.</summary>
    public List<int> Columns { get; } = [];

    /// <summary>The entries of both factors, which is about what a solve costs.</summary>
    public int Entries => Rank + lower.Entries + upper.Entries;

    /// <summary>log₂ of the size of the pivots' product.</summary>
    public double Log2Determinant => -inverses.Sum(inverse => Math.Log2(inverse.Magnitude));

    private PackedLines<T> UpperByColumns => field ??= upper.Transposed(columnCount, Rows);

    /// <summary>Solves Mx = <paramref name="work"/>, which is left zero. Only the pivots' entries of x are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(T[] work, T[] x)
    {
        var byColumns = UpperByColumns;
        var rows = CollectionsMarshal.AsSpan(Rows);
        foreach (var k in eliminating)
        {
            if (work[rows[k]].Magnitude > zero)
            {
                lower.AddTo(k, work, -work[rows[k]]);
            }
        }

        for (var k = rows.Length - 1; k >= 0; k--)
        {
            var (column, value) = (Columns[k], work[rows[k]]);
            if (value.Magnitude > zero)
            {
                byColumns.AddTo(column, work, -(x[column] = value * inverses[k]));
            }
            else
            {
                x[column] = default;
            }
        }

        Array.Clear(work);
    }

    /// <summary>Solves Mᵀy = <paramref name="work"/>, which is left zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(T[] work, T[] y)
    {
        Array.Clear(y);
        var columns = CollectionsMarshal.AsSpan(Columns);
        for (var k = 0; k < columns.Length; k++)
        {
            if (work[columns[k]].Magnitude > zero)
            {
                upper.AddTo(k, work, -(y[Rows[k]] = work[columns[k]] * inverses[k]));
            }
        }

        for (var step = eliminating.Count - 1; step >= 0; step--)
        {
            var k = eliminating[step];
            y[Rows[k]] = T.MultiplyAdd(-T.One, lower.Dot(k, y), y[Rows[k]]);
        }

        Array.Clear(work);
    }

    private void Note(int row, int column, T inverse)
    {
        lower.Close();
        upper.Close();
        if (!lower.IsEmpty(Rank))
        {
            eliminating.Add(Rank);
        }

        Rows.Add(row);
        Columns.Add(column);
        inverses.Add(inverse);
    }
}
