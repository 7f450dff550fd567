using System.Text;
using System.Text.Json.Nodes;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>What came of one call.</summary>
/// <param name="Number">Its place among the calls, from 1.</param>
/// <param name="Call">The call.</param>
/// <param name="Verdict">The verdict, which is skipped for a call that cannot be judged.</param>
/// <param name="Json">The fields of <c>grade --json</c>, and those of the call.</param>
/// <param name="Text">The verdict with its reason, for people.</param>
internal sealed record GradedCall(long Number, RecordedCall Call, Verdict Verdict, JsonObject Json, string Text)
{
    public bool IsFault => (bool)Json["fault"]!;

    public string? Why => (string?)Json["why"];

    /// <summary>The saved problem, if it was saved.</summary>
    public string? File => (string?)Json["file"];

    public string? WhyNotSaved { get; init; }
}

/// <summary>Grades recorded calls, and saves each that does not agree in a new folder.</summary>
/// <param name="options">How to judge.</param>
/// <param name="usesOwnTolerances">Whether a solver's own tolerance replaces that of the options.</param>
/// <param name="folder">Where to save, or null.</param>
internal sealed class CallGrader(JudgeOptions options, bool usesOwnTolerances, string? folder)
{
    private long count;

    public GradedCall Grade(RecordedCall call, CancellationToken cancellationToken)
    {
        var graded = call is { Problem: { } problem, Reply: { } reply } ? Judged(call, problem, reply, cancellationToken) : Skipped(call, call.Skipped);
        count++;

        // A problem that is unreadable, or that its solver never finished, is worth a look too. One that the hook skipped is not.
        var isSaved = graded.Verdict != Verdict.Agrees && call is { Problem: not null, Skipped: null };
        graded.Json["file"] = null;
        graded.Json["call"] = graded.Number;
        graded.Json["solver"] = call.Solver;
        graded.Json["at"] = call.Place;
        graded.Json["note"] = call.Note;
        return isSaved && folder is not null ? Saved(graded, folder) : graded;
    }

    /// <summary>A folder that cannot be written must not end the user's script, so that is only told.</summary>
    private static GradedCall Saved(GradedCall graded, string root)
    {
        try
        {
            graded.Json["file"] = Save(graded, root);
            return graded with { Text = $"{graded.Text}\n  saved     {PlainText.Printable(graded.File!)}" };
        }
        catch (UsageException error)
        {
            return graded with { WhyNotSaved = error.Message };
        }
    }

    private static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    private static string Save(GradedCall graded, string root)
    {
        var name = Path.Combine(root, $"{PlainText.Word(graded.Verdict)}-call-{graded.Number}");
        var place = Enumerable.Range(1, int.MaxValue).Select(k => k == 1 ? name : $"{name}-{k}").First(path => !Path.Exists(path));
        var problem = new NewFile(Path.Combine(place, "problem.json"), graded.Call.Problem + "\n");
        NewFile[] reply = graded.Call.Reply is { } text ? [new(Path.Combine(place, "reply.json"), text + "\n")] : [];
        NewFiles.WriteAll([problem, .. reply, new(Path.Combine(place, "grade.txt"), graded.Text + "\n")]);
        return problem.Path;
    }

    private GradedCall Judged(RecordedCall call, string problem, string reply, CancellationToken cancellationToken)
    {
        var judging = OwnTolerance(call) is { } own ? options with { Tolerance = own } : options;
        try
        {
            var file = ProblemReader.ReadStream(Stream(problem), "its problem");
            var claim = SolverReply.ReadStream(Stream(reply), "its reply");
            var report = Report.OfGrading(Name(call), file, claim, judging, cancellationToken);
            var json = JsonNode.Parse(report.ToJson())!.AsObject();
            json["tolerance"] = ExactNumber.ToDouble(judging.Tolerance);
            string?[] remarks =
            [
                claim.Message is null ? null : $"  solver    {claim.Message}",
                judging.Tolerance == options.Tolerance ? null : $"  tolerance {call.Tolerance}, the solver's own",
                call.Note is null ? null : $"  note      {call.Note}",
            ];
            var text = string.Join('\n', [$"{report}", .. remarks.OfType<string>().Select(remark => PlainText.Printable(remark))]);
            return new(count + 1, call, EnumWords.Parse<Verdict>((string)json["verdict"]!), json, text);
        }
        catch (InputException error)
        {
            return Skipped(call, $"{error.File} cannot be read. 'lineal grade' would say: {error.Cause}");
        }
    }

    private GradedCall Skipped(RecordedCall call, string? cause)
    {
        var why = cause ?? "the script ended before the solver returned";
        var json = new JsonObject { ["fault"] = false, ["verdict"] = PlainText.Word(Verdict.Skipped), ["why"] = why };
        return new(count + 1, call, Verdict.Skipped, json, PlainText.Printable($"{Name(call)}: skipped: {why}"));
    }

    /// <summary>The judge takes tolerances below 1, and a solver that is given a larger one promises nothing.</summary>
    private Rational? OwnTolerance(RecordedCall call) =>
        usesOwnTolerances && call.Tolerance is { } text && ExactNumber.TryParse(text, out var own, out _) && own.Sign > 0
            ? own < 1 ? own : new Rational(999, 1000)
            : (Rational?)null;

    private string Name(RecordedCall call) => $"call {count + 1}, {call.Solver}{(call.Place is null ? "" : $" at {call.Place}")}";
}
