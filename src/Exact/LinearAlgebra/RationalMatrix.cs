using System.Collections;
using System.Runtime.CompilerServices;

namespace Lineal.Exact;

/// <summary>
/// An immutable matrix of fractions in lowest terms, which stores only its nonzero entries.
/// Write one as <c>[[0, 1], [-1, 0]]</c>, and take a block as <c>m[..k, k..]</c>. It enumerates its rows.
/// </summary>
[CollectionBuilder(typeof(RationalMatrix), nameof(Create))]
public sealed partial class RationalMatrix : IEnumerable<RationalVector>, IEquatable<RationalMatrix>
{
    private readonly SparseRow[] rows;
    private RationalMatrix? transposed;

    internal RationalMatrix(SparseRow[] rows, int columnCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(columnCount);
        this.rows = rows;
        ColumnCount = columnCount;
        NonZeroCount = rows.Sum(row => row.Count);
    }

    /// <summary>The number of rows.</summary>
    public int RowCount => rows.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>The number of nonzero entries.</summary>
    public int NonZeroCount { get; }

    /// <summary>Whether every entry is zero.</summary>
    public bool IsZero => NonZeroCount == 0;

    /// <summary>Whether the matrix equals its transpose.</summary>
    public bool IsSymmetric => Equals(Transposed);

    /// <summary>The transpose.</summary>
    public RationalMatrix Transposed => transposed ??= Transpose();

    /// <summary>The nonzero entries, row by row.</summary>
    public IEnumerable<MatrixEntry> Entries =>
        rows.SelectMany((row, i) => row.Columns.Select((j, k) => new MatrixEntry(i, j, row.Values[k])));

    internal IReadOnlyList<SparseRow> SparseRows => rows;

    /// <summary>One entry, counted from 0.</summary>
    public Rational this[int row, int column] =>
        (uint)column < (uint)ColumnCount ? rows[row][column] : throw new ArgumentOutOfRangeException(nameof(column));

    /// <summary>A block.</summary>
    public RationalMatrix this[Range rows, Range columns]
    {
        get
        {
            var (start, length) = columns.GetOffsetAndLength(ColumnCount);
            var kept = this.rows[rows];
            return new(length == ColumnCount ? kept : Array.ConvertAll(kept, row => row.Slice(start, length)), length);
        }
    }

    /// <summary>Whether the shapes and entries are the same.</summary>
    public static bool operator ==(RationalMatrix? x, RationalMatrix? y) => Equals(x, y);

    /// <summary>Whether the shapes or entries differ.</summary>
    public static bool operator !=(RationalMatrix? x, RationalMatrix? y) => !Equals(x, y);

    /// <summary>One row.</summary>
    public RationalVector Row(int index) => rows[index].ToVector(ColumnCount);

    /// <summary>One column.</summary>
    public RationalVector Column(int index) => Transposed.Row(index);

    /// <summary>This matrix on top of another.</summary>
    public RationalMatrix Above(RationalMatrix below)
    {
        RequireShape(below, below.RowCount, ColumnCount);
        return new([.. rows, .. below.rows], ColumnCount);
    }

    /// <summary>This matrix to the left of another.</summary>
    public RationalMatrix Beside(RationalMatrix right)
    {
        RequireShape(right, RowCount, right.ColumnCount);
        return new([.. rows.Zip(right.rows, (x, y) => x.Beside(y, ColumnCount))], ColumnCount + right.ColumnCount);
    }

    /// <inheritdoc/>
    public bool Equals(RationalMatrix? other) =>
        other is not null && (RowCount, ColumnCount) == (other.RowCount, other.ColumnCount)
            && rows.Zip(other.rows, (x, y) => x.SameAs(y)).All(same => same);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RationalMatrix);

    /// <inheritdoc/>
    public override int GetHashCode() => Entries.Aggregate(ColumnCount, (hash, e) => HashCode.Combine(hash, e.Row, e.Column, e.Value.Numerator));

    /// <summary>Prints <c>[0 1; -1 0]</c>.</summary>
    public override string ToString() => $"[{string.Join("; ", this.Select(row => string.Join(' ', row.Select(ExactNumber.FormatReduced))))}]";

    /// <inheritdoc/>
    public IEnumerator<RationalVector> GetEnumerator()
    {
        foreach (var row in rows)
        {
            Interruption.Check();
            yield return row.ToVector(ColumnCount);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static void RequireShape(RationalMatrix matrix, int rows, int columns, [CallerArgumentExpression(nameof(matrix))] string name = "")
    {
        if ((matrix.RowCount, matrix.ColumnCount) != (rows, columns))
        {
            throw new ArgumentException($"{name} is {matrix.RowCount} × {matrix.ColumnCount} where {rows} × {columns} is needed.");
        }
    }

    private RationalMatrix Transpose()
    {
        var counts = new int[ColumnCount];
        foreach (var row in rows)
        {
            foreach (var j in row.Columns)
            {
                counts[j]++;
            }
        }

        var columns = Array.ConvertAll(counts, count => count == 0 ? SparseRow.Empty : new SparseRow(new int[count], new Rational[count]));
        for (var i = RowCount - 1; i >= 0; i--)
        {
            for (var k = 0; k < rows[i].Count; k++)
            {
                var j = rows[i].Columns[k];
                var place = --counts[j];
                (columns[j].Columns[place], columns[j].Values[place]) = (i, rows[i].Values[k]);
            }
        }

        return new(columns, RowCount) { transposed = this };
    }
}
