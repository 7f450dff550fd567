using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>A parsed JSON file that can say where each value stands. It may have comments, trailing commas, bare words such as NaN, and a Markdown fence.</summary>
internal sealed class JsonSource : IDisposable
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Nesting };
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create(" \t\r\n,:[]{}\""u8);

    private readonly Source source;
    private readonly JsonDocument document;
    private readonly ReadOnlyMemory<byte> parsed;

    // The offsets, in the parsed text, of the quotes that were put around bare words.
    private readonly List<int> addedQuotes = [];

    public JsonSource(Source source)
    {
        (this.source, parsed) = (source, Unfenced(source.Utf8));
        RequireModestLists();
        try
        {
            try
            {
                document = JsonDocument.Parse(parsed, Lenient);
            }
            catch (JsonException error) when (!IsTooDeep(error))
            {
                parsed = QuoteBareWords(parsed.Span);
                document = JsonDocument.Parse(parsed, Lenient);
            }
        }
        catch (JsonException error)
        {
            var cause = IsTooDeep(error)
                ? $"it is nested past the limit of {Limits.Nesting} levels"
                : $"this is not JSON: {error.Message.Split(" LineNumber:")[0].TrimEnd('.')}";
            throw Error(LineStart(error.LineNumber ?? 0) + (int)(error.BytePositionInLine ?? 0), cause);
        }
    }

    /// <summary>Whether the text starts as a JSON object does: with a brace, after any comments. Python's dictionaries have other quotes.</summary>
    public static bool HoldsAnObject(Source source)
    {
        var text = Unfenced(source.Utf8).Span.TrimStart(" \t\r\n"u8);
        while (text is [(byte)'/', ..] && Opaque(text) > 0)
        {
            text = text[Opaque(text)..].TrimStart(" \t\r\n"u8);
        }

        return text is [(byte)'{', .. var inside] && inside.TrimStart(" \t\r\n"u8) is not [(byte)'\'', ..];
    }

    public JsonElement Root => document.RootElement;

    public InputException Error(JsonElement place, string cause)
    {
        parsed.Span.Overlaps(JsonMarshal.GetRawUtf8Value(place), out var offset);
        return Error(offset, cause);
    }

    /// <summary>The text of a string, or of any other value as it is written.</summary>
    public string Text(JsonElement value) =>
        Unescaped(value, () => value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText());

    public string Key(JsonProperty member) => Unescaped(member.Value, () => member.Name).Trim();

    /// <summary>The members of an object, under the known keys. A key may be in another letter case if only one known key fits.</summary>
    public JsonMembers Members(JsonElement value, string what, string[] keys, bool ignoreOthers = false)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            throw Error(value, $"{what} must be an object, in braces");
        }

        var members = new Dictionary<string, JsonElement>();
        foreach (var member in value.EnumerateObject())
        {
            var name = Key(member);
            var fits = keys.Contains(name) ? [name] : Array.FindAll(keys, key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (fits is [var key] ? !members.TryAdd(key, member.Value) : !ignoreOthers)
            {
                throw Error(
                    member.Value,
                    fits is [_]
                        ? $"the key '{fits[0]}' is given twice"
                        : $"{what} has no key {PlainText.Quote(name)}. Its keys are {string.Join(", ", keys)}");
            }
        }

        return new(this, value, what, members);
    }

    /// <summary>Which of some words a value is, in any letter case.</summary>
    public string Choice(JsonElement value, string what, params string[] words) =>
        Array.Find(words, word => word.Equals(Text(value).Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw Error(value, $"{what} must be {string.Join(" or ", words)}, not {PlainText.Quote(Text(value))}");

    public JsonElement.ArrayEnumerator Items(JsonElement value, string what) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray() : throw Error(value, $"{what} must be a list, in square brackets");

    public void Dispose() => document.Dispose();

    /// <summary>The text with spaces for a Markdown fence around the whole of it, so that every offset stays.</summary>
    private static ReadOnlyMemory<byte> Unfenced(ReadOnlyMemory<byte> text)
    {
        var trimmed = text.Span.Trim(" \t\r\n"u8);
        var opening = trimmed.IndexOf((byte)'\n');
        if (opening < 0 || !trimmed.EndsWith("```"u8) || Encoding.UTF8.GetString(trimmed[..opening]).TrimEnd() is not ("```" or "```json"))
        {
            return text;
        }

        var blanked = text.ToArray();
        blanked.AsSpan(text.Span.IndexOf("```"u8), opening).Fill((byte)' ');
        blanked.AsSpan(text.Span.LastIndexOf("```"u8), 3).Fill((byte)' ');
        return blanked;
    }

    private static bool IsTooDeep(JsonException error) => error.Message.Contains("maximum configured depth", StringComparison.Ordinal);

    /// <summary>The length of the string or comment that starts here, or 0.</summary>
    private static int Opaque(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'/', (byte)'/' or (byte)'*', ..])
        {
            var close = text[1] == '/' ? text[2..].IndexOfAny("\r\n"u8) : text[2..].IndexOf("*/"u8);
            return close < 0 ? text.Length : close + (text[1] == '/' ? 2 : 4);
        }

        var end = text[0] == '"' ? 1 : 0;
        while (end > 0 && end < text.Length && text[end++] != '"')
        {
            end += text[end - 1] == '\\' ? 1 : 0;
        }

        return Math.Min(end, text.Length);
    }

    /// <summary>Counts the commas between brackets before anything is parsed, so that a list past the limit costs no memory.</summary>
    private void RequireModestLists()
    {
        var text = parsed.Span;
        foreach (var run in (text.Length > 2 * Limits.Dimension ? text : []).SplitAny("[]{}"u8))
        {
            if (text[run].Count((byte)',') > Limits.Dimension)
            {
                throw Error(run.Start.Value, $"this list {Limits.DimensionCause}");
            }
        }
    }

    private string Unescaped(JsonElement place, Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error(place, "a \\u escape here is half of a character");
        }
    }

    private InputException Error(int offset, string cause) => source.ErrorAtByte(offset - addedQuotes.Count(quote => quote < offset), cause);

    private int LineStart(long line)
    {
        var start = 0;
        for (; line > 0; line--)
        {
            start += parsed.Span[start..].IndexOf((byte)'\n') + 1;
        }

        return start;
    }

    /// <summary>Python writes NaN and -Infinity bare, and people type 1/3 or .5. As strings, all of them reach the number parser.</summary>
    private ReadOnlyMemory<byte> QuoteBareWords(ReadOnlySpan<byte> text)
    {
        var quoted = new ArrayBufferWriter<byte>(text.Length + 64);
        while (!text.IsEmpty)
        {
            var length = Delimiters.Contains(text[0]) || text[0] == '/' ? Math.Max(Opaque(text), 1) : 0;
            var isBare = length == 0;
            while (isBare && length < text.Length && !Delimiters.Contains(text[length]) && (text[length] != '/' || Opaque(text[length..]) == 0))
            {
                length++;
            }

            var piece = text[..length];
            if (isBare && !piece.SequenceEqual("null"u8) && !piece.SequenceEqual("true"u8) && !piece.SequenceEqual("false"u8))
            {
                addedQuotes.AddRange(quoted.WrittenCount, quoted.WrittenCount + length + 1);
                piece = (byte[])[(byte)'"', .. piece, (byte)'"'];
            }

            quoted.Write(piece);
            text = text[length..];
        }

        return quoted.WrittenMemory;
    }
}
