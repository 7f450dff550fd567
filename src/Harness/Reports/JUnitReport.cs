using System.Xml.Linq;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A campaign as JUnit XML, for CI.</summary>
internal static class JUnitReport
{
    public static string Of(CampaignReport report)
    {
        List<XElement> tests = [.. report.Tally.Sources.Select(source => Source(report, source)), .. report.Findings.Select(Failure)];
        if (!report.IsComplete)
        {
            tests.Add(Test("campaign", "complete", new XElement("error", Text("message", TextReport.Headline(report)))));
        }

        XAttribute[] Counts() => [new("tests", tests.Count), Count("failures", "failure"), Count("errors", "error"), Count("skipped", "skipped")];
        XAttribute Count(string name, string element) => new(name, tests.Elements(element).Count());
        var suite = new XElement("testsuite", Text("name", $"lineal crosscheck: {report.Setup.Solver}"), Counts(), tests);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Counts(), suite)}\n";
    }

    /// <summary>A family or file fails if it drew a fault. If none of its cases could be judged it is skipped, and never passed.</summary>
    private static XElement Source(CampaignReport report, string source)
    {
        var counts = report.Tally.Verdicts.Where(entry => entry.Key.Source == source).OrderBy(entry => entry.Key.Verdict).ToList();
        var summary = string.Join(", ", counts.Select(entry => $"{Words.Of(entry.Key.Verdict)} {entry.Value}"));
        var result = counts.Exists(entry => report.Setup.IsFault(entry.Key.Verdict)) ? new XElement("failure", Text("message", summary))
            : counts.TrueForAll(entry => entry.Key.Verdict == Verdict.Undecided) ? new XElement("skipped", Text("message", summary))
            : new XElement("system-out", summary);
        return Test("cases", source, result);
    }

    private static XElement Failure(Finding finding) => Test(
        "findings",
        Words.Heading(finding),
        new XElement("failure", Text("type", Words.Of(finding.Verdict)), Text("message", Words.Meaning(finding.Verdict)), TextReport.Of(finding)),
        finding.Reply.Chatter is { } chatter ? new XElement("system-out", PlainText.Printable(chatter, keepLines: true)) : null);

    private static XElement Test(string group, string name, params XElement?[] content) =>
        new("testcase", Text("classname", $"lineal.{group}"), Text("name", name), content);

    private static XAttribute Text(string name, string value) => new(name, PlainText.Printable(value));
}
