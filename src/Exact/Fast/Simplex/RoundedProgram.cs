namespace Lineal.Exact.Fast;

/// <summary>A linear program, scaled and rounded.</summary>
internal sealed class RoundedProgram<T>
    where T : struct, IReal<T>
{
    public RoundedProgram(LinearProgram exact)
    {
        var (n, shifts, minusOne) = (exact.Columns, exact.Shifts, new[] { -T.One });
        Rows = [.. exact.N.SparseRows.Select((row, i) => Rounding.Of<T>(row, shifts, -shifts[n + i]))];
        Columns = [.. SparseVector<T>.Transposed(Rows, n), .. Enumerable.Range(0, exact.Rows).Select(i => new SparseVector<T>([i], minusOne))];
        Costs = [.. exact.Costs.Select((cost, j) => T.From(cost, shifts[j] + exact.CostShift)), .. new T[exact.Rows]];
        Bounds = [.. shifts.Select((shift, j) => Interval<T>.Of(exact.Lower[j], exact.Upper[j], -shift))];
    }

    /// <summary>The rows of N.</summary>
    public SparseVector<T>[] Rows { get; }

    /// <summary>The columns of [ N  −I ].</summary>
    public SparseVector<T>[] Columns { get; }

    public T[] Costs { get; }

    public Interval<T>[] Bounds { get; }
}
