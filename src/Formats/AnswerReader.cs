using System.Text;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Reads exact answers. Reading proves nothing: the certificate checker does. Bad input throws <see cref="InputException"/>.</summary>
public static class AnswerReader
{
    /// <summary>The names of <see cref="InequalityKind"/>, in its order.</summary>
    internal static readonly string[] InequalityLists = ["B", "lower", "upper"];

    /// <summary>
    /// Reads a file. Give the problem's <paramref name="file"/>, and what the answer says of it is held to it: its kind, its sense
    /// and its names.
    /// </summary>
    public static Answer Read(string path, ProblemFile? file = null) => From(Source.FromFile(path), file).Answer;

    /// <summary>Reads a stream to its end. Errors call it by <paramref name="name"/>.</summary>
    public static Answer ReadStream(Stream stream, string name, ProblemFile? file = null) =>
        From(Source.FromStream(stream, name), file).Answer;

    /// <summary>Reads the text of a file.</summary>
    public static Answer Parse(string text, ProblemFile? file = null) => From(new("text", Encoding.UTF8.GetBytes(text)), file).Answer;

    /// <summary>The answer, and the stages of its derivation if it lists them. A field that nothing would check is refused.</summary>
    internal static (Answer Answer, List<StatedStage>? Stages) From(Source source, ProblemFile? file)
    {
        using var json = new JsonSource(source);
        var header = json.Members(json.Root, "an answer", ["format", "status", "cases"], ignoreOthers: true);
        header.RequireKnownFormat();
        var status = json.Choice(header.Required("status"), "status", "solved", "no-solution", "outside-class", "time-limit");
        var members = AnswerFields.Of(json, status, hasCases: header.Optional("cases") is not null, file?.Problem.Kind);
        var parts = new Parts(json, new(json, NumberReading.Exact));
        Answer answer = status switch
        {
            "solved" => parts.Solution(members, file?.Maximises),
            "no-solution" when members.Optional("cases") is { } cases => new NoSolutionByCases([.. json.Items(cases, "cases").Select(parts.Case)]),
            "no-solution" => new NoSolution(parts.Required(members, "direction"), parts.Multipliers(members), parts.Optional(members, "point")),
            "outside-class" => new OutsideClass(parts.Required(members, "witness")),
            _ => new OutOfTime { Length = members.Optional("length") is { } length ? parts.Length(length) : null },
        };
        AnswerFields.RequireOutcome(json, members, answer);
        AnswerFields.RequireForm(json, members, file);
        ContactList.RequireTrue(json, members, answer, file?.Problem);
        AnswerFields.RequireNames(json, members, file);
        return (answer, members.Optional("stages") is { } stages ? [.. json.Items(stages, "stages").Select(parts.Stage)] : null);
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

        public AnswerLength Length(JsonElement value)
        {
            var members = json.Members(value, "length", ["numbers", "digitsAtLeast", "digitsEstimated", "tooLong"]);
            var isTooLong = json.Choice(members.Required("tooLong"), "tooLong", "true", "false") == "true";
            return new(Count("numbers"), Count("digitsAtLeast"), Count("digitsEstimated"), isTooLong);

            int Count(string key) => numbers.Whole(members.Required(key), key);
        }

        public StatedStage Stage(JsonElement value)
        {
            var members = json.Members(value, "a stage", ["stage", "summary", "variables"]);
            return new(
                json.Text(members.Required("stage")),
                json.Text(members.Required("summary")),
                numbers.Whole(members.Required("variables"), "variables"));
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
