using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lineal.Formats;

/// <summary>The replies of the solver protocol.</summary>
internal static partial class JsonReply
{
    /// <summary>The names of <see cref="ReplyStatus"/>, in its order. The last two appear only in saved findings.</summary>
    private static readonly string[] Statuses = ["solved", "no-solution", "failed", "crashed", "timed-out"];

    private static readonly string[] Keys = ["id", "status", "z", "message", "chatter"];

    public static string Name(ReplyStatus status) => Statuses[(int)status];

    public static SolverReply Read(Source source)
    {
        using var json = new JsonSource(source);
        return Read(json, json.Members(json.Root, "a reply", Keys, ignoreOthers: true), Statuses);
    }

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
                return Read(json, json.Members(json.Root, "a reply", Keys, ignoreOthers: true), Statuses[..^2]);
            }
        }

        return null;
    }

    public static void WriteMembers(Utf8JsonWriter writer, SolverReply reply)
    {
        writer.WriteString("status", Name(reply.Status));
        if (reply.Status == ReplyStatus.Solved)
        {
            writer.WriteList("z", reply.Z, value => writer.WriteRawValue(double.IsFinite(value) ? Text(value) : $"\"{Text(value)}\""));
        }

        writer.WriteOptional("message", reply.Message);
        writer.WriteOptional("chatter", reply.Chatter);

        static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture);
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

    private static SolverReply Read(JsonSource json, JsonMembers members, string[] statuses)
    {
        var status = (ReplyStatus)Array.IndexOf(Statuses, json.Choice(members.Required("status"), "status", statuses));
        List<double> z = status == ReplyStatus.Solved ? [.. json.Items(members.Required("z"), "z").Select(item => Double(json, item))] : [];
        return new(status, z, members.Optional("message") is { } message ? json.Text(message) : null)
        {
            Chatter = members.Optional("chatter") is { } chatter ? json.Text(chatter) : null,
        };
    }

    /// <summary>The double that the solver printed. Many JSON writers print NaN as null.</summary>
    private static double Double(JsonSource json, JsonElement item)
    {
        if (item.ValueKind == JsonValueKind.Number && item.TryGetDouble(out var plain))
        {
            return plain;
        }

        var text = json.Text(item);
        return item.ValueKind == JsonValueKind.Null || text.TrimStart('-', '+').StartsWith("nan", StringComparison.OrdinalIgnoreCase) ? double.NaN
            : Numerals.InfinitySign(text) is not 0 and var sign ? sign * double.PositiveInfinity
            : Numerals.Parse(text, NumberReading.Exact, out var value) is { } cause ? throw json.Error(item, $"in z, {cause}")
            : ExactNumber.ToDouble(value);
    }
}
