using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>The streams of one run. All text for people passes through here, so none of it can steer the terminal.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    public void Say(params IEnumerable<string> lines) =>
        Out.Write(string.Concat(lines.Select(line => PlainText.Printable(line, keepLines: true) + "\n")));

    public void Json(Action<Utf8JsonWriter> writeMembers) => Out.WriteLine(JsonLine.Object(writeMembers));

    public void Complain(string message) => Error.WriteLine($"lineal: {PlainText.Printable(message, keepLines: true)}");

    public void ErrorLine(string? file, string message) => Json(writer =>
    {
        writer.WriteOptional("file", file);
        writer.WriteString("status", "error");
        writer.WriteString("message", message);
    });

    /// <summary>Reads a file, or standard input for <c>-</c>.</summary>
    public T Read<T>(string path, Func<string, T> fromFile, Func<Stream, string, T> fromStream) =>
        path == "-" ? fromStream(OpenInput(), path) : fromFile(path);
}
