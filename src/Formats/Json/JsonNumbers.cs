using System.Globalization;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Reads numbers, vectors, bounds and matrices out of JSON.</summary>
internal sealed class JsonNumbers(JsonSource json, NumberReading reading)
{
    public Rational Number(JsonElement value, string what)
    {
        if (value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out var small))
        {
            return small;
        }

        return value.ValueKind is not (JsonValueKind.Number or JsonValueKind.String)
            ? throw json.Error(value, $"in {what}, {PlainText.Quote(json.Text(value))} is not a number")
            : Numerals.Parse(json.Text(value), reading, out var number) is { } cause ? throw json.Error(value, $"in {what}, {cause}")
            : number;
    }

    public int Whole(JsonElement value, string what) =>
        json.Text(value) is var text && (text.Length == 0 || text.AsSpan().ContainsAnyExceptInRange('0', '9'))
            ? throw json.Error(value, $"{what} must be a whole number, not {PlainText.Quote(text)}")
            : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole) && whole <= Limits.Dimension ? whole
            : throw json.Error(value, $"{what} {Limits.DimensionCause}");

    public RationalVector Vector(JsonElement value, string what, int? length = null)
    {
        var (entries, count) = (new Rational[Length(value, what, length)], 0);
        foreach (var item in value.EnumerateArray())
        {
            entries[count++] = Number(item, what);
        }

        return new(entries);
    }

    /// <summary>The same for an answer's exact values. Its fractions may be long, and then it pays to reduce them together.</summary>
    public RationalVector LongVector(JsonElement value, string what)
    {
        Length(value, what, needed: null);
        var texts = value.EnumerateArray().Select(item => item.ValueKind == JsonValueKind.String ? json.Text(item) : "").ToArray();
        var ratios = Cores.Map(texts.Length, texts.Sum(text => (long)text.Length * text.Length / 100), i => NumberParser.UnreducedRatio(texts[i]));
        return new UnreducedVector([.. value.EnumerateArray().Select((item, i) => ratios[i] ?? Number(item, what))]).Reduced();
    }

    /// <summary>Lower bounds on side −1, upper bounds on side 1.</summary>
    public List<Rational?> Bounds(JsonElement value, string what, int length, int side)
    {
        Length(value, what, length);
        return [.. value.EnumerateArray().Select(Bound)];

        Rational? Bound(JsonElement item) =>
            item.ValueKind == JsonValueKind.Null ? (Rational?)null
            : Numerals.InfinitySign(json.Text(item)) is not 0 and var sign ? Numerals.WrongSide(sign, side) is { } cause ? throw json.Error(item, cause)
            : (Rational?)null
            : Number(item, what);
    }

    /// <summary>A list of rows, or a sparse object. The vectors have fixed its shape by now, so a header cannot claim memory.</summary>
    public RationalMatrix Matrix(JsonElement value, string what, int rows, int columns, string reason)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            return Sparse(value, what, rows, columns, reason);
        }

        return Length(value, what, null) is var count && count != rows
            ? throw json.Error(value, $"{what} has {PlainText.Count(count, "row")}, but {reason}")
            : RationalMatrix.FromRows(columns, value.EnumerateArray().Select((row, i) => Vector(row, $"row {i} of {what}", columns)));
    }

    private RationalMatrix Sparse(JsonElement value, string what, int rows, int columns, string reason)
    {
        var members = json.Members(value, $"the sparse matrix {what}", ["rows", "columns", "entries"]);
        var shape = (Rows: Whole(members.Required("rows"), "rows"), Columns: Whole(members.Required("columns"), "columns"));
        if (shape != (rows, columns))
        {
            throw json.Error(value, $"{what} is {shape.Rows} × {shape.Columns} where {rows} × {columns} is needed, since {reason}");
        }

        var (entries, seen) = (new List<MatrixEntry>(), new HashSet<(int, int)>());
        foreach (var entry in json.Items(members.Required("entries"), "entries"))
        {
            Length(entry, $"an entry [i, j, value] of {what}", 3);
            var (i, j) = (Whole(entry[0], "a row index"), Whole(entry[1], "a column index"));
            entries.Add(i >= rows || j >= columns ? throw json.Error(entry, $"entry ({i}, {j}) is outside {what}, whose indices count from 0")
                : seen.Add((i, j)) ? new(i, j, Number(entry[2], what))
                : throw json.Error(entry, $"entry ({i}, {j}) of {what} is given twice"));
        }

        return RationalMatrix.FromEntries(rows, columns, entries);
    }

    private int Length(JsonElement list, string what, int? needed)
    {
        json.Items(list, what);
        var count = list.GetArrayLength();
        return count > Limits.Dimension ? throw json.Error(list, $"{what} {Limits.DimensionCause}")
            : needed is null || count == needed ? count
            : throw json.Error(list, $"{what} has {PlainText.Count(count, "entry", "entries")} where {needed} {(needed == 1 ? "is" : "are")} needed");
    }
}
