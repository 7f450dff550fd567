using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Writes JSON on one line.</summary>
internal static class JsonLine
{
    // The relaxed encoder still escapes quotes and control characters. No JSON is ever placed in HTML unencoded.
    private static readonly JsonWriterOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, Readable))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static string Object(Action<Utf8JsonWriter> writeMembers) => Of(writer => writer.WriteObject(null, () => writeMembers(writer)));

    /// <summary>An object under a key, or as an item if the key is null.</summary>
    public static void WriteObject(this Utf8JsonWriter writer, string? key, Action writeMembers)
    {
        if (key is not null)
        {
            writer.WritePropertyName(key);
        }

        writer.WriteStartObject();
        writeMembers();
        writer.WriteEndObject();
    }

    public static void WriteList<T>(this Utf8JsonWriter writer, string key, IEnumerable<T> items, Action<T> writeItem)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
        {
            writeItem(item);
        }

        writer.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter writer, string key, IEnumerable<T> items, Action<T> writeMembers) =>
        writer.WriteList(key, items, item => writer.WriteObject(null, () => writeMembers(item)));

    /// <summary>Exact values as strings. A null vector is left out.</summary>
    public static void WriteVector(this Utf8JsonWriter writer, string key, RationalVector? vector)
    {
        if (vector is not null)
        {
            writer.WriteList(key, vector.ToStrings(), writer.WriteStringValue);
        }
    }

    /// <summary>A null is left out.</summary>
    public static void WriteOptional(this Utf8JsonWriter writer, string key, string? value)
    {
        if (value is not null)
        {
            writer.WriteString(key, value);
        }
    }
}
