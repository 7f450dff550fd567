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

    /// <summary>The answer, with any stages of its derivation and any conditions of its piece. A field that nothing would check is refused.</summary>
    internal static (Answer Answer, List<StatedStage>? Stages, List<Assumption>? Piece) From(Source source, ProblemFile? file)
    {
        using var json = new JsonSource(source);
        json.Members(json.Root, "an answer", ["format"], ignoreOthers: true).RequireKnownFormat();
        var parts = new Parts(json, new(json, NumberReading.Exact), file);
        var (answer, members) = parts.Answer(json.Root, isNearby: false);
        AnswerFields.RequireForm(json, members, file);
        ContactList.RequireTrue(json, members, answer, file?.Problem);
        AnswerFields.RequireNames(json, members, file);
        return (answer, OptionalList("stages", parts.Stage), OptionalList("conditions", parts.Assumption));

        List<T>? OptionalList<T>(string key, Func<JsonElement, T> read) => members.Optional(key) is { } list ? [.. json.Items(list, key).Select(read)] : null;
    }

    private sealed class Parts(JsonSource json, JsonNumbers numbers, ProblemFile? file)
    {
        public (Answer Answer, JsonMembers Members) Answer(JsonElement value, bool isNearby)
        {
            var header = json.Members(value, isNearby ? "nearby" : "an answer", ["status", "cases"], ignoreOthers: true);
            string[] statuses = isNearby ? ["solved", "no-solution"] : ["solved", "no-solution", "outside-class", "time-limit"];
            var status = json.Choice(header.Required("status"), "status", statuses);
            var members = AnswerFields.Of(json, value, status, hasCases: header.Optional("cases") is not null, isNearby, file?.Problem.Kind);
            Answer answer = status switch
            {
                "solved" => Solution(members, file?.Maximises),
                "no-solution" when members.Optional("cases") is { } cases => new NoSolutionByCases([.. json.Items(cases, "cases").Select(Case)]),
                "no-solution" => new NoSolution(Required(members, "direction"), Multipliers(members), Optional(members, "point")),
                "outside-class" => new OutsideClass(Required(members, "witness")),
                _ => new OutOfTime { Length = members.Optional("length") is { } length ? Length(length) : null },
            };
            AnswerFields.RequireOutcome(json, members, answer);
            return (members.Optional("nearby") is { } nearby ? answer with { Nearby = Nearby(nearby) } : answer, members);
        }

        public RationalVector Required(JsonMembers members, string key) => numbers.LongVector(members.Required(key), key);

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
                ConvexUpToRounding = members.Optional("convexUpToRounding") is { } claim ? UpToRounding(claim) : null,
            };
        }

        public Multipliers Multipliers(JsonMembers owner) => owner.Optional("multipliers") is { } value ? Lists(value, "multipliers") : new([], [], [], []);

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

        public Assumption Assumption(JsonElement value)
        {
            var members = json.Members(value, "an assumption", ["list", "index", "zero"]);
            var kind = (InequalityKind)Array.IndexOf(InequalityLists, json.Choice(members.Required("list"), "list", InequalityLists));
            return new(
                new(kind, numbers.Whole(members.Required("index"), "index")),
                json.Choice(members.Required("zero"), "zero", "slack", "multiplier") == "slack");
        }

        private Multipliers Lists(JsonElement value, string what)
        {
            var lists = json.Members(value, what, ["B", "H", "lower", "upper"]);
            return new(Optional(lists, "B") ?? [], Optional(lists, "H") ?? [], Optional(lists, "lower") ?? [], Optional(lists, "upper") ?? []);
        }

        private NearbyAnswer Nearby(JsonElement value)
        {
            var (answer, members) = Answer(value, isNearby: true);
            return new(Change(members), answer);
        }

        private ConvexUpToRounding UpToRounding(JsonElement value)
        {
            var members = json.Members(value, "convexUpToRounding", ["change", "gap", "cuts"]);
            return new(Change(members))
            {
                Gap = members.Optional("gap") is { } gap ? numbers.Number(gap, "gap") : (Rational?)null,
                Cuts = members.Optional("cuts") is { } cuts ? [.. json.Items(cuts, "cuts").Select(cut => Lists(cut, "a cut"))] : [],
            };
        }

        private RationalVector Change(JsonMembers owner) => Required(json.Members(owner.Required("change"), "change", ["diagonal"]), "diagonal");
    }
}
