using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The saved reports of a campaign's shards.</summary>
internal static class ShardFiles
{
    public static List<string> In(string folder) => [.. Directory.GetFiles(folder, "shard-*-of-*.json", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    /// <summary>A file itself; or a folder's shards, or else its one report.</summary>
    public static List<string> At(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        return (In(path), Directory.GetFiles(path, "report*.json")) switch
        {
            ([_, ..] shards, _) => shards,
            (_, [var only]) => [only],
            _ => throw new InputException(path, null, "it holds no shards, and not exactly one report. Name the files to merge"),
        };
    }

    /// <summary>A report gets a name that no earlier run has. Only a shard that was cut short gives way to its own rerun.</summary>
    public static string Save(CampaignReport report, string folder)
    {
        var name = report.Shards is [{ Count: > 1 } shard] ? $"shard-{shard.Index}-of-{shard.Count}" : "report";
        var earlier = name == "report" || !Directory.Exists(folder) ? [] : Directory.GetFiles(folder, $"{name}*.json");
        if (Array.Find(earlier, path => IsPartialRunOf(path, report)) is not { } partial)
        {
            return SafeFile.WriteNew(suffix => Path.Combine(folder, $"{name}{suffix}.json"), report.ToJson() + "\n");
        }

        SafeFile.Replace(partial, report.ToJson() + "\n");
        return partial;
    }

    /// <summary>Whether a file holds an earlier try at the very shards of this report, which was cut short.</summary>
    private static bool IsPartialRunOf(string path, CampaignReport report)
    {
        try
        {
            return File.Exists(path) && IsPartialRunOf(JsonReport.Read(path), report);
        }
        catch (InputException)
        {
            // What cannot be read is not ours to replace.
            return false;
        }
    }

    /// <summary>The whole campaign. A part of one must not pass for it, so a shard that is missing, repeated or foreign is an error.</summary>
    public static CampaignReport Merge(IEnumerable<string> paths)
    {
        var read = paths.DistinctBy(Path.GetFullPath).Select(path => (Path: path, Report: JUnitReport.WithTimes(JsonReport.Read(path), path))).ToList();
        var parts = read.FindAll(part => !read.Exists(other => other.Report.IsComplete && IsPartialRunOf(part.Report, other.Report)));
        var (first, owners) = (parts[0], new Dictionary<Shard, string>());
        var count = first.Report.Shards[0].Count;
        foreach (var (path, report) in parts)
        {
            if (!report.Setup.IsOfOneCampaignWith(first.Report.Setup) || report.Shards.Any(shard => shard.Count != count) || !HaveOneBaseline(report, first.Report))
            {
                throw new InputException(
                    path, null, $"it is not of the same campaign as {first.Path}: the solver, the problems, the judging, the baseline or the number of shards differ");
            }

            if (report.Shards.FirstOrDefault(shard => !owners.TryAdd(shard, path)) is { Count: > 0 } repeated)
            {
                throw new InputException(path, null, $"shard {repeated} is in {owners[repeated]} too. Name the files to merge");
            }
        }

        var missing = Enumerable.Range(1, count).Select(index => new Shard(index, count)).Where(shard => !owners.ContainsKey(shard)).Take(10).ToList();
        return missing.Count == 0
            ? CampaignReport.Merge([.. parts.Select(part => part.Report)])
            : throw new InputException(first.Path, null, $"the campaign is not whole. Missing: shard {string.Join(", ", missing)}");
    }

    private static bool IsPartialRunOf(CampaignReport earlier, CampaignReport report) =>
        !earlier.IsComplete && earlier.Setup.IsOfOneCampaignWith(report.Setup with { Unread = earlier.Setup.Unread })
        && earlier.Shards.SequenceEqual(report.Shards) && earlier.Cases <= report.Cases;

    private static bool HaveOneBaseline(CampaignReport first, CampaignReport second) => first.Baseline?.Cases == second.Baseline?.Cases;
}
