using System.Globalization;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>A campaign's summary, for a terminal or a test's failure message.</summary>
internal static class TextReport
{
    /// <summary>A problem with more numbers than this is left to its file.</summary>
    private const int LargestShown = 200;

    public static string Of(CampaignReport report)
    {
        var verdicts = report.Drawn.Select(verdict => new[]
        {
            "  " + Words.Of(verdict),
            report.Verdicts[verdict].ToString("N0", CultureInfo.InvariantCulture),
            report.Setup.IsFault(verdict) ? "fault" : "",
            Words.Meaning(verdict, report),
        });
        var notes = Notes(report).Select(note => $"  note: {PlainText.Printable(note)}");
        var (leading, folded) = (report.Leading, report.Folded);
        var findings = leading.Select(finding => "\n" + (finding is { Standing: Standing.Known, IsRegression: false, IsDueToRounding: false } ? Known(finding) : Of(finding)));
        string[] list = folded.Count == 0 ? [] : [$"\n{FoldedHeading(report)}:", .. folded.Select(Folded)];
        return string.Join('\n', [Headline(report), .. TextTable.Lines("lrll", verdicts), .. notes, .. findings, .. list]);
    }

    public static string FoldedHeading(CampaignReport report) =>
        $"On ill-conditioned problems{(report.Setup.AllowsIllConditioned ? ", which do not fail the run" : "")}";

    /// <summary>An ill-conditioned finding in one line.</summary>
    public static string InBrief(Finding finding) =>
        $"{(finding.Standing == Standing.Known ? "known: " : "")}{Words.Heading(finding.Symptom)}: {PlainText.Count(finding.Count, "case")}, "
        + $"{Words.Size(finding)}; {Words.Of(finding.Condition)}";

    public static string Headline(CampaignReport report)
    {
        var extent = report switch
        {
            { IsComplete: true } => "",
            { Setup.Unread: > 0 and var unread } => $" ({PlainText.Count(unread, "file")} could not be read)",
            _ => " (cut short)",
        };
        var (failing, allowed) = (report.Findings.Count(report.Fails), report.Findings.Count(report.Setup.Allows));
        var known = PlainText.Count(report.Findings.Count - failing - allowed, "known finding");
        var result = report switch
        {
            { Baseline: null, Faults: > 0 } => $"{PlainText.Count(report.Faults, "fault")}, in {PlainText.Count(failing, "finding")}",
            _ when failing > 0 => $"{PlainText.Count(failing, "new finding")}, beside {known}",
            { IsNearlyAllSkips: true } => $"failed, with {PlainText.Count(report.Verdicts[Verdict.Skipped], "case")} skipped",
            { IsConclusive: false } => $"inconclusive, with {PlainText.Count(report.Doubtful, "reply", "replies")} inaccurate, unreliable or undecided",
            { Baseline: null } => allowed > 0 ? "no fault on a well-conditioned problem" : "no fault",
            _ => $"no new fault, and {known}",
        };
        var beside = allowed > 0 ? $"; {PlainText.Count(allowed, "ill-conditioned finding")} allowed" : "";
        return $"{PlainText.Count(report.Cases, "case")}{extent}: {result}{beside}";
    }

    /// <summary>What the counts of the verdicts do not say.</summary>
    public static IEnumerable<string> Notes(CampaignReport report)
    {
        var traits = report.Tally.Traits;
        (long Count, string Text)[] counted =
        [
            (report.Tally.Waived.Values.Sum(), "the fault is fragile, and is waived"),
            (traits[ReplyTrait.OnlyStationary], "z is only a stationary point, since Q is not known to be convex. A better point may exist"),
            (traits[ReplyTrait.PartlyRead], "the multipliers or the objective were not in the form of an answer, and were not judged. Two-sided rows need dual"),
            (traits[ReplyTrait.WithUnknownKeys], "a key is not known, and was not judged. The keys are id, status, z, dual, objective, message and solver"),
            (traits[ReplyTrait.Updates], "the request was an update of the one before. A case counts once, under its gravest verdict"),
        ];
        return
        [
            .. counted.Where(note => note.Count > 0).Select(note => $"in {PlainText.Count(note.Count, "reply", "replies")}, {note.Text}"),
            .. Unstated(traits),
            .. report.Undrawn.Select(known => Fate(known.Replayed, Words.Heading(known.Symptom, known.Conditioning))).OfType<string>(),
            .. report.Setup.IsIntegerData ? ["not tried: decimals, 53-bit entries, ill-conditioning and applied families. --data mixed has them"] : Array.Empty<string>(),
            .. report.Setup.ShapesLeftOut == ProblemShapes.None ? Array.Empty<string>() : [NotTried(report.Setup.ShapesLeftOut)],
        ];
    }

    public static string Of(Finding finding)
    {
        var steps = new StepWords(finding);
        var isShown = finding.File is null || finding.Steps.All(step => step.Data.Numbers().Count() <= LargestShown);
        string?[] lines =
        [
            $"{Words.Heading(finding)}: {Words.Origin(finding)}",
            $"  problem   {Words.Convention(finding.Named)}",
            isShown ? $"            {InDecimals(finding.Steps[^1].Data, finding.Form)}" : null,
            steps.AreNeeded ? $"  steps     {steps.Summary}" : null,
            .. steps.AreNeeded && isShown ? steps.Lines.Select(line => $"            {line}") : [],
            $"  solver    {Words.Of(finding.Reply)}",
            finding.Verdict == Verdict.Crashed && finding.Reply.Chatter is { } chatter
                ? $"  printed   {string.Concat(chatter.Split('\n')[^1].Take(200))}"
                : null,
            finding.Grade.Why is { } why ? $"  why       {why}" : null,
            .. ErrorLines.Indented(finding.Grade),
            $"  exact     {Words.Of(finding.Grade.Exact)}",
            finding.Special is { } special ? $"  special   {special}" : null,
            finding.Grade.Residual is { } residual ? $"  residual  {Words.Of(residual)}" : null,
            .. Words.Cautions(finding).Select(caution => $"  note      {caution}"),
            finding.File is null ? null : $"  saved     {finding.File}",
            finding.Replay is null ? null : $"  replay    {finding.Replay}",
        ];
        return string.Join('\n', lines.OfType<string>().Select(line => PlainText.Printable(line)));
    }

    /// <summary>A problem in doubles, each as its shortest decimal, as JSON that can be pasted into a file.</summary>
    public static string InDecimals(RangedProblem problem, ProblemForm? form = null) => ProblemWriter.OneLine(JsonProblemWriter.InDecimals(problem, form));

    private static IEnumerable<string> Unstated(Dictionary<ReplyTrait, long> traits)
    {
        var multipliers = traits[ReplyTrait.WithMultipliers] == 0 && traits[ReplyTrait.WithoutMultipliers] > 0;
        var objective = traits[ReplyTrait.WithObjective] == 0 && traits[ReplyTrait.WithoutObjective] > 0;
        return (multipliers, objective) switch
        {
            (true, true) => ["no reply stated multipliers or an objective, so none were checked. A reply gives them as dual and objective"],
            (true, false) => ["no reply stated multipliers, so none were checked. A reply gives them as dual"],
            (false, true) => ["no reply stated an objective, so none was checked. A reply gives it as objective"],
            _ => [],
        };
    }

    private static string NotTried(ProblemShapes shapes)
    {
        var names = Words.Each(shapes).Select(shape => shape switch
        {
            ProblemShapes.Tall => "many more rows than variables",
            ProblemShapes.Gaussian => "Gaussian data",
            ProblemShapes.Sparse => "sparse matrices",
            ProblemShapes.Large => "up to 60 variables",
            _ => "rows with upper, two-sided or crossed limits",
        });
        return $"left out: {string.Join(", ", names)}. --shapes all has them";
    }

    private static string? Fate(Replayed replayed, string heading) => replayed switch
    {
        Replayed.Passes => $"fixed since the baseline: {heading}",
        Replayed.FailsOtherwise => $"the baseline's {heading} did not recur, but its problem now draws another fault",
        Replayed.NotJudged => $"the baseline's {heading} was not tried again: its problem is now skipped, or could not be judged",
        _ => null,
    };

    /// <summary>A finding that is not saved brings its problem along, since a test's message may be all that its reader has.</summary>
    private static string Folded(Finding finding) => PlainText.Printable(
        $"  {InBrief(finding)}; {(finding.File is null ? InDecimals(finding.Steps[^1].Data, finding.Form) : $"saved as {finding.File}")}");

    private static string Known(Finding finding) =>
        PlainText.Printable($"known: {Words.Heading(finding)}: {PlainText.Count(finding.Count, "case")}{(finding.File is null ? "" : $", saved as {finding.File}")}");
}
