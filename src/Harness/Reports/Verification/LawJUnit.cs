using System.Xml.Linq;
using static Lineal.Harness.JUnit;

namespace Lineal.Harness;

/// <summary>A run of the laws as JUnit XML. The laws share their work, so none has a time of its own.</summary>
internal static class LawJUnit
{
    public static string Of(VerificationReport report) =>
        Document(report.Title, [.. report.Laws.Select(law => Test("laws", law.Name, TimeSpan.Zero, Result(report, law)))], TimeSpan.Zero, Product.Version);

    /// <summary>A law passes only if it held on some case, and was decided on all.</summary>
    private static XElement Result(VerificationReport report, Law law) => report.Failures.FirstOrDefault(failure => failure.Law == law) switch
    {
        { } failure => new("failure", Text("message", failure.Reason), failure.ToString()),
        _ when report.Count(law, LawStatus.Undecided) > 0 => new("error", Text("message", report.Summary(law))),
        _ when report.Count(law, LawStatus.Held) == 0 => new("skipped", Text("message", report.Summary(law))),
        _ => new("system-out", report.Summary(law)),
    };
}
