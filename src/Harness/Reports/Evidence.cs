using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>What a piece of evidence shows.</summary>
internal enum EvidenceKind
{
    WrongLength,
    NotFinite,
    BrokenRow,
    NotComplementary,
    BetterPoint,
    WrongObjective,
    WrongMultiplier,
    Solution,
    FeasiblePoint,
    EmptySet,

    // The ways in which a contact is wrong.
    Penetrates,
    Pulls,
    PushesApart,
    ExceedsCone,
    SlidesWrongWay,
    SlidesInsideCone,

    /// <summary>Why a reply was spared, or could not be judged.</summary>
    Remark,
}

/// <summary>A relation that ought to hold, and does not.</summary>
/// <param name="Row">What it is about, by the user's name for it.</param>
/// <param name="Left">Its left side.</param>
/// <param name="Relation">≥, ≤ or =.</param>
/// <param name="Right">Its right side.</param>
internal sealed record Mismatch(string Row, Rational Left, string Relation, Rational Right);

/// <summary>A <see cref="Reason"/> in the user's terms: one sentence, and its exact numbers for scripts.</summary>
internal sealed record Evidence(EvidenceKind Kind, string Text)
{
    public Mismatch? Mismatch { get; init; }

    /// <summary>A better point, a point of the set, or a solution.</summary>
    public RationalVector? Point { get; init; }

    public static Evidence Read(JsonSource json, JsonElement value, string text)
    {
        var members = json.Members(value, "evidence", ["kind", "row", "left", "relation", "right", "point"], ignoreOthers: true);
        var numbers = new JsonNumbers(json, NumberReading.Exact);
        return new(Words.Parse<EvidenceKind>(json.Choice(members.Required("kind"), "kind", Words.All<EvidenceKind>())), text)
        {
            Mismatch = members.Optional("row") is { } row ? new(json.Text(row), Side("left"), json.Text(members.Required("relation")), Side("right")) : null,
            Point = members.Optional("point") is { } point ? numbers.Vector(point, "point") : null,
        };

        Rational Side(string key) => numbers.Number(members.Required(key), key);
    }

    /// <summary>This evidence, with another's sentence before its own.</summary>
    public Evidence After(Evidence? first) => first is null ? this : this with { Text = $"{first.Text}. Besides, {Text}" };

    public void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("kind", Words.Of(Kind));
        if (Mismatch is var (row, left, relation, right))
        {
            writer.WriteString("row", row);
            writer.WriteString("left", ExactNumber.Format(left));
            writer.WriteString("relation", relation);
            writer.WriteString("right", ExactNumber.Format(right));
        }

        writer.WriteVector("point", Point);
    }
}
