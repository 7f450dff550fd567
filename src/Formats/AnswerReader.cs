using System.Text;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Reads exact answers. Reading proves nothing: the certificate checker does. Bad input throws <see cref="InputException"/>.</summary>
public static class AnswerReader
{
    /// <summary>The names of <see cref="InequalityKind"/>, in its order.</summary>
    internal static readonly string[] InequalityLists = ["B", "lower", "upper"];

    private static readonly string[] Keys =
        ["format", "status", "outcome", "objective", "sense", "convex", "z", "multipliers", "x", "direction", "point", "cases", "witness"];

    /// <summary>Reads a file. Give the problem's <paramref name="file"/>, and the objective is held to its sense, minimum or maximum.</summary>
    public static Answer Read(string path, ProblemFile? file = null) => From(Source.FromFile(path), file);

    /// <summary>Reads a stream to its end. Errors call it by <paramref name="name"/>.</summary>
    public static Answer ReadStream(Stream stream, string name, ProblemFile? file = null) => From(Source.FromStream(stream, name), file);

    /// <summary>Reads the text of a file.</summary>
    public static Answer Parse(string text, ProblemFile? file = null) => From(new("text", Encoding.UTF8.GetBytes(text)), file);

    private static Answer From(Source source, ProblemFile? file)
    {
        using var json = new JsonSource(source);
        var members = json.Members(json.Root, "an answer", Keys, ignoreOthers: true);
        members.RequireKnownFormat();
        var parts = new Parts(json, new(json, NumberReading.Exact));
        Answer answer = json.Choice(members.Required("status"), "status", "solved", "no-solution", "outside-class", "time-limit") switch
        {
            "solved" => parts.Solution(members, file?.Maximises),
            "no-solution" when members.Optional("cases") is { } cases => new NoSolutionByCases([.. json.Items(cases, "cases").Select(parts.Case)]),
            "no-solution" => new NoSolution(parts.Required(members, "direction"), parts.Multipliers(members), parts.Optional(members, "point")),
            "outside-class" => new OutsideClass(parts.Required(members, "witness")),
            _ => new OutOfTime(),
        };

        // The outcome only restates the evidence, so it may not say more.
        return members.Optional("outcome") is { } outcome
            && !json.Text(outcome).Equals(AnswerWriter.Outcome(answer), StringComparison.OrdinalIgnoreCase)
            ? throw json.Error(outcome, $"the outcome {PlainText.Quote(json.Text(outcome))} does not follow from the rest of the answer")
            : answer;
    }

    private sealed class Parts(JsonSource json, JsonNumbers numbers)
    {
        public RationalVector Required(JsonMembers members, string key) => numbers.Vector(members.Required(key), key);

        public RationalVector? Optional(JsonMembers members, string key) => members.Optional(key) is null ? null : Required(members, key);

        public Solved Solution(JsonMembers members, bool? maximises)
        {
            bool? stated = members.Optional("sense") is { } sense ? json.Choice(sense, "sense", "min", "max") == "max" : null;
            if ((stated ^ maximises) == true)
            {
                throw json.Error(
                    members.Required("sense"),
                    $"the problem asks for a {(maximises == true ? "maximum" : "minimum")}, and this answer is for the opposite");
            }

            var sign = (stated ?? maximises) == true ? -1 : 1;
            return new(Required(members, "z"), Multipliers(members))
            {
                X = Optional(members, "x"),
                Objective = members.Optional("objective") is { } objective ? sign * numbers.Number(objective, "objective") : (Rational?)null,
                Convex = members.Optional("convex") is { } convex ? json.Choice(convex, "convex", "true", "false") == "true" : null,
            };
        }

        public Multipliers Multipliers(JsonMembers owner)
        {
            if (owner.Optional("multipliers") is not { } value)
            {
                return new([], [], [], []);
            }

            var lists = json.Members(value, "multipliers", ["B", "H", "lower", "upper"]);
            return new(Optional(lists, "B") ?? [], Optional(lists, "H") ?? [], Optional(lists, "lower") ?? [], Optional(lists, "upper") ?? []);
        }

        public DeadCase Case(JsonElement value)
        {
            var members = json.Members(value, "a case", ["assume", "direction", "multipliers"]);
            return new(
                [.. json.Items(members.Required("assume"), "assume").Select(Assumption)],
                Required(members, "direction"),
                Multipliers(members));
        }

        private Assumption Assumption(JsonElement value)
        {
            var members = json.Members(value, "an assumption", ["list", "index", "zero"]);
            var kind = (InequalityKind)Array.IndexOf(InequalityLists, json.Choice(members.Required("list"), "list", InequalityLists));
            return new(
                new(kind, numbers.Whole(members.Required("index"), "index")),
                json.Choice(members.Required("zero"), "zero", "slack", "multiplier") == "slack");
        }
    }
}
