using System.Text.Json;

namespace Lineal.Formats;

/// <summary>One of the stages that <c>solve --explain --json</c> lists.</summary>
internal sealed record StatedStage(string Stage, string Summary, int Variables);

/// <summary>Which fields an answer may have, and the check of those that only restate its evidence or its problem.</summary>
internal static class AnswerFields
{
    /// <summary>Any answer may have these. The first two say where it came from, and nothing of the problem.</summary>
    private static readonly string[] Common = ["file", "id", "format", "status", "form", "names", "stages"];

    private static readonly string[] OnlyOfAQp = ["outcome", "objective", "sense", "convex", "convexUpToRounding"];

    /// <summary>Every key that some answer has.</summary>
    public static IEnumerable<string> All =>
    [
        .. Common, .. Evidence("solved"), .. Evidence("no-solution"), .. Evidence("no-solution", hasCases: true), .. Evidence("outside-class"),
        .. Evidence("time-limit"),
    ];

    /// <summary>The members of an answer. Any that is no part of this status's evidence is refused, since nothing would check it.</summary>
    public static JsonMembers Of(JsonSource json, JsonElement value, string status, bool hasCases, bool isNearby, ProblemKind? kind)
    {
        var evidence = Evidence(status, hasCases);
        string[] keys = isNearby ? [.. evidence.Except(["contacts", "conditions"]), "status", "change"] : [.. evidence, .. Common];
        var members = json.Members(value, $"{(isNearby ? "a nearby" : "an")} answer that says {status}{(hasCases ? " by cases" : "")}", keys);
        return kind is not (null or ProblemKind.Qp) && Array.Find(OnlyOfAQp, key => members.Optional(key) is not null) is { } stray
            ? throw json.Error(members.Required(stray), $"only the answer to a QP has the key '{stray}', and this problem is no QP")
            : members;
    }

    /// <summary>The outcome only restates the evidence, so it may not say more.</summary>
    public static void RequireOutcome(JsonSource json, JsonMembers members, Answer answer)
    {
        if (members.Optional("outcome") is { } outcome && !json.Text(outcome).Equals(AnswerWriter.Outcome(answer), StringComparison.OrdinalIgnoreCase))
        {
            throw json.Error(outcome, $"the outcome {PlainText.Quote(json.Text(outcome))} does not follow from the rest of the answer");
        }
    }

    /// <summary>A problem that was converted no longer knows its form, which then only says where the answer came from.</summary>
    public static void RequireForm(JsonSource json, JsonMembers members, ProblemFile? file)
    {
        if (members.Optional("form") is { } form)
        {
            json.Choice(form, "form", [.. Form.All.Where(known => known.Name == (file?.Form ?? known.Name)).Select(known => known.Word).Distinct()]);
        }
    }

    /// <summary>Names say which value is whose, so they must be the problem's own. Where it has none, they must be as many as its parts.</summary>
    public static void RequireNames(JsonSource json, JsonMembers members, ProblemFile? file)
    {
        if (file is null || members.Optional("names") is not { } value)
        {
            return;
        }

        var lists = json.Members(value, "names", ["z", "B", "H"]);
        Require("z", file.Problem.Dimension, file.Names?.Variables);
        Require("B", file.Problem.C.b.Length, file.Names?.Inequalities);
        Require("H", file.Problem.C.h.Length, file.Names?.Equalities);

        void Require(string key, int count, IReadOnlyList<string>? own)
        {
            if (lists.Optional(key) is { } list)
            {
                RequireList(json, list, $"names.{key}", count, own);
            }
        }
    }

    private static void RequireList(JsonSource json, JsonElement list, string what, int count, IReadOnlyList<string>? own)
    {
        var stated = json.Items(list, what).ToList();
        if (stated.Count != count)
        {
            throw json.Error(list, $"{what} has {PlainText.Count(stated.Count, "entry", "entries")}, and the problem has {count}");
        }

        foreach (var (item, name) in stated.Zip(own ?? []))
        {
            if (json.Text(item) != name)
            {
                throw json.Error(item, $"{what} has {PlainText.Quote(json.Text(item))} where the problem has {PlainText.Quote(name)}");
            }
        }
    }

    private static string[] Evidence(string status, bool hasCases = false) => status switch
    {
        "solved" => ["z", "multipliers", "x", "contacts", "conditions", .. OnlyOfAQp],
        "no-solution" when hasCases => ["cases", "outcome"],
        "no-solution" => ["direction", "multipliers", "point", "outcome"],
        "outside-class" => ["witness", "nearby"],
        _ => ["length", "nearby"],
    };
}
