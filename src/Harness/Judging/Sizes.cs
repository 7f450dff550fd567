namespace Lineal.Harness;

/// <summary>The judge's measures. A size is an absolute value, and a norm is the largest size of an entry.</summary>
internal static class Sizes
{
    /// <summary>2⁻⁴⁰: the part of a number that is put down to rounding. It is 8,192 times the error of one operation on doubles.</summary>
    public static Rational Rounding => new(1, 1L << 40);

    /// <summary>The largest size, or 0.</summary>
    public static Rational Largest(params ReadOnlySpan<Rational> values)
    {
        var largest = Rational.Zero;
        foreach (var value in values)
        {
            largest = Rational.Abs(value) > largest ? Rational.Abs(value) : largest;
        }

        return largest;
    }

    public static Rational Largest(IEnumerable<Rational> values) => Largest(values.ToArray().AsSpan());

    public static Rational Least(params IEnumerable<Rational> values) => values.Min();

    public static RationalVector Abs(RationalVector v) => [.. v.Select(Rational.Abs)];

    public static RationalMatrix Abs(RationalMatrix M) =>
        new([.. M.SparseRows.Select(row => new SparseRow(row.Columns, Array.ConvertAll(row.Values, Rational.Abs)))], M.ColumnCount);

    /// <summary>The larger size, entry by entry.</summary>
    public static RationalVector Larger(RationalVector x, RationalVector y) => RationalVector.Build(x.Length, i => Largest(x[i], y[i]));

    public static RationalVector All(int length, Rational value) => RationalVector.Build(length, _ => value);

    /// <summary>The index of the largest of some values, of which there must be one.</summary>
    public static int Worst(int count, Func<int, Rational> value) => Enumerable.Range(0, count).MaxBy(value);
}
