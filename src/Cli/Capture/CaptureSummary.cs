using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>The counts of a capture, and the first few calls that do not agree. Its size does not grow with the number of calls.</summary>
internal sealed class CaptureSummary
{
    private const int MostShown = 3;
    private const int MostReasons = 10;

    private readonly OrderedDictionary<string, SortedDictionary<Verdict, long>> bySolver = [];
    private readonly OrderedDictionary<string, long> reasonsToSkip = [];
    private readonly List<GradedCall> firstFaults = [];
    private readonly List<GradedCall> firstOthers = [];
    private long calls;
    private long faults;
    private long saved;
    private string? whyNotSaved;

    public bool HasFault => faults > 0;

    /// <summary>Whether a verdict is left open, or no call was judged at all.</summary>
    public bool IsUndecided => CountOf(Verdict.Undecided) > 0 || calls == CountOf(Verdict.Skipped);

    public void Add(GradedCall graded)
    {
        calls++;
        faults += graded.IsFault ? 1 : 0;
        saved += graded.File is null ? 0 : 1;
        whyNotSaved ??= graded.WhyNotSaved;
        bySolver.TryAdd(graded.Call.Solver, []);
        var verdicts = bySolver[graded.Call.Solver];
        verdicts[graded.Verdict] = verdicts.GetValueOrDefault(graded.Verdict) + 1;
        if (graded.Verdict == Verdict.Skipped)
        {
            var reason = graded.Why ?? "the solver does not take the problem";
            reason = reasonsToSkip.ContainsKey(reason) || reasonsToSkip.Count < MostReasons ? reason : "other reasons";
            reasonsToSkip[reason] = reasonsToSkip.GetValueOrDefault(reason) + 1;
        }

        var first = graded.IsFault ? firstFaults : firstOthers;
        if (first.Count < MostShown && (graded.File is not null || graded.Verdict is not (Verdict.Agrees or Verdict.Skipped)))
        {
            first.Add(graded);
        }
    }

    public IEnumerable<string> Lines(string? folder)
    {
        if (calls == 0)
        {
            return ["no solver call was seen. These are the calls that are known:", .. Hooks.Known.Split('\n').Select(line => $"  {line.TrimEnd()}")];
        }

        List<GradedCall> shown = [.. firstFaults.Concat(firstOthers).Take(MostShown)];
        var width = bySolver.Keys.Max(solver => solver.Length);
        return
        [
            .. shown.Select(graded => graded.Text + "\n"),
            $"{PlainText.Count(calls, "solver call")}: {Headline()}",
            .. bySolver.Select(row => $"  {row.Key.PadRight(width)}  {string.Join(", ", row.Value.Select(cell => $"{cell.Value} {PlainText.Word(cell.Key)}"))}"),
            .. reasonsToSkip.Select(reason => PlainText.Printable($"  {reason.Value} skipped: {reason.Key}")),
            .. saved == 0 ? [] : NextSteps(folder),
            .. whyNotSaved is null ? [] : new[] { PlainText.Printable($"some calls could not be saved: {whyNotSaved}") },
        ];
    }

    private string Headline() => HasFault ? PlainText.Count(faults, "fault") : calls == CountOf(Verdict.Skipped) ? "none could be judged" : "no fault";

    private string[] NextSteps(string? folder) =>
    [
        PlainText.Printable($"saved {PlainText.Count(saved, "call")} under {folder}, each as a problem.json and a reply.json."),
        "'lineal diagnose' explains such a problem, and 'lineal crosscheck' shrinks it.",
    ];

    private long CountOf(Verdict verdict) => bySolver.Values.Sum(verdicts => verdicts.GetValueOrDefault(verdict));
}
