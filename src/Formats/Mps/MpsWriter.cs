using System.Text;

namespace Lineal.Formats;

/// <summary>Writes MPS. Fields stand in the fixed columns where they fit, and no name holds a space, so the file is always free format too.</summary>
internal sealed class MpsWriter
{
    private readonly StringBuilder text = new();

    public static string Write(ProblemFile file)
    {
        var writer = file.Problem.A.IsSymmetric
            ? new MpsWriter()
            : throw new NotSupportedException("MPS holds only problems with a symmetric matrix, and this one's is not");
        writer.Sections(file);
        return writer.text.ToString();
    }

    /// <summary>The file's own names without spaces, or numbered ones if those would clash.</summary>
    private static List<string> Names(IEnumerable<string>? given, int count, string prefix)
    {
        var names = given?.Select(name => string.Concat(name.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) || c == '\'' ? '_' : c))).ToList();
        return names is not null && names.Count == count && names.Distinct().Count(name => name.Length > 0) == count
            ? names
            : [.. Enumerable.Range(1, count).Select(k => $"{prefix}{k}")];
    }

    private static string Decimal(Rational value, string place) =>
        Numerals.FiniteDecimal(value.CanonicalForm)
        ?? throw new NotSupportedException(
            $"{PlainText.Short(value)}, in {place}, has no finite decimal, so MPS cannot hold it. With --numbers binary64 the nearest doubles are written");

    private static string Finite(Rational value, string place) =>
        Rational.Abs(value) < MpsModel.Infinity
            ? Decimal(value, place)
            : throw new NotSupportedException($"{place} is 1e30 or more in size, which MPS reads as infinite");

    private void Sections(ProblemFile file)
    {
        var (problem, C, sense) = (file.Problem, file.Problem.C, file.Maximises ? -1 : 1);
        var (matrix, sides) = (C.B.Above(C.H), C.b.Above(C.h));
        var columns = Names(file.Names?.Variables, problem.Dimension, "X");
        var rows = Names(file.Names?.Inequalities.Concat(file.Names.Equalities), sides.Length, "R");
        var objective = Enumerable.Range(0, rows.Count + 1).Select(k => k == 0 ? "COST" : $"COST{k}").Except(rows).First();

        text.Append($"NAME          {PlainText.Printable(problem.Name ?? "")}".TrimEnd())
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
            Line("", columns[j], objective, Decimal(-sense * problem.a[j], $"the cost of {columns[j]}"));
            foreach (var (i, _, value) in byColumn[j])
            {
                Line("", columns[j], rows[i], Decimal(value, $"row {rows[i]}, column {columns[j]}"));
            }
        }

        text.Append("RHS\n");
        foreach (var (row, side) in rows.Zip(sides).Append((objective, -sense * problem.Constant)).Where(pair => !pair.Item2.IsZero))
        {
            Line("", "RHS", row, row == objective ? Decimal(side, "the constant") : Finite(side, $"the right-hand side of {row}"));
        }

        text.Append("BOUNDS\n");
        for (var j = 0; j < columns.Count; j++)
        {
            Bounds(columns[j], C.Lower[j], C.Upper[j]);
        }

        text.Append(problem.A.IsZero ? "" : "QUADOBJ\n");
        foreach (var (i, j, value) in problem.A.Entries.Where(entry => entry.Row <= entry.Column))
        {
            Line("", columns[i], columns[j], Decimal(sense * value, $"Q at {columns[i]}, {columns[j]}"));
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
            Line("LO", "BND", column, Finite(low, $"the lower bound of {column}"));
        }

        if (upper is { } high)
        {
            Line("UP", "BND", column, Finite(high, $"the upper bound of {column}"));
        }
    }

    private void Line(string type, string first, string second = "", string value = "") =>
        text.Append($" {type,-2} {first,-8}  {second,-8}  {value}".TrimEnd()).Append('\n');
}
