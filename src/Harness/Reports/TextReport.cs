using System.Globalization;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A campaign's summary, for a terminal or a test's failure message.</summary>
internal static class TextReport
{
    /// <summary>A problem with more numbers than this is left to its file.</summary>
    private const int LargestShown = 200;

    public static string Of(CampaignReport report)
    {
        var verdicts = report.Verdicts.Where(entry => entry.Value > 0).Select(entry => new[]
        {
            "  " + Words.Of(entry.Key), entry.Value.ToString("N0", CultureInfo.InvariantCulture), report.Setup.IsFault(entry.Key)
                ? "fault"
                : "", Words.Meaning(entry.Key),
        });
        return string.Join('\n', [Headline(report), .. TextTable.Lines("lrll", verdicts), .. report.Findings.Select(finding => "\n" + Of(finding))]);
    }

    public static string Headline(CampaignReport report) =>
        $"{PlainText.Count(report.Cases, "case")}{(report.IsComplete ? "" : report.Setup.Unread > 0 ? $" ({PlainText.Count(report.Setup.Unread, "file")} could not be read)" : " (cut short)")}: "
        + (report.Faults == 0 ? "no fault" : $"{PlainText.Count(report.Faults, "fault")}, in {PlainText.Count(report.Findings.Count, "finding")}");

    public static string Of(Finding finding)
    {
        string?[] lines =
        [
            $"{Words.Heading(finding)}: {PlainText.Count(finding.Count, "case")}, shrunk to {PlainText.Count(finding.Problem.Dimension, "variable")} from case {finding.Case} ({finding.Source})",
            finding.File is null || finding.Problem.Numbers().Count() <= LargestShown ? $"  problem   {OneLine(finding.Problem)}" : null,
            $"  solver    {Words.Of(finding.Reply)}",
            finding.Verdict == Verdict.Crashed && finding.Reply.Chatter is { } chatter
                ? $"  printed   {string.Concat(chatter.Split('\n')[^1].Take(200))}"
                : null,
            $"  exact     {Words.Of(finding.Grade.Exact)}",
            finding.Grade.Residual is { } residual ? $"  residual  {Words.Of(residual)}" : null,
            finding.Grade.IsFragile ? $"  note      {Words.Fragile}" : null,
            finding.Recurs ? null : $"  note      {Words.Unrepeatable}",
            finding.File is null ? null : $"  saved     {finding.File}",
            finding.Replay is null ? null : $"  replay    {finding.Replay}",
        ];
        return string.Join('\n', lines.OfType<string>().Select(line => PlainText.Printable(line)));
    }

    /// <summary>The problem as JSON that can be pasted into a file.</summary>
    public static string OneLine(Problem problem) =>
        string.Join(
            ' ',
            ProblemWriter.ToJson(problem)
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(line => line != "\"format\": 1,"));
}
