using System.Text.Json;

namespace Lineal.Formats;

/// <summary>The members of one JSON object. A null counts as left out.</summary>
internal sealed class JsonMembers(JsonSource json, JsonElement owner, string what, Dictionary<string, JsonElement> members)
{
    public JsonElement? Optional(string key) => members.TryGetValue(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public JsonElement Required(string key) => Optional(key) ?? throw json.Error(owner, $"{what} needs the key '{key}'");

    /// <summary>Refuses a file from a later release, which might mean something else.</summary>
    public void RequireKnownFormat()
    {
        if (Optional("format") is { } format && json.Text(format) is not ("1" or "1.0"))
        {
            throw json.Error(format, $"format {PlainText.Quote(json.Text(format))} is not one that this release reads; it reads format 1");
        }
    }
}
