using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Every solution of a problem, as points and polyhedral pieces.</summary>
internal sealed class SolutionListReport : Report
{
    private readonly string name;
    private readonly ProblemFile file;
    private readonly SolutionList list;

    public SolutionListReport(string name, ProblemFile file, SolutionList list)
    {
        this.name = name;
        this.file = file;
        this.list = list;
        IsUndecided = !list.IsComplete;
    }

    private protected override IEnumerable<string> Lines()
    {
        if (list.Pieces.Count == 0)
        {
            string[] caveat = list.Answer is Solved ? ["  The search for other solutions reached its limit. --time-limit gives it longer."] : [];
            return [.. AnswerText.Lines(name, file, list.Answer), .. caveat];
        }

        var points = list.Pieces.Count(piece => piece.IsAPoint);
        string?[] counts =
        [
            points == 0 ? null : PlainText.Count(points, list.IsComplete ? "isolated solution" : "solution"),
            points == list.Pieces.Count ? null : $"{PlainText.Count(list.Pieces.Count - points, "polyhedral piece")} of solutions",
        ];
        var extent = list.IsComplete ? "There is no other" : "The search reached its limit, so there may be others";
        string[] meaning = file.Problem.Kind == ProblemKind.Qp && list.Answer is not Solved { Convex: true }
            ? ["  They are the stationary (KKT) points, since Q is not known to be convex."]
            : [];
        return [$"{PlainText.Printable(name)}: {string.Join(" and ", counts.OfType<string>())}. {extent}", .. meaning, .. list.Pieces.SelectMany(LinesOf)];
    }

    private protected override void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("file", name);
        AnswerWriter.WriteMembers(writer, list.Answer, file);
        writer.WriteBoolean("complete", list.IsComplete);
        writer.WriteObjects("solutions", list.Pieces, piece =>
        {
            AnswerWriter.WriteMembers(writer, piece.Solution, file);
            if (!piece.IsAPoint)
            {
                AnswerWriter.WriteAssumptions(writer, "conditions", piece.Conditions);
            }
        });
    }

    private static string Extent(VariableRange range) => (range.Lowest, range.Highest) switch
    {
        ({ } lowest, { } highest) => $"from {PlainText.Short(lowest)} to {PlainText.Short(highest)}",
        ({ } lowest, null) => $"from {PlainText.Short(lowest)} up",
        (null, { } highest) => $"up to {PlainText.Short(highest)}",
        _ => "any value",
    };

    private IEnumerable<string> LinesOf(SolutionPiece piece, int index)
    {
        var objective = piece.Solution.Objective is { } value ? $", with the objective {PlainText.Short(file.Maximises ? -value : value)}" : "";
        var z = $"z = ({string.Join(", ", piece.Solution.Z.Select(PlainText.Short))}){objective}";
        if (piece.IsAPoint)
        {
            return [$"  {index + 1}. {z}"];
        }

        var naming = new Naming(file);
        string[][] rows =
        [
            .. piece.Ranges.Select(range => new[] { $"     {naming.Variable(range.Index)}", Extent(range) }),
            .. Named("active", isTight: true),
            .. Named("no multiplier", isTight: false),
        ];
        return [$"  {index + 1}. a piece around {z}", .. TextTable.Lines("ll", rows)];

        string[][] Named(string label, bool isTight)
        {
            var names = piece.Conditions.Where(zero => zero.IsTight == isTight).Select(zero => naming.Name(Constraint.Of(zero.Inequality))).ToList();
            return names.Count == 0 ? [] : [[$"     {label}", string.Join(", ", names)]];
        }
    }
}
