using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>The replies of the solver protocol.</summary>
internal static class JsonReply
{
    /// <summary>The names of <see cref="ReplyStatus"/>, in its order. The last two appear only in saved findings.</summary>
    private static readonly string[] Statuses = ["solved", "no-solution", "failed", "crashed", "timed-out"];

    private static readonly string[] Keys = ["id", "status", "z", "message", "chatter"];

    public static string Name(ReplyStatus status) => Statuses[(int)status];

    public static SolverReply Read(Source source)
    {
        using var json = new JsonSource(source);
        return Read(json, json.Members(json.Root, "a reply", Keys, ignoreOthers: true));
    }

    /// <summary>
    /// The reply to a problem, if this line of a solver's output holds it. Chatter without a line break may come first.
    /// Anything else is chatter, but an object with the right id, a status and a broken form is an error in the adapter.
    /// </summary>
    public static SolverReply? Find(string line, long id)
    {
        const int MostBraces = 16;
        for (int start = line.IndexOf('{'), tries = 0; start >= 0 && tries < MostBraces; start = line.IndexOf('{', start + 1), tries++)
        {
            var end = line.LastIndexOf('}') + 1;
            using var json = end > start ? TryParse(line[start..end]) : null;
            if (json is not null && json.Root.TryGetProperty("status", out _) && json.Root.TryGetProperty("id", out var stated)
                && ExactNumber.TryParse(json.Text(stated), out var number, out _) && number == id)
            {
                return Read(json, json.Members(json.Root, "a reply", Keys, ignoreOthers: true));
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

    private static JsonSource? TryParse(string text)
    {
        try
        {
            return new(new("the solver's reply", Encoding.UTF8.GetBytes(text)));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static SolverReply Read(JsonSource json, JsonMembers members)
    {
        var status = (ReplyStatus)Array.IndexOf(Statuses, json.Choice(members.Required("status"), "status", Statuses));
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
