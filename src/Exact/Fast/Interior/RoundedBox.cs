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

    // The work of one product with K, and of the steps on vectors that go with it.
    private readonly long productCost;

    public RoundedBox(BoxForm exact)
    {
        var shifts = exact.Shifts;
        rows = [.. exact.K.SparseRows.Select((row, i) => Rounding.Of<T>(row, shifts, shifts[i]))];
        productCost = (exact.K.NonZeroCount * T.Cost) + (rows.Length * (30 + (6 * T.Cost)));
        q = [.. exact.q.Select((entry, i) => T.From(entry, shifts[i] - exact.SizeShift))];
        Bounds = [.. shifts.Select((shift, j) => Interval<T>.Of(exact.Lower[j], exact.Upper[j], -shift - exact.SizeShift))];
    }

    public T[] q { get; }

    public Interval<T>[] Bounds { get; }

    public int Size => q.Length;

    public static double Largest(T[] values) => values.Aggregate(0.0, (largest, value) => Math.Max(largest, value.Magnitude));

    /// <summary>The rows of K, with their zeros.</summary>
    public T[][] DenseRows() => Array.ConvertAll(rows, row =>
    {
        var dense = new T[Size];
        row.AddTo(dense, T.One);
        return dense;
    });

    /// <summary>Kx + q.</summary>
    public T[] Map(T[] x)
    {
        Interruption.Check(productCost);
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

    /// <summary>The rows are given as columns, so these are the factors of the transpose.</summary>
    private Factored? Factor(T[] diagonal, bool[] isHeld, T ridge)
    {
        var (indices, values) = (new int[Size], new T[Size]);
        var lu = new MarkowitzLu<T>([.. rows.Select((row, i) => isHeld[i] ? SparseVector<T>.Empty : Raised(row, i))], Size, PivotRule.Diagonal);
        return lu.Rank == isHeld.Count(held => !held) ? new(this, lu, diagonal, isHeld) : null;

        SparseVector<T> Raised(SparseVector<T> row, int i)
        {
            var count = 1;
            (indices[0], values[0]) = (i, diagonal[i] + ridge);
            for (var k = 0; k < row.Count; k++)
            {
                if (row.Indices[k] == i)
                {
                    values[0] += row.Values[k];
                }
                else if (!isHeld[row.Indices[k]])
                {
                    (indices[count], values[count++]) = (row.Indices[k], row.Values[k]);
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
                Interruption.Check(box.productCost);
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

                lu.SolveTransposed(rest, step);
                T.AddScaled(x, step, T.One);
            }

            return x;
        }
    }
}
