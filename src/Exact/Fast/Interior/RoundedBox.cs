namespace Lineal.Exact.Fast;

/// <summary>A <see cref="BoxForm"/>, scaled and rounded, with the linear systems that its methods solve.</summary>
internal sealed class RoundedBox<T>
    where T : struct, IReal<T>
{
    /// <summary>It makes the form of every system definite, so that the diagonal serves for pivots in any order. Refinement takes it out again.</summary>
    private static readonly T Ridge = T.From(Math.Pow(2, -0.6 * T.Precision));

    /// <summary>A pivot on the ridge makes entries as large as its reciprocal. Their rounding can swallow that ridge, but not this one.</summary>
    private static readonly T SafeRidge = T.From(Math.Pow(2, -0.4 * T.Precision));

    private readonly SparseVector<T>[] rows;
    private readonly SparseVector<T>[] columns;

    public RoundedBox(BoxForm exact)
    {
        var shifts = exact.Shifts;
        rows = [.. exact.K.SparseRows.Select((row, i) => Rounding.Of<T>(row, shifts, shifts[i]))];
        columns = SparseVector<T>.Transposed(rows, rows.Length);
        q = [.. exact.q.Select((entry, i) => T.From(entry, shifts[i] - exact.SizeShift))];
        Bounds = [.. shifts.Select((shift, j) => Interval<T>.Of(exact.Lower[j], exact.Upper[j], -shift - exact.SizeShift))];
    }

    public T[] q { get; }

    public Interval<T>[] Bounds { get; }

    public int Size => q.Length;

    public static double Largest(T[] values) => values.Aggregate(0.0, (largest, value) => Math.Max(largest, value.Magnitude));

    /// <summary>Kx + q.</summary>
    public T[] Map(T[] x)
    {
        var w = new T[Size];
        for (var i = 0; i < w.Length; i++)
        {
            w[i] = rows[i].Dot(x) + q[i];
        }

        return w;
    }

    /// <summary>The size of the terms of an entry of Kx + q, of which its rounding error is a small part.</summary>
    public double Terms(int i, T[] x)
    {
        var ((indices, values), sum) = (rows[i], q[i].Magnitude);
        for (var k = 0; k < indices.Length; k++)
        {
            sum += values[k].Magnitude * x[indices[k]].Magnitude;
        }

        return sum;
    }

    /// <summary>Factors K plus a diagonal, on the variables that are not held. It is null if a pivot vanishes.</summary>
    public Factored? Factor(T[] diagonal, bool[] isHeld) => Factor(diagonal, isHeld, Ridge) ?? Factor(diagonal, isHeld, SafeRidge);

    private Factored? Factor(T[] diagonal, bool[] isHeld, T ridge)
    {
        var lu = new MarkowitzLu<T>([.. columns.Select((column, j) => isHeld[j] ? SparseVector<T>.Empty : Raised(column, j))], Size, PivotRule.Diagonal);
        return lu.Rank == isHeld.Count(held => !held) ? new(this, lu, diagonal, isHeld) : null;

        SparseVector<T> Raised(SparseVector<T> column, int j)
        {
            var (indices, values, count) = (new int[column.Count + 1], new T[column.Count + 1], 1);
            (indices[0], values[0]) = (j, diagonal[j] + ridge);
            for (var k = 0; k < column.Count; k++)
            {
                if (column.Indices[k] == j)
                {
                    values[0] += column.Values[k];
                }
                else if (!isHeld[column.Indices[k]])
                {
                    (indices[count], values[count++]) = (column.Indices[k], column.Values[k]);
                }
            }

            return new(indices[..count], values[..count]);
        }
    }

    /// <summary>A system that is ready to be solved.</summary>
    internal sealed class Factored(RoundedBox<T> box, MarkowitzLu<T> lu, T[] diagonal, bool[] isHeld)
    {
        /// <summary>The solution without the ridge, by so many steps of refinement at most. It is zero on what is held.</summary>
        public T[] Solve(T[] side, int mostSteps)
        {
            var (x, step, rest) = (new T[side.Length], new T[side.Length], new T[side.Length]);
            var error = double.PositiveInfinity;
            for (var steps = 0; steps < mostSteps; steps++)
            {
                for (var i = 0; i < side.Length; i++)
                {
                    rest[i] = isHeld[i] ? default : side[i] + -T.MultiplyAdd(diagonal[i], x[i], box.rows[i].Dot(x));
                }

                var before = error;
                error = Largest(rest);
                if (!(error < before / 2))
                {
                    break;
                }

                lu.Solve(rest, step);
                T.AddScaled(x, step, T.One);
            }

            return x;
        }
    }
}
