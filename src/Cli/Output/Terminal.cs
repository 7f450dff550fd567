using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>The streams of one run. All text for people passes through here, so none of it can steer the terminal.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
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
        if (json)
        {
            Out.WriteLine(report.ToJson());
        }
        else
        {
            Out.Write($"{report}\n");
        }

        return ExitStatuses.Of(report.HasFailed, report.IsUndecided);
    }
}
