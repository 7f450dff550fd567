using System.CommandLine;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class ReportCommand : LinealCommand
{
    private readonly Argument<string[]> sources;
    private readonly ReportFlags reports;

    public ReportCommand()
        : base("report", "Merge the shards of a campaign into one report.")
    {
        sources = With(
            new Argument<string[]>("SHARDS") { Description = "The shards' JSON reports, or folders to search for them.", Arity = ArgumentArity.OneOrMore });
        reports = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) =>
        reports.Publish(CampaignReport.ReadShards(parsed.GetValue(sources)!), parsed, terminal);
}
