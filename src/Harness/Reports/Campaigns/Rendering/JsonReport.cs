using System.Globalization;
using System.Text.Json;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>A campaign as JSON. It holds every finding whole, so shards can be merged where their folders are not at hand.</summary>
internal static class JsonReport
{
    public static string Write(CampaignReport report) => JsonLine.Object(writer =>
    {
        var setup = report.Setup;
        writer.WriteNumber("format", 1);
        writer.WriteOptional("version", setup.Version);
        writer.WriteNumber("cases", report.Cases);
        writer.WriteBoolean("complete", report.IsComplete);
        writer.WriteBoolean("conclusive", report.IsConclusive);
        writer.WriteBoolean("failed", report.HasFailed);
        var verdicts = report.Verdicts.Where(entry => entry.Value > 0 || !report.Tally.Unlisted.Contains(entry.Key)).ToList();
        writer.WriteObject("verdicts", () => verdicts.ForEach(entry => writer.WriteNumber(Words.Of(entry.Key), entry.Value)));
        writer.WriteObjects("findings", report.Findings, finding => WriteFinding(writer, finding, report));
        if (report.Baseline is { } baseline)
        {
            writer.WriteObjects("fixed", report.Fixed, known => WriteKnown(writer, known));
            writer.WriteObject("baseline", () => WriteBaseline(writer, baseline));
        }

        writer.WriteString("solver", setup.Solver);
        writer.WriteString("problems", setup.Problems);
        writer.WriteNumber("planned", setup.Planned);
        writer.WriteNumber("unread", setup.Unread);
        foreach (var (trait, count) in report.Tally.Traits.Where(entry => entry.Value > 0 || entry.Key <= ReplyTrait.PartlyRead))
        {
            writer.WriteNumber(KeyOf(trait), count);
        }

        writer.WriteBoolean("integerData", setup.IsIntegerData);
        if (setup.ShapesLeftOut != ProblemShapes.None)
        {
            writer.WriteList("shapesLeftOut", Words.Each(setup.ShapesLeftOut).Select(Words.Of), writer.WriteStringValue);
        }

        WriteBySource(writer, "waived", report.Tally.Waived);
        if (setup.IsRanked)
        {
            WriteBySource(writer, "illConditioned", report.Tally.IllConditioned);
            writer.WriteBoolean("allowsIllConditioned", setup.AllowsIllConditioned);
            writer.WriteString("replyDigests", report.Tally.Replies.ToString());
        }

        writer.WriteString("tolerance", ExactNumber.Format(setup.Tolerance));
        writer.WriteList("faults", Enum.GetValues<Verdict>().Where(setup.IsFault).Select(Words.Of), writer.WriteStringValue);
        writer.WriteList("shards", report.Shards, shard => writer.WriteStringValue(shard.ToString()));
        writer.WriteObjects("counts", report.Tally.Verdicts.OrderBy(entry => entry.Key.Source, StringComparer.Ordinal).ThenBy(entry => entry.Key.Verdict), entry =>
        {
            writer.WriteString("source", entry.Key.Source);
            writer.WriteString("verdict", Words.Of(entry.Key.Verdict));
            writer.WriteNumber("count", entry.Value);
        });
        writer.WriteObjects("residuals", report.Tally.Decades.OrderBy(entry => entry.Key), entry =>
        {
            writer.WriteNumber("decade", entry.Key);
            writer.WriteNumber("count", entry.Value);
        });
    });

    /// <summary>
    /// The members that <c>grade --json</c> and a finding share. The residuals are numbers for scripts, with exact strings beside
    /// them.
    /// </summary>
    public static void WriteGrade(Utf8JsonWriter writer, Grade grade, Problem problem)
    {
        writer.WriteString("verdict", Words.Of(grade.Verdict));
        foreach (var (key, value)
            in new[] { ("residual", grade.Residual?.Value), ("feasibility", grade.Residual?.Feasibility), ("complementarity", grade.Residual?.Complementarity) })
        {
            writer.WritePropertyName(key);
            writer.WriteRawValue(
                value is { } size ? Math.Min(ExactNumber.ToDouble(size), double.MaxValue).ToString("R", CultureInfo.InvariantCulture) : "null");
        }

        writer.WriteVector("exactResidual", grade.Residual is var (feasibility, complementarity) ? [feasibility, complementarity] : null);
        writer.WriteBoolean("fragile", grade.IsFragile);
        if (grade.Evidence is { } evidence)
        {
            writer.WriteString("why", evidence.Text);
            writer.WriteObject("evidence", () => GradeJson.WriteMembers(writer, evidence));
        }

        if (grade.Errors is { } errors)
        {
            writer.WriteObject("errors", () => GradeJson.WriteMembers(writer, errors));
        }

        writer.WriteObject("answer", () => AnswerWriter.WriteMembers(writer, grade.Exact, new(problem)));
    }

    public static string KeyOf(ReplyTrait trait) => JsonNamingPolicy.CamelCase.ConvertName(trait.ToString());

    public static CampaignReport Read(string path)
    {
        using var json = new JsonSource(Source.FromFile(path));
        return new JsonReportReader(json, path).Report();
    }

    private static void WriteBySource(Utf8JsonWriter writer, string key, Dictionary<string, long> counts) =>
        writer.WriteObjects(key, counts.OrderBy(entry => entry.Key, StringComparer.Ordinal), entry =>
        {
            writer.WriteString("source", entry.Key);
            writer.WriteNumber("count", entry.Value);
        });

    private static void WriteCondition(Utf8JsonWriter writer, Condition condition)
    {
        writer.WriteString("conditioning", Words.Of(condition.Conditioning));
        writer.WriteObject("condition", () =>
        {
            writer.WriteString("of", Words.Of(condition.Of));
            writer.WritePropertyName("ratio");
            writer.WriteRawValue(condition.Ratio.ToString("0.##e0", CultureInfo.InvariantCulture));
        });
    }

    private static void WriteBaseline(Utf8JsonWriter writer, Baseline baseline)
    {
        writer.WriteNumber("cases", baseline.Cases);
        writer.WriteBoolean("sameCases", baseline.IsOfTheSameCases);
        writer.WriteObjects("findings", baseline.Findings, known => WriteKnown(writer, known));
    }

    private static void WriteKnown(Utf8JsonWriter writer, KnownFinding known)
    {
        writer.WriteString("verdict", Words.Of(known.Symptom.Verdict));
        writer.WriteString("cause", known.Symptom.Cause);
        writer.WriteOptional("conditioning", known.Conditioning is { } conditioning ? Words.Of(conditioning) : null);
        writer.WriteNumber("count", known.Count);
        writer.WriteBoolean("stillFails", known.Replayed == Replayed.StillFails);
        writer.WriteOptional("replayed", known.Replayed is Replayed.StillFails or Replayed.Passes ? null : Words.Of(known.Replayed));
    }

    /// <summary>What a finding may be without is left out, so that a saved one is written back as it was.</summary>
    private static void WriteOptionalParts(Utf8JsonWriter writer, Finding finding, CampaignReport report)
    {
        if (report.Setup.IsRanked)
        {
            WriteCondition(writer, finding.Condition);
        }

        writer.WriteOptional("form", finding.Form is { } form ? Words.Of(form) : null);
        writer.WriteOptional("convention", finding.Grade.Evidence is null ? null : Words.Convention(finding.Named));
        writer.WriteOptional("special", finding.Special);
        if (finding.Steps.Count > 1)
        {
            writer.WriteNumber("steps", finding.Steps.Count);
        }

        if (finding.ShrinkingFinished is { } hasFinished)
        {
            writer.WriteBoolean("shrinkingFinished", hasFinished);
        }

        if (finding.FailedCases.Count > 0)
        {
            writer.WriteList("failedCases", finding.FailedCases, writer.WriteNumberValue);
        }

        if (report.Baseline is not null)
        {
            writer.WriteString("standing", Words.Of(finding.Standing));
            writer.WriteNumber("newCases", finding.NewCases);
        }

        if (report is { Baseline: not null, Setup.IsRanked: true })
        {
            writer.WriteBoolean("regression", finding.IsRegression);
            writer.WriteBoolean("dueToRounding", finding.IsDueToRounding);
        }
    }

    private static void WriteFinding(Utf8JsonWriter writer, Finding finding, CampaignReport report)
    {
        writer.WriteString("file", finding.File);
        writer.WriteNumber("variables", finding.Problem.Dimension);
        writer.WriteNumber("count", finding.Count);
        writer.WriteString("cause", finding.Cause);
        writer.WriteNumber("case", finding.Case);
        writer.WriteString("source", finding.Source);
        writer.WriteBoolean("recurs", finding.Recurs);
        writer.WriteString("replay", finding.Replay);
        WriteOptionalParts(writer, finding, report);
        WriteGrade(writer, finding.Grade, finding.Problem);
        writer.WriteObject("reply", () => JsonReply.WriteMembers(writer, finding.Reply));
        writer.WritePropertyName("problem");
        writer.WriteRawValue(FindingFiles.ToJson(finding.Steps, finding.Reply, finding.Form).Replace("\n", "", StringComparison.Ordinal));
    }
}
