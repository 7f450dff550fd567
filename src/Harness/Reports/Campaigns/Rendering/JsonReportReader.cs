using System.Globalization;
using System.Text;
using System.Text.Json;
using Lineal.Exact.Certificates;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>Reads what <see cref="JsonReport"/> writes. Fields that an earlier release did not write are optional.</summary>
internal sealed class JsonReportReader(JsonSource json, string path)
{
    private static readonly string[] ReportKeys =
    [
        "format", "version", "verdicts", "findings", "baseline", "solver", "problems", "planned", "unread", "integerData", "shapesLeftOut",
        "waived", "illConditioned", "allowsIllConditioned", "replyDigests", "tolerance", "faults", "shards", "counts", "residuals",
        .. Enum.GetValues<ReplyTrait>().Select(JsonReport.KeyOf),
    ];

    private static readonly string[] FindingKeys =
    [
        "file", "count", "cause", "case", "source", "recurs", "replay", "form", "special", "shrinkingFinished", "failedCases", "newCases", "verdict",
        "regression", "dueToRounding", "exactResidual", "fragile", "why", "evidence", "errors", "answer", "reply", "problem",
    ];

    private readonly JsonNumbers numbers = new(json, NumberReading.Exact);

    public CampaignReport Report()
    {
        var root = Members(json.Root, ReportKeys);
        root.RequireKnownFormat();
        var tolerance = numbers.Number(root.Required("tolerance"), "tolerance");
        var faults = CampaignSetup.Bits(List(root, "faults").Select(Word<Verdict>));
        var setup = new CampaignSetup(Text(root, "solver"), Text(root, "problems"), Integer(root, "planned"), tolerance, faults)
        {
            Version = root.Optional("version") is { } version ? json.Text(version) : null,
            Unread = int.CreateSaturating(Integer(root, "unread")),
            IsIntegerData = Flag(root, "integerData") == true,
            IsRanked = root.Optional("illConditioned") is not null,
            AllowsIllConditioned = Flag(root, "allowsIllConditioned") == true,
            ShapesLeftOut = OptionalList(root, "shapesLeftOut").Select(Word<ProblemShapes>).Aggregate(ProblemShapes.None, (all, one) => all | one),
        };
        var shards = List(root, "shards").Select(Shard).ToList();
        return shards.Count > 0
            ? new(setup, shards, Tally(root), List(root, "findings").Select(Finding), root.Optional("baseline") is { } baseline ? Baseline(baseline) : null)
            : throw json.Error(root.Required("shards"), "there is no shard");
    }

    private Tally Tally(JsonMembers root)
    {
        var tally = new Tally { Replies = ReplyDigests.Parse(root.Optional("replyDigests") is { } digests ? json.Text(digests) : "") };
        Array.ForEach(Enum.GetValues<ReplyTrait>(), trait => tally.Traits[trait] = OptionalCount(root, JsonReport.KeyOf(trait)));
        var listed = root.Optional("verdicts") is { } verdicts ? Members(verdicts, Words.All<Verdict>()) : null;
        tally.Unlisted.UnionWith(new[] { Verdict.Skipped, Verdict.Unreliable }.Where(verdict => listed?.Optional(Words.Of(verdict)) is null));
        foreach (var entry in List(root, "counts").Select(item => Members(item, "source", "verdict", "count")))
        {
            tally.Add(Text(entry, "source"), Word<Verdict>(entry.Required("verdict")), Integer(entry, "count"));
        }

        foreach (var entry in List(root, "residuals").Select(item => Members(item, "decade", "count")))
        {
            var decade = Math.Min(Whole(entry.Required("decade"), "decade", Harness.Tally.LowestDecade), Harness.Tally.HighestDecade);
            tally.AddDecade((int)decade, Integer(entry, "count"));
        }

        foreach (var entry in OptionalList(root, "waived").Select(item => Members(item, "source", "count")))
        {
            tally.AddWaived(Text(entry, "source"), Integer(entry, "count"));
        }

        foreach (var entry in OptionalList(root, "illConditioned").Select(item => Members(item, "source", "count")))
        {
            tally.AddIllConditioned(Text(entry, "source"), Integer(entry, "count"));
        }

        return tally;
    }

    private Baseline Baseline(JsonElement value)
    {
        var members = Members(value, "cases", "sameCases", "findings");
        return new(Integer(members, "cases"), Flag(members, "sameCases") == true, [.. List(members, "findings").Select(Known)]);
    }

    private KnownFinding Known(JsonElement value)
    {
        var known = Members(value, "verdict", "cause", "conditioning", "count", "stillFails", "replayed");
        var conditioning = known.Optional("conditioning") is { } word ? Word<Conditioning>(word) : (Conditioning?)null;
        return new(new(Word<Verdict>(known.Required("verdict")), Text(known, "cause")), conditioning, Integer(known, "count"), ReplayedOf(known));
    }

    private Finding Finding(JsonElement value)
    {
        var members = Members(value, FindingKeys);
        var saved = ProblemReader.ReadStream(Part(members, "problem"), path);
        var form = members.Optional("form") is { } word ? Word<ProblemForm>(word) : (ProblemForm?)null;
        if (!saved.Steps.All(step => step.Data.Numbers().Concat(step.Start ?? []).All(ExactNumber.IsDouble) && FormWriter.CanHold(step.Data.Problem, form)))
        {
            throw json.Error(members.Required("problem"), "no solver could have been given this finding's problem: it is not in doubles, or not of its form");
        }

        List<Step> steps = [.. saved.Steps.Select(step => step with { Data = FormWriter.Posed(step.Data, form) })];
        var reply = FormDuals.Translated(SolverReply.ReadStream(Part(members, "reply"), path), steps[^1].Data, form);
        return new(Text(members, "cause"), steps, reply, Grade(members, steps[^1].Data.Problem))
        {
            Count = Integer(members, "count"),
            Case = Integer(members, "case"),
            Source = Text(members, "source"),
            Recurs = Text(members, "recurs") == "true",
            File = members.Optional("file") is { } file ? json.Text(file) : null,
            Replay = members.Optional("replay") is { } replay ? json.Text(replay) : null,
            Form = form,
            Special = members.Optional("special") is { } special ? json.Text(special) : null,
            ShrinkingFinished = Flag(members, "shrinkingFinished"),
            FailedCases = [.. OptionalList(members, "failedCases").Select(item => Whole(item, "a failed case"))],
            NewCases = OptionalCount(members, "newCases"),
            IsRegression = Flag(members, "regression") == true,
            IsDueToRounding = Flag(members, "dueToRounding") == true,
        };
    }

    private Grade Grade(JsonMembers members, Problem problem)
    {
        var answer = AnswerReader.ReadStream(Part(members, "answer"), path);
        if (answer is not OutOfTime && CertificateChecker.Check(problem, answer) is [var violation, ..])
        {
            throw json.Error(members.Required("answer"), $"this finding's exact answer does not hold: {violation.Message}");
        }

        var residual = members.Optional("exactResidual") is { } pair && numbers.Vector(pair, "exactResidual", 2) is [var first, var second]
            ? new Residual(first, second)
            : null;
        return new(Word<Verdict>(members.Required("verdict")), residual, answer)
        {
            IsFragile = Text(members, "fragile") == "true",
            Evidence = members.Optional("evidence") is { } evidence ? new GradeJson(json).ReadEvidence(evidence, Text(members, "why")) : null,
            Errors = members.Optional("errors") is { } errors ? new GradeJson(json).ReadErrors(errors) : null,
        };
    }

    private static MemoryStream Part(JsonMembers members, string key) => new(Encoding.UTF8.GetBytes(members.Required(key).GetRawText()));

    private Replayed ReplayedOf(JsonMembers known) => known.Optional("replayed") switch
    {
        { } word => Word<Replayed>(word),
        null when Flag(known, "stillFails") == true => Replayed.StillFails,
        null => Replayed.Passes,
    };

    private Shard Shard(JsonElement item) => Harness.Shard.TryParse(json.Text(item), out var shard) ? shard : throw json.Error(item, "a shard is written i/n");

    private JsonMembers Members(JsonElement value, params string[] keys) => json.Members(value, "a campaign's report", keys, ignoreOthers: true);

    private List<JsonElement> List(JsonMembers members, string key) => [.. json.Items(members.Required(key), key)];

    private List<JsonElement> OptionalList(JsonMembers members, string key) => members.Optional(key) is null ? [] : List(members, key);

    private string Text(JsonMembers members, string key) => json.Text(members.Required(key));

    private bool? Flag(JsonMembers members, string key) => members.Optional(key) is { } value ? json.Choice(value, key, "true", "false") == "true" : null;

    private T Word<T>(JsonElement value)
        where T : struct, Enum => Words.Parse<T>(json.Choice(value, "this word", Words.All<T>()));

    private long OptionalCount(JsonMembers members, string key) => members.Optional(key) is null ? 0 : Integer(members, key);

    private long Integer(JsonMembers members, string key) => Whole(members.Required(key), key);

    private long Whole(JsonElement value, string what, long least = 0) =>
        long.TryParse(json.Text(value), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) && whole >= least && whole < 1L << 48
            ? whole
            : throw json.Error(value, $"{what} must be a whole number, from {least} on");
}
