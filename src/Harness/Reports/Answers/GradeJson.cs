using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The evidence and the errors of a grade, as JSON with exact strings for numbers.</summary>
internal sealed class GradeJson(JsonSource json)
{
    private static readonly string[] MismatchKeys = ["row", "left", "relation", "right"];

    private readonly JsonNumbers numbers = new(json, NumberReading.Exact);

    public static void WriteMembers(Utf8JsonWriter writer, Evidence evidence)
    {
        writer.WriteString("kind", Words.Of(evidence.Kind));
        WriteMembers(writer, evidence.Mismatch);
        writer.WriteVector("point", evidence.Point);
        writer.WriteOptional("blame", evidence.Blame is { } blame ? Words.Of(blame) : null);
    }

    public static void WriteMembers(Utf8JsonWriter writer, PointErrors errors)
    {
        if (errors.WorstRow is { } row)
        {
            writer.WriteObject("worstRow", () =>
            {
                writer.WriteString("text", row.Text);
                WriteMembers(writer, row);
            });
        }

        writer.WriteOptional("objective", Formatted(errors.Objective));
        writer.WriteOptional("optimum", Formatted(errors.Optimum));
        if (errors.FarthestEntry is { } entry)
        {
            writer.WriteOptional("distance", Formatted(errors.Distance));
            writer.WriteObject("farthestEntry", () => WriteMembers(writer, entry));
            writer.WriteBoolean("nearest", errors.IsOfTheNearestSolution);
        }
    }

    /// <summary>A grade's own evidence has its sentence beside it, and any other has it inside.</summary>
    public Evidence ReadEvidence(JsonElement value, string? text = null)
    {
        var members = json.Members(value, "evidence", ["text", "kind", "point", "blame", .. MismatchKeys], ignoreOthers: true);
        return new(Word<EvidenceKind>(members.Required("kind"), "kind"), text ?? json.Text(members.Required("text")))
        {
            Mismatch = members.Optional("row") is null ? null : ReadMismatch(value),
            Point = members.Optional("point") is { } point ? numbers.Vector(point, "point") : null,
            Blame = members.Optional("blame") is { } blame ? Word<Blame>(blame, "blame") : null,
        };
    }

    public PointErrors ReadErrors(JsonElement value)
    {
        var members = json.Members(value, "errors", ["worstRow", "objective", "optimum", "farthestEntry", "nearest"], ignoreOthers: true);
        return new()
        {
            WorstRow = members.Optional("worstRow") is { } row ? ReadEvidence(row) : null,
            Objective = Number("objective"),
            Optimum = Number("optimum"),
            FarthestEntry = members.Optional("farthestEntry") is { } entry ? ReadMismatch(entry) : null,
            IsOfTheNearestSolution = members.Optional("nearest") is { } flag && json.Choice(flag, "nearest", "true", "false") == "true",
        };

        Rational? Number(string key) => members.Optional(key) is { } number ? numbers.Number(number, key) : (Rational?)null;
    }

    private static string? Formatted(Rational? number) => number is { } value ? ExactNumber.Format(value) : null;

    private static void WriteMembers(Utf8JsonWriter writer, Mismatch? mismatch)
    {
        if (mismatch is var (row, left, relation, right))
        {
            writer.WriteString("row", row);
            writer.WriteString("left", ExactNumber.Format(left));
            writer.WriteString("relation", relation);
            writer.WriteString("right", ExactNumber.Format(right));
        }
    }

    private Mismatch ReadMismatch(JsonElement value)
    {
        var members = json.Members(value, "evidence", MismatchKeys, ignoreOthers: true);
        return new(json.Text(members.Required("row")), Side("left"), json.Text(members.Required("relation")), Side("right"));

        Rational Side(string key) => numbers.Number(members.Required(key), key);
    }

    private T Word<T>(JsonElement value, string what)
        where T : struct, Enum => Words.Parse<T>(json.Choice(value, what, Words.All<T>()));
}
