namespace Lineal.Formats;

/// <summary>The numbers of one loose file, before it is known whether they are a matrix, a vector or bounds.</summary>
/// <param name="source">The file.</param>
/// <param name="reading">The meaning of its numbers.</param>
/// <param name="side">−1 or 1 if it holds lower or upper bounds, which may be infinite. Otherwise 0.</param>
internal sealed class Table(Source source, NumberReading reading, int side)
{
    private readonly List<MatrixEntry> entries = [];
    private readonly HashSet<int> unbounded = [];

    public Source Source { get; } = source;

    public int Rows { get; set; }

    public int Columns { get; set; }

    public static Table Read(string path, NumberReading reading, int side = 0)
    {
        var table = new Table(Source.FromFile(path), reading, side);
        if (table.Source.IsNumPy)
        {
            NumPyReader.Fill(table);
        }
        else if (
            table.Source.Utf8.Span.TrimStart(" \t\r\n%"u8) is { Length: >= 12 } start
                && System.Text.Ascii.EqualsIgnoreCase(start[..12], "MatrixMarket"u8))
        {
            MatrixMarketReader.Fill(table);
        }
        else
        {
            DelimitedReader.Fill(table);
        }

        return table;
    }

    /// <summary>Reads a cell, and returns its value, or zero for an infinite bound.</summary>
    public Rational Add(int row, int column, Token place, ReadOnlySpan<char> text)
    {
        var value = Rational.Zero;
        var cause = side != 0 && Numerals.InfinitySign(text) is not 0 and var sign
            ? AddInfinity(row, column, sign)
            : Numerals.Parse(text, reading, out value);
        return cause is null ? Add(row, column, value) : throw Source.Error(place, cause);
    }

    public Rational Add(int row, int column, Rational value)
    {
        if (!value.IsZero && (reading == NumberReading.Exact || Numerals.TryRound(ref value)))
        {
            entries.Add(new(row, column, value));
        }

        return value;
    }

    /// <summary>Returns the cause for which the infinity is refused, or null.</summary>
    public string? AddInfinity(int row, int column, int sign)
    {
        unbounded.Add(row + column);
        return side == 0 ? "it is infinite, which only a bound may be" : Numerals.WrongSide(sign, side);
    }

    /// <summary>A single row may have been saved as a column, as numpy.savetxt does with a flat array.</summary>
    public RationalMatrix Matrix(int rows, int columns, string reason) =>
        (Rows, Columns) == (rows, columns) ? RationalMatrix.FromEntries(rows, columns, entries)
        : (rows == 1 || columns == 1) && (Columns, Rows) == (rows, columns) ? RationalMatrix.FromEntries(Rows, Columns, entries).Transposed
        : throw Source.Error($"the matrix is {Rows} × {Columns} where {rows} × {columns} is needed, since {reason}");

    public RationalVector Vector() => Rows == 1 || Columns == 1
        ? RationalMatrix.FromEntries(1, Rows * Columns, entries.Select(entry => new MatrixEntry(0, entry.Row + entry.Column, entry.Value))).Row(0)
        : throw Source.Error(
            $"a vector is one row or one column, and this is {Rows} × {Columns}. If its commas are decimal points, end each line with a semicolon");

    public List<Rational?> Bounds(int length) => Vector() is var vector && vector.Length == length
        ? [.. vector.Select((value, j) => unbounded.Contains(j) ? (Rational?)null : value)]
        : throw Source.Error($"it has {PlainText.Count(vector.Length, "bound")} for {PlainText.Count(length, "variable")}");
}
