using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>The streams of one run. All text for people passes through here, so none of it can steer the terminal.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    /// <summary>Whether a report's JSON carries its text too, for a program that shows both.</summary>
    public bool AddsText { get; init; }

    /// <summary>A report's JSON with its text as one more field.</summary>
    public static JsonObject WithText(string json, string text)
    {
        var line = JsonNode.Parse(json)!.AsObject();
        line["text"] = text;
        return line;
    }

    /// <summary>The reply in a file, or for "-" on standard input.</summary>
    public SolverReply ReadReply(string path) => path == "-" ? SolverReply.ReadStream(OpenInput(), path) : SolverReply.Read(path);

    public void Say(params IEnumerable<string> lines) =>
        Out.Write(string.Concat(lines.Select(line => PlainText.Printable(line, keepLines: true) + "\n")));

    public void Json(JsonObject line) => Out.WriteLine(line.ToJsonString(new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));

    public void Complain(string message) => Error.WriteLine($"lineal: {PlainText.Printable(message, keepLines: true)}");

    public void ErrorLine(string? file, string message) =>
        Json(file is null ? new() { ["status"] = "error", ["message"] = message } : new() { ["file"] = file, ["status"] = "error", ["message"] = message });

    /// <summary>Prints a report, and gives its exit status.</summary>
    public ExitStatus Show(Report report, bool json)
    {
        report.Remarks.ToList().ForEach(Complain);
        if (!json)
        {
            Out.Write($"{report}\n");
        }
        else if (AddsText)
        {
            Json(WithText(report.ToJson(), report.ToString()));
        }
        else
        {
            Out.WriteLine(report.ToJson());
        }

        return ExitStatuses.Of(report.HasFailed, report.IsUndecided);
    }
}
