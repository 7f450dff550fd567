using System.Text.Json;

namespace Lineal.Formats;

/// <summary>A JSON object whose keys are the names of arrays.</summary>
internal sealed class JsonArrays(JsonSource json, NumberReading reading)
{
    /// <summary>These say something about the arrays, and are none.</summary>
    public static readonly string[] Labels = ["format", "name", "numbers", "id", "form", "symmetrize", .. JsonRequests.Keys];

    public IEnumerable<NamedArray> Arrays => json.Root.EnumerateObject()
        .Select(member => new NamedArray(json.Key(member), () => Read(json.Key(member), member.Value)))
        .Where(array => !Labels.Contains(array.Name));

    /// <summary>A number, a list, a list of rows, or a sparse object. In a list of limits, null is no limit.</summary>
    public Table? Read(string name, JsonElement value)
    {
        var table = new Table(reading, cause => json.Error(value, $"in {name}, {cause}"));
        switch (value.ValueKind)
        {
            case JsonValueKind.Null:
                return null;
            case JsonValueKind.Object:
                FillSparse(table, name, value);
                break;
            case JsonValueKind.Array:
                FillRows(table, name, value);
                break;
            default:
                (table.Rows, table.Columns) = (1, 1);
                Add(table, name, 0, 0, value);
                break;
        }

        return table;
    }

    private void FillSparse(Table table, string name, JsonElement value)
    {
        var numbers = new JsonNumbers(json, reading);
        var members = json.Members(value, $"the sparse matrix {name}", ["rows", "columns", "entries"]);
        (table.Rows, table.Columns) = (numbers.Whole(members.Required("rows"), "rows"), numbers.Whole(members.Required("columns"), "columns"));
        foreach (var (row, column, entry) in numbers.Matrix(value, name, table.Rows, table.Columns, "it says so").Entries)
        {
            table.Add(row, column, entry);
        }
    }

    private void FillRows(Table table, string name, JsonElement list)
    {
        table.Rows = list.GetArrayLength();
        foreach (var (i, row) in list.EnumerateArray().Index())
        {
            List<JsonElement> cells = row.ValueKind == JsonValueKind.Array ? [.. row.EnumerateArray()] : [row];
            table.Columns = i == 0 || cells.Count == table.Columns
                ? cells.Count
                : throw json.Error(row, $"row {i} of {name} has {PlainText.Count(cells.Count, "entry", "entries")}, and the first has {table.Columns}");
            foreach (var (j, cell) in cells.Index())
            {
                Add(table, name, i, j, cell);
            }
        }

        if (Math.Max(table.Rows, table.Columns) > Limits.Dimension)
        {
            throw json.Error(list, $"{name} {Limits.DimensionCause}");
        }
    }

    private void Add(Table table, string name, int row, int column, JsonElement cell)
    {
        var gap = cell.ValueKind switch
        {
            JsonValueKind.Null => Gap.None,
            JsonValueKind.String => Numerals.GapOf(json.Text(cell)),
            _ => null,
        };
        if (gap is not null)
        {
            table.Add(row, column, gap.Value, cause => json.Error(cell, $"in {name}, {cause}"));
        }
        else if (cell.ValueKind is JsonValueKind.True or JsonValueKind.False)
        {
            table.Add(row, column, cell.GetBoolean() ? Rational.One : Rational.Zero);
        }
        else
        {
            table.Add(row, column, new JsonNumbers(json, reading).Number(cell, name));
        }
    }
}
