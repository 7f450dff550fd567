using System.Globalization;
using System.Xml.Linq;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>JUnit XML, for CI. It fits the schema of Jenkins's xUnit plugin, which allows fewer attributes on the root than on a suite.</summary>
internal static class JUnit
{
    public static string Document(string name, IReadOnlyList<XElement> tests, TimeSpan time, string? version)
    {
        var properties = version is null ? null : new XElement("properties", new XElement("property", Text("name", "lineal.version"), Text("value", version)));
        var suite = new XElement("testsuite", Text("name", name), Counts(), Count("skipped", "skipped"), properties, tests);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Counts(), suite)}\n";

        XAttribute[] Counts() => [new("tests", tests.Count), Count("failures", "failure"), Count("errors", "error"), Time(time)];

        XAttribute Count(string attribute, string element) => new(attribute, tests.Elements(element).Count());
    }

    public static XElement Test(string group, string name, TimeSpan time, params XElement?[] content) =>
        new("testcase", Text("classname", $"lineal.{group}"), Text("name", name), Time(time), content);

    public static XAttribute Text(string name, string value) => new(name, PlainText.Printable(value));

    private static XAttribute Time(TimeSpan time) => new("time", time.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture));
}
