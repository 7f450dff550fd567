using System.CommandLine;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>Where a campaign's reports go.</summary>
internal sealed class ReportFlags
{
    public const string UsualFolder = "lineal-findings";

    private readonly Option<bool> json = Flag.Json();
    private readonly Option<string?> folder = Flag.Path("--out", $"The folder for findings and reports. The default is {UsualFolder}.", "DIR");
    private readonly Option<string?> html = Flag.Path("--html", "Where the page goes, if not into that folder.");
    private readonly Option<string?> junit = Flag.Path("--junit", "Where the JUnit XML goes, if not into that folder.");

    public ReportFlags(Command command) => Array.ForEach<Option>([json, folder, html, junit], command.Add);

    public bool IsJson(ParseResult parsed) => parsed.GetValue(json);

    public string Folder(ParseResult parsed) => parsed.GetValue(folder) ?? UsualFolder;

    /// <summary>Saves the three reports and prints the summary, and gives the exit status.</summary>
    public ExitStatus Publish(CampaignReport report, ParseResult parsed, Terminal terminal)
    {
        var saved = report.SaveJson(Folder(parsed));
        var page = parsed.GetValue(html) ?? Path.ChangeExtension(saved, "html");
        PlainText.Write(page, report.ToHtml());
        PlainText.Write(parsed.GetValue(junit) ?? Path.ChangeExtension(saved, "xml"), report.ToJUnit());
        if (IsJson(parsed))
        {
            terminal.Out.WriteLine(report.ToJson());
        }
        else
        {
            terminal.Say(report.ToString(), "", $"report: {page}");
        }

        return ExitStatuses.Of(failed: report.HasFailed, undecided: !report.IsComplete || report.Verdicts[Verdict.Undecided] > 0);
    }
}
