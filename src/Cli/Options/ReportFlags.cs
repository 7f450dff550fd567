using System.CommandLine;
using System.Text.Json.Nodes;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>Where a campaign's reports go.</summary>
internal sealed class ReportFlags
{
    private readonly Option<bool> json = Flag.Json();
    private readonly Option<string?> html = Flag.Path("--html", "Where the page goes, if not into that folder.");
    private readonly Option<string?> junit = Flag.Path("--junit", "Where the JUnit XML goes, if not into that folder.");
    private readonly OutputFolderFlags output;

    public ReportFlags(Command command)
    {
        Array.ForEach<Option>([json, Flag.WithText()], command.Add);
        output = new(command);
        Array.ForEach<Option>([html, junit], command.Add);
    }

    public bool IsJson(ParseResult parsed) => parsed.GetValue(json);

    public string? Folder(ParseResult parsed) => output.Folder(parsed);

    /// <summary>Saves the three reports and prints the summary, and gives the exit status.</summary>
    public ExitStatus Publish(CampaignReport report, ParseResult parsed, Terminal terminal)
    {
        var saved = Folder(parsed) is { } folder ? report.SaveJson(folder) : null;
        var page = parsed.GetValue(html) ?? Path.ChangeExtension(saved, "html");
        Save(page, report.ToHtml);
        Save(parsed.GetValue(junit) ?? Path.ChangeExtension(saved, "xml"), report.ToJUnit);
        if (!IsJson(parsed))
        {
            terminal.Say(page is null ? [report.ToString()] : [report.ToString(), "", $"report: {page}"]);
        }
        else if (terminal.AddsText)
        {
            terminal.Json(WithTexts(report, page));
        }
        else
        {
            terminal.Out.WriteLine(report.ToJson());
        }

        return ExitStatuses.Of(failed: report.HasFailed, undecided: !report.IsComplete || report.Verdicts[Verdict.Undecided] > 0);
    }

    private static void Save(string? path, Func<string> text)
    {
        if (path is not null)
        {
            PlainText.Write(path, text());
        }
    }

    private static JsonObject WithTexts(CampaignReport report, string? page)
    {
        var line = Terminal.WithText(report.ToJson(), report.ToString());
        line["page"] = page;
        foreach (var (entry, finding) in line["findings"]!.AsArray().Zip(report.Findings))
        {
            entry!["text"] = finding.ToString();
        }

        return line;
    }
}
