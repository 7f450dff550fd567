using System.Numerics;

namespace Lineal.Exact;

public sealed partial class RationalMatrix
{
    /// <summary>From 16 entries a row, on average, it pays to clear a vector's denominators once for all rows.</summary>
    internal bool IsDense => NonZeroCount / 16 >= Math.Max(1, Math.Max(RowCount, ColumnCount));

    /// <summary>The sum.</summary>
    public static RationalMatrix operator +(RationalMatrix x, RationalMatrix y)
    {
        RequireShape(y, x.RowCount, x.ColumnCount);
        return new([.. x.rows.Zip(y.rows, (first, second) => first.Plus(second))], x.ColumnCount);
    }

    /// <summary>The difference.</summary>
    public static RationalMatrix operator -(RationalMatrix x, RationalMatrix y) => x + -y;

    /// <summary>The matrix itself. With this operator, a mutant that drops a minus sign compiles, and is tested.</summary>
    public static RationalMatrix operator +(RationalMatrix x) => x;

    /// <summary>The opposite.</summary>
    public static RationalMatrix operator -(RationalMatrix x) => new(Array.ConvertAll(x.rows, row => row.Negated()), x.ColumnCount);

    /// <summary>A multiple.</summary>
    public static RationalMatrix operator *(Rational factor, RationalMatrix x) =>
        FromEntries(x.RowCount, x.ColumnCount, x.Entries.Select(entry => entry with { Value = factor * entry.Value }));

    /// <summary>The product with a column vector.</summary>
    public static RationalVector operator *(RationalMatrix matrix, RationalVector vector) => matrix.Times(vector).Reduced();

    /// <summary>The product.</summary>
    public static RationalMatrix operator *(RationalMatrix x, RationalMatrix y)
    {
        RequireShape(y, x.ColumnCount, y.ColumnCount);
        return new(Array.ConvertAll(x.rows, row => Combination(row, y)), y.ColumnCount);
    }

    /// <summary>The product with a column vector, not reduced.</summary>
    internal UnreducedVector Times(RationalVector vector)
    {
        RationalVector.RequireLength(vector, ColumnCount);
        var work = NonZeroCount * Fraction.Words(vector.Span);
        if (!IsDense)
        {
            return new(Cores.Map(RowCount, work, i => SparseDot(rows[i], vector)));
        }

        var (numerators, denominator) = Fraction.Clear(vector.Span);
        var sums = new ProductSum(numerators);
        return new(Cores.Map(RowCount, work, i => ClearedDot(rows[i], sums, denominator)));
    }

    private static Rational SparseDot(SparseRow row, RationalVector vector)
    {
        Work.Add(Counted.Short * row.Count);
        var sum = Rational.Zero;
        for (var k = 0; k < row.Count; k++)
        {
            var value = vector[row.Columns[k]];
            sum = value.IsZero ? sum : Fraction.Add(sum, Counted.Product(row.Values[k], value));
        }

        return sum;
    }

    private static Rational ClearedDot(SparseRow row, ProductSum numerators, BigInteger denominator)
    {
        var (coefficients, scale) = Fraction.Clear(row.Values);
        return new(numerators.Of(coefficients, row.Columns), scale * denominator);
    }

    /// <summary>The sum of a matrix's rows, each times its weight.</summary>
    private static SparseRow Combination(SparseRow weights, RationalMatrix matrix)
    {
        // A zero row, or one that only picks a row and perhaps its sign, costs nothing in the width of the matrix.
        switch (weights.Values)
        {
            case []:
                return SparseRow.Empty;
            case [var weight] when weight.Denominator.IsOne && BigInteger.Abs(weight.Numerator).IsOne:
                return weight.Sign > 0 ? matrix.rows[weights.Columns[0]] : matrix.rows[weights.Columns[0]].Negated();
        }

        var sum = RationalVector.Zeros(matrix.ColumnCount);
        for (var k = 0; k < weights.Count; k++)
        {
            Interruption.Check();
            var row = matrix.rows[weights.Columns[k]];
            for (var l = 0; l < row.Count; l++)
            {
                sum[row.Columns[l]] = Fraction.Add(sum[row.Columns[l]], Counted.Product(weights.Values[k], row.Values[l]));
            }
        }

        return RationalVector.Create(sum).ToSparse();
    }
}
