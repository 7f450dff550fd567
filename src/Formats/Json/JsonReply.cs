using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lineal.Formats;

/// <summary>The replies of the solver protocol.</summary>
internal static partial class JsonReply
{
    /// <summary>A saved finding may have either. An adapter may state a crash that it caught, such as an exception.</summary>
    private static readonly Dictionary<string, ReplyStatus> Silences =
        new(StringComparer.OrdinalIgnoreCase) { ["crashed"] = ReplyStatus.Crashed, ["timed-out"] = ReplyStatus.TimedOut };

    public static string Status(SolverReply reply) => (reply.Status, reply.Kind) switch
    {
        (ReplyStatus.Solved, _) => "solved",
        (ReplyStatus.NoSolution, NoSolutionKind.Infeasible) => "infeasible",
        (ReplyStatus.NoSolution, NoSolutionKind.Unbounded) => "unbounded",
        (ReplyStatus.NoSolution, _) => "no-solution",
        (ReplyStatus.Failed, _) => "failed",
        (ReplyStatus.Skipped, _) => "skipped",
        (ReplyStatus.Crashed, _) => "crashed",
        _ => "timed-out",
    };

    public static SolverReply Read(JsonSource json) => Read(json, isSaved: true);

    /// <summary>
    /// The reply to a problem, if this line of a solver's output holds it. Chatter may stand on either side of it.
    /// Anything else is chatter, but an object with the right id, a status and a broken form is an error in the adapter.
    /// </summary>
    public static SolverReply? Find(string line, long id)
    {
        const int MostObjects = 1000;
        foreach (var start in ObjectStart().Matches(line).Take(MostObjects).Select(match => match.Index))
        {
            using var json = TryParse(line[start..ObjectEnd(line, start)], id);
            if (json is not null)
            {
                return Read(json, isSaved: false);
            }
        }

        return null;
    }

    public static void WriteMembers(Utf8JsonWriter writer, SolverReply reply)
    {
        writer.WriteString("status", Status(reply));
        if (reply.Status == ReplyStatus.Solved)
        {
            writer.WriteList("z", reply.Z, WriteDouble);
        }

        if (reply.Dual is { } dual)
        {
            writer.WriteObject("dual", () => dual.ToList().ForEach(list => writer.WriteList(list.Name, list.Values, WriteDouble)));
        }
        else if (reply.Multipliers is { } multipliers)
        {
            var stated = multipliers.Lists.Where(list => list.Values.Count > 0).ToList();
            writer.WriteObject("multipliers", () => stated.ForEach(list => writer.WriteList(list.Key, list.Values, WriteDouble)));
        }

        if (reply.Objective is { } objective)
        {
            writer.WritePropertyName("objective");
            WriteDouble(objective);
        }

        writer.WriteOptional("message", reply.Message);
        writer.WriteOptional("chatter", reply.Chatter);

        void WriteDouble(double value)
        {
            var text = value.ToString("R", CultureInfo.InvariantCulture);
            writer.WriteRawValue(double.IsFinite(value) ? text : $"\"{text}\"");
        }
    }

    [GeneratedRegex("\\{\\s*\"")]
    private static partial Regex ObjectStart();

    /// <summary>Just past the brace that closes an object, or past the one that opens it if none does.</summary>
    private static int ObjectEnd(string line, int start)
    {
        var (depth, isInString) = (0, false);
        for (var at = start; at < line.Length; at += isInString && line[at] == '\\' ? 2 : 1)
        {
            isInString ^= line[at] == '"';
            depth += isInString ? 0 : line[at] == '{' ? 1 : line[at] == '}' ? -1 : 0;
            if (depth == 0)
            {
                return at + 1;
            }
        }

        return start + 1;
    }

    /// <summary>The object, if it is JSON and has a status and this id.</summary>
    private static JsonSource? TryParse(string text, long id)
    {
        JsonSource? json = null;
        try
        {
            json = new(new("the solver's reply", Encoding.UTF8.GetBytes(text)));
            var members = json.Members(json.Root, "a reply", ["id", "status"], ignoreOthers: true);
            if (members.Optional("status") is not null && members.Optional("id") is { } stated
                && ExactNumber.TryParse(json.Text(stated), out var number, out _) && number == id)
            {
                return json;
            }
        }
        catch (InputException)
        {
            // It is chatter that only looks like JSON.
        }

        json?.Dispose();
        return null;
    }

    private static SolverReply Read(JsonSource json, bool isSaved)
    {
        var members = json.Members(json.Root, "a reply", ReplyKeys.Known, ignoreOthers: true);
        var place = members.Required("status");
        var status = new PrintedStatus(json.Text(place));
        var reply = Silences.TryGetValue(status.Words, out var silence) && (isSaved || silence == ReplyStatus.Crashed) ? new(silence, [], null)
            : status.Claim is null ? throw json.Error(place, status.UnknownCause)
            : status.ToReply(() => Solution(json, members, status));
        var unknownKeys = ReplyKeys.Warnings(json).ToList();
        return reply with
        {
            Message = members.Optional("message") is { } message ? json.Text(message) : reply.Message,
            Chatter = members.Optional("chatter") is { } chatter ? json.Text(chatter) : null,
            SolverName = SolverName(json),
            Warnings = [.. reply.Warnings, .. unknownKeys],
            HasUnknownKeys = unknownKeys.Count > 0,
        };
    }

    /// <summary>An adapter may use this key for something of its own, so a value that is no string is passed over.</summary>
    private static string? SolverName(JsonSource json)
    {
        try
        {
            var name = json.Members(json.Root, "a reply", [ReplyKeys.Solver], ignoreOthers: true).Optional(ReplyKeys.Solver);
            return name is { ValueKind: JsonValueKind.String } text && !string.IsNullOrWhiteSpace(json.Text(text)) ? json.Text(text) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>An adapter may use the optional keys for something of its own. That spoils no reply, and the user is told.</summary>
    private static SolverReply Solution(JsonSource json, JsonMembers members, PrintedStatus status)
    {
        var point = members.Optional("z") ?? members.Optional("x")
            ?? throw json.Error(json.Root, $"{status.NoPointCause}: the reply needs the key 'z'");
        var reply = SolverReply.Solved(Doubles(json, point, "z"));
        reply = WithOptional(reply, "multipliers", value => reply with { Multipliers = Multipliers(json, value) });
        reply = WithOptional(reply, "dual", value => reply with { Dual = Dual(json, value) });
        return WithOptional(reply, "objective", value => reply with { Objective = Double(json, value, "objective") });

        SolverReply WithOptional(SolverReply without, string key, Func<JsonElement, SolverReply> add)
        {
            try
            {
                return members.Optional(key) is { } value ? add(value) : without;
            }
            catch (InputException error)
            {
                return without with { Unread = $"the reply's '{key}' was not judged: {error.Cause}" };
            }
        }
    }

    private static ReplyMultipliers Multipliers(JsonSource json, JsonElement value)
    {
        var lists = json.Members(value, "multipliers", ["B", "H", "lower", "upper"]);
        return new() { B = List("B"), H = List("H"), Lower = List("lower"), Upper = List("upper") };

        List<double> List(string key) => lists.Optional(key) is { } list ? Doubles(json, list, $"multipliers.{key}") : [];
    }

    /// <summary>R and Octave write a list of one entry as a number, and SciPy has each list under the key marginals.</summary>
    private static List<DualList> Dual(JsonSource json, JsonElement value)
    {
        return value.ValueKind == JsonValueKind.Object
            ? [.. value.EnumerateObject().Select(member => new DualList(json.Key(member), Values(member.Value, $"dual.{json.Key(member)}")))]
            : throw json.Error(value, "dual must be an object, with the solver's own name for each list");

        List<double> Values(JsonElement list, string what) => list.ValueKind switch
        {
            JsonValueKind.Null => [],
            JsonValueKind.Array => Doubles(json, list, what),
            JsonValueKind.Object => Values(json.Members(list, what, ["marginals"], ignoreOthers: true).Required("marginals"), what),
            _ => [Double(json, list, what)],
        };
    }

    private static List<double> Doubles(JsonSource json, JsonElement list, string what) =>
        [.. json.Items(list, what).Select(item => Double(json, item, what))];

    /// <summary>The double that the solver printed. Many JSON writers print NaN as null, and R's print "NA".</summary>
    private static double Double(JsonSource json, JsonElement item, string what)
    {
        if (item.ValueKind == JsonValueKind.Number && item.TryGetDouble(out var plain))
        {
            return plain;
        }

        var text = json.Text(item);
        return item.ValueKind == JsonValueKind.Null || text.TrimStart('-', '+').StartsWith("nan", StringComparison.OrdinalIgnoreCase) ? double.NaN
            : Numerals.GapOf(text) is { } gap ? Numerals.ToDouble(gap)
            : Numerals.Parse(text, NumberReading.Exact, out var value) is { } cause ? throw json.Error(item, $"in {what}, {cause}")
            : ExactNumber.ToDouble(value);
    }
}
