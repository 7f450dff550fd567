using System.Text;

namespace Lineal.Formats;

/// <summary>Writes MPS. Fields stand in the fixed columns where they fit, and no name holds a space, so the file is always free format too.</summary>
internal sealed class MpsWriter(MpsNumbers numbers)
{
    /// <summary>Clp has no room for a longer name.</summary>
    private const int MostNameBytes = 159;

    private readonly StringBuilder text = new();

    /// <summary>The text, and what the user should know about its numbers.</summary>
    public static (string Text, string? Warning) Write(ProblemFile file)
    {
        if (file.Problem.Kind == ProblemKind.Friction)
        {
            throw new NotSupportedException("MPS holds only problems without friction. The form ode holds that");
        }

        if (!file.Problem.A.IsSymmetric)
        {
            throw new NotSupportedException("MPS holds only problems with a symmetric matrix, and this one's is not");
        }

        var numbers = new MpsNumbers(file.Problem);
        var writer = new MpsWriter(numbers);
        writer.Sections(file);
        return (writer.text.ToString(), numbers.Warning);
    }

    /// <summary>The file's own names made plain, or numbered ones if those would clash or be too long.</summary>
    private static List<string> Names(IEnumerable<string>? given, int count, string prefix)
    {
        var names = given?.Select(Plain).ToList();
        return names is not null && names.Count == count && names.Distinct().Count(Fits) == count
            ? names
            : [.. Enumerable.Range(1, count).Select(k => $"{prefix}{k}")];
    }

    /// <summary>A space would end the name, quotes could make it a marker, and a leading $ opens a comment.</summary>
    private static string Plain(string name) =>
        string.Concat(name.Select((c, k) => char.IsWhiteSpace(c) || char.IsControl(c) || c == '\'' || (c == '$' && k == 0) ? '_' : c));

    private static bool Fits(string name) => Encoding.UTF8.GetByteCount(name) is > 0 and <= MostNameBytes;

    private void Sections(ProblemFile file)
    {
        var problem = file.Problem;
        var C = file.Problem.C;
        var sense = file.Maximises ? -1 : 1;
        var (matrix, sides) = (C.B.Above(C.H), C.b.Above(C.h));
        var columns = Names(file.Names?.Variables, problem.Dimension, "X");
        var rows = Names(file.Names?.Inequalities.Concat(file.Names.Equalities), sides.Length, "R");
        var objective = Enumerable.Range(0, rows.Count + 1).Select(k => k == 0 ? "COST" : $"COST{k}").Except(rows).First();

        var title = PlainText.Printable(problem.Name ?? "");
        text.Append(numbers.AreShortest ? MpsComments.Binary64 + "\n" : "")
            .Append($"NAME          {(Fits(title) ? title : "")}".TrimEnd())
            .Append(file.Maximises ? "\nOBJSENSE\n    MAX" : "")
            .Append("\nROWS\n");
        Line("N", objective);
        for (var i = 0; i < rows.Count; i++)
        {
            Line(i < C.b.Length ? "G" : "E", rows[i]);
        }

        text.Append("COLUMNS\n");
        var byColumn = matrix.Entries.ToLookup(entry => entry.Column);
        for (var j = 0; j < columns.Count; j++)
        {
            Line("", columns[j], objective, numbers.Spell(-sense * problem.a[j], $"the cost of {columns[j]}"));
            foreach (var (i, _, value) in byColumn[j])
            {
                Line("", columns[j], rows[i], numbers.Spell(value, $"row {rows[i]}, column {columns[j]}"));
            }
        }

        text.Append("RHS\n");
        foreach (var (row, side) in rows.Zip(sides).Append((objective, -sense * problem.Constant)).Where(pair => !pair.Item2.IsZero))
        {
            var value = row == objective ? numbers.Spell(side, "the constant") : numbers.SpellLimit(side, $"the right-hand side of {row}");
            Line("", "RHS", row, value);
        }

        text.Append("BOUNDS\n");
        for (var j = 0; j < columns.Count; j++)
        {
            Bounds(columns[j], C.Lower[j], C.Upper[j]);
        }

        text.Append(problem.A.IsZero ? "" : "QUADOBJ\n");
        foreach (var (i, j, value) in problem.A.Entries.Where(entry => entry.Row <= entry.Column))
        {
            Line("", columns[i], columns[j], numbers.Spell(sense * value, $"Q at {columns[i]}, {columns[j]}"));
        }

        text.Append("ENDATA\n");
    }

    private void Bounds(string column, Rational? lower, Rational? upper)
    {
        if (lower is not { } low)
        {
            Line(upper is null ? "FR" : "MI", "BND", column);
        }
        else if (!low.IsZero || upper < Rational.Zero)
        {
            Line("LO", "BND", column, numbers.SpellLimit(low, $"the lower bound of {column}"));
        }

        if (upper is { } high)
        {
            Line("UP", "BND", column, numbers.SpellLimit(high, $"the upper bound of {column}"));
        }
    }

    private void Line(string type, string first, string second = "", string value = "") =>
        text.Append($" {type,-2} {first,-8}  {second,-8}  {value}".TrimEnd()).Append('\n');
}
