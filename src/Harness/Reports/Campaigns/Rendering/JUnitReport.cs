using System.Xml;
using System.Xml.Linq;
using Lineal.Formats;
using static Lineal.Harness.JUnit;

namespace Lineal.Harness;

/// <summary>A campaign as JUnit XML.</summary>
internal static class JUnitReport
{
    public static string Of(CampaignReport report)
    {
        List<XElement> tests = [.. report.Findings.Select(finding => Finding(report, finding)), .. report.Tally.Sources.Select(source => Source(report, source))];
        if (!report.IsComplete || report.IsNearlyAllSkips)
        {
            var result = new XElement(report.IsComplete ? "failure" : "error", Text("message", TextReport.Headline(report)));
            tests.Add(Test("campaign", "complete", TimeSpan.Zero, result));
        }

        var time = report.Tally.Times.Values.Aggregate(TimeSpan.Zero, (sum, part) => sum + part);
        return Document($"lineal crosscheck: {report.Setup.Solver}", tests, time, report.Setup.Version);
    }

    /// <summary>The JSON of a shard has no times, so they are taken from the JUnit file beside it, if that is there.</summary>
    public static CampaignReport WithTimes(CampaignReport report, string jsonPath)
    {
        try
        {
            var tests = XDocument.Load(Path.ChangeExtension(Path.GetFullPath(jsonPath), "xml")).Descendants("testcase");
            foreach (var test in tests.Where(test => (string?)test.Attribute("classname") == "lineal.cases"))
            {
                report.Tally.AddTime((string?)test.Attribute("name") ?? "", TimeSpan.FromSeconds(Math.Clamp((double?)test.Attribute("time") ?? 0, 0, 1e8)));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or XmlException or FormatException or ArgumentException)
        {
            // The merged report is whole without them.
        }

        return report;
    }

    /// <summary>
    /// A family or file fails if it drew a fault. Against a baseline only the findings can, since they alone tell new from known.
    /// If none of its cases could be judged it is skipped, and never passed.
    /// </summary>
    private static XElement Source(CampaignReport report, string source)
    {
        var counts = report.Tally.Verdicts.Where(entry => entry.Key.Source == source).OrderBy(entry => entry.Key.Verdict).ToList();
        var summary = string.Join(", ", counts.Select(entry => $"{Words.Of(entry.Key.Verdict)} {entry.Value}"));
        XElement result = report.FaultsOf(source) switch
        {
            > 0 when report.Baseline is null => new("failure", Text("message", summary)),
            _ when counts.TrueForAll(entry => entry.Key.Verdict is Verdict.Undecided or Verdict.Skipped) => new("skipped", Text("message", summary)),
            _ => new("system-out", summary),
        };
        return Test("cases", source, report.Tally.Times.GetValueOrDefault(source), result);
    }

    /// <summary>A finding's time is part of its family's.</summary>
    private static XElement Finding(CampaignReport report, Finding finding) => Test(
        "findings",
        Words.Heading(finding),
        TimeSpan.Zero,
        finding switch
        {
            _ when report.Fails(finding) =>
                new XElement("failure", Text("type", Words.Of(finding.Verdict)), Text("message", Words.Meaning(finding)), TextReport.Of(finding)),
            _ when report.Setup.Allows(finding) => new XElement("skipped", Text("message", $"allowed as ill-conditioned: {Words.Of(finding.Condition)}")),
            { IsDueToRounding: true } => new XElement("skipped", Text("message", "its new cases come of other rounding than in the baseline")),
            _ => new XElement("skipped", Text("message", "known from the baseline")),
        },
        finding.Reply.Chatter is { } chatter ? new XElement("system-out", PlainText.Printable(chatter, keepLines: true)) : null);
}
