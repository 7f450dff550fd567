using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A run of the laws did not pass. The message holds each failure's shrunk problem.</summary>
/// <param name="message">What failed, or what was left undecided.</param>
public sealed class LawException(string message) : Exception(message);

/// <summary>How each law fared, and how the cases were spread.</summary>
public sealed class VerificationReport : Report
{
    private static readonly LawStatus[] Columns = [LawStatus.Held, LawStatus.Failed, LawStatus.Undecided, LawStatus.Skipped, LawStatus.NotApplicable];

    private readonly VerificationOptions options;
    private readonly IReadOnlyDictionary<(Law Law, LawStatus Status), long> counts;
    private readonly IReadOnlyDictionary<string, long> traits;

    internal VerificationReport(
        VerificationOptions options,
        IReadOnlyDictionary<(Law Law, LawStatus Status), long> counts,
        IReadOnlyDictionary<string, long> traits,
        IReadOnlyList<LawFailure> failures)
    {
        this.options = options;
        this.counts = counts;
        this.traits = traits;
        Failures = failures;
        HasFailed = failures.Count > 0;
        IsUndecided = Total(LawStatus.Undecided) > 0 || (!HasFailed && Total(LawStatus.Held) == 0);
    }

    /// <summary>The number of cases in this shard.</summary>
    public long Cases => options.Shard.CasesOf(options.Planned);

    /// <summary>The laws that were run.</summary>
    public IReadOnlyList<Law> Laws => options.Laws;

    /// <summary>One for each law that failed.</summary>
    public IReadOnlyList<LawFailure> Failures { get; }

    /// <summary>The name of the run, with its shard.</summary>
    internal string Title => options.Shard.Count == 1 ? "lineal verify" : $"lineal verify, shard {options.Shard}";

    internal string Headline =>
        $"{PlainText.Count(Cases, "case")}, {PlainText.Count(Laws.Count, "law")}: {PlainText.Count(Failures.Count, "law")} failed, "
        + $"{PlainText.Count(Total(LawStatus.Undecided), "check")} undecided, {Total(LawStatus.Skipped):N0} skipped"
        + (Total(LawStatus.Held) == 0 ? ", and none held" : "");

    /// <summary>On how many cases a law fared so.</summary>
    public long Count(Law law, LawStatus status) => counts.GetValueOrDefault((law, status));

    /// <summary>Fails a test, in any framework, with the shrunk problems in the message.</summary>
    /// <exception cref="LawException">A law failed, a check was undecided, or no law held on any case.</exception>
    public void ThrowUnlessHeld()
    {
        if (HasFailed || IsUndecided)
        {
            throw new LawException(string.Join('\n', [Headline, .. FailureLines(), "", .. LawTable()]));
        }
    }

    /// <summary>JUnit XML, with one test for each law.</summary>
    public string ToJUnit() => LawJUnit.Of(this);

    internal long Count(string trait) => traits.GetValueOrDefault(trait);

    /// <summary>A law's counts, in words.</summary>
    internal string Summary(Law law) => string.Join(", ", Columns.Select(status => $"{Heading(status)} {Count(law, status)}"));

    private protected override IEnumerable<string> Lines() => [.. LawTable(), "", .. SpreadTable(), .. FailureLines(), "", Headline];

    private protected override void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("version", Product.Version);
        writer.WriteNumber("cases", Cases);
        writer.WriteOptional("shard", options.Shard.Count == 1 ? null : $"{options.Shard}");
        writer.WriteObjects("laws", Laws, law =>
        {
            writer.WriteString("name", law.Name);
            Array.ForEach(Columns, status => writer.WriteNumber(JsonNamingPolicy.CamelCase.ConvertName(status.ToString()), Count(law, status)));
        });
        writer.WriteObjects("spread", Spread.Traits, trait =>
        {
            writer.WriteString("name", trait.Name);
            writer.WriteNumber("cases", Count(trait.Name));
        });
        writer.WriteObjects("failures", Failures, failure =>
        {
            writer.WriteString("law", failure.Law.Name);
            writer.WriteString("reason", failure.Reason);
            writer.WriteOptional("file", failure.File);
            writer.WriteOptional("replay", failure.Replay);
        });
    }

    private static string Heading(LawStatus status) => Words.Of(status).Replace('-', ' ');

    private long Total(LawStatus status) => Laws.Sum(law => Count(law, status));

    private IEnumerable<string> FailureLines() => Failures.SelectMany(failure => new[] { "", failure.ToString() });

    private IEnumerable<string> LawTable()
    {
        var rows = Laws.Select(law => (string[])[law.Name, .. Columns.Select(status => $"{Count(law, status)}")]);
        return TextTable.Lines("lrrrrr", [["law", .. Columns.Select(Heading)], .. rows]);
    }

    private IEnumerable<string> SpreadTable()
    {
        var rows = Spread.Traits.Select(trait => new[] { trait.Name, $"{Count(trait.Name)}", $"{100 * Count(trait.Name) / Math.Max(Cases, 1)}%" });
        return TextTable.Lines("lrr", [["how the cases were spread", "cases", ""], .. rows]);
    }
}
