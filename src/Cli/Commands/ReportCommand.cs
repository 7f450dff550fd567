using System.CommandLine;
using Lineal.Formats;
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

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var parts = parsed.GetValue(sources)!.SelectMany(Find)
            .DistinctBy(Path.GetFullPath)
            .Select(path => (Path: path, Report: JsonReport.Read(path)))
            .ToList();
        var (first, owners) = (parts[0], new Dictionary<Shard, string>());
        var count = first.Report.Shards[0].Count;
        foreach (var (path, report) in parts)
        {
            if (report.Setup != first.Report.Setup || report.Shards.Any(shard => shard.Count != count))
            {
                throw new InputException(
                    path,
                    null,
                    $"it is not of the same campaign as {first.Path}: the solver, the problems, the judging or the number of shards differ");
            }

            if (report.Shards.FirstOrDefault(shard => !owners.TryAdd(shard, path)) is { Count: > 0 } repeated)
            {
                throw new InputException(path, null, $"shard {repeated} is in {owners[repeated]} too. Name the files to merge");
            }
        }

        // A part of a campaign must not pass for the whole.
        var missing = Enumerable.Range(1, count)
            .Select(index => new Shard(index, count))
            .Where(shard => !owners.ContainsKey(shard))
            .Take(10)
            .ToList();
        return missing.Count == 0
            ? reports.Publish(CampaignReport.Merge([.. parts.Select(part => part.Report)]), parsed, terminal)
            : throw new UsageException($"the campaign is not whole. Missing: shard {string.Join(", ", missing)}");
    }

    private static IEnumerable<string> Find(string source) =>
        !Directory.Exists(source) ? [source]
        : Directory.GetFiles(source, "shard-*-of-*.json", SearchOption.AllDirectories) is [_, ..] shards ? shards.Order(StringComparer.Ordinal)
        : Directory.GetFiles(source, "report*.json") is [var only] ? [only]
        : throw new InputException(source, null, "it holds no shards, and not exactly one report. Name the files to merge");
}
