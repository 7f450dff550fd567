using System.Buffers;
using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>One solver call, as a hook recorded it. The problem and the reply are the texts of files that Lineal reads.</summary>
/// <param name="Solver">The function that was called.</param>
/// <param name="Place">The file and line of the call, if they are known.</param>
/// <param name="Tolerance">The solver's own tolerance for this call, if it has one.</param>
/// <param name="Problem">The problem, unless the hook skipped it.</param>
internal sealed record RecordedCall(string Solver, string? Place, string? Tolerance, string? Problem)
{
    /// <summary>The reply, or null if the call was skipped or never returned.</summary>
    public string? Reply { get; init; }

    /// <summary>Why the hook skipped it.</summary>
    public string? Skipped { get; init; }

    /// <summary>What the hook knows that may explain a fault.</summary>
    public string? Note { get; init; }
}

/// <summary>
/// Reads the log of calls while the hooks write it. Each call is two lines of JSON with one id: the problem, before the solver can
/// change or lose it, and then the reply. Only the calls that are under way are kept in memory.
/// </summary>
internal sealed class CallLog(string path) : IDisposable
{
    private readonly FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
    private readonly ArrayBufferWriter<byte> line = new();
    private readonly OrderedDictionary<string, RecordedCall> open = [];
    private long lines;

    /// <summary>The calls that have started and not returned.</summary>
    public IEnumerable<RecordedCall> Open => open.Values;

    /// <summary>The part of the log that has been read.</summary>
    public double PartRead => (double)file.Position / Math.Max(1, file.Length);

    /// <summary>The next call that has returned, or null if the log has none yet.</summary>
    public RecordedCall? Next()
    {
        for (int next; (next = file.ReadByte()) >= 0;)
        {
            if (next != '\n')
            {
                line.Write([(byte)next]);
            }
            else if (TakeLine() is { } call)
            {
                return call;
            }
        }

        return null;
    }

    public void Dispose() => file.Dispose();

    private RecordedCall? TakeLine()
    {
        lines++;
        try
        {
            using var json = line.WrittenSpan.Trim(" \t\r"u8).IsEmpty ? null : JsonDocument.Parse(line.WrittenMemory);
            return json is null ? null : Take(json.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // A process that is killed in the middle of a line spoils that line alone.
            return new("unknown", Place: null, Tolerance: null, Problem: null) { Skipped = $"line {lines} of the log of calls is damaged" };
        }
        finally
        {
            line.ResetWrittenCount();
        }
    }

    private RecordedCall? Take(JsonElement entry)
    {
        var id = Text("id") ?? "";
        if (Text("solver") is { } solver)
        {
            var call = new RecordedCall(PlainText.Printable(solver), Text("at"), Json("tolerance"), Json("problem"))
            {
                Skipped = Text("skipped"),
                Note = Text("note"),
            };
            if (call.Problem is null)
            {
                return call with { Skipped = call.Skipped ?? "it has no problem" };
            }

            open[id] = call;
            return null;
        }

        return open.Remove(id, out var started)
            ? started with { Reply = Json("reply"), Skipped = Text("skipped") }
            : throw new JsonException("A reply has no call.");

        JsonElement? Member(string key) => entry.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

        string? Text(string key) => Member(key)?.GetString();

        string? Json(string key) => Member(key)?.GetRawText();
    }
}
