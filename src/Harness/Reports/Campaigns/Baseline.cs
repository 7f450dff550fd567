using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>What came of putting an earlier finding's problem to the solver again.</summary>
internal enum Replayed
{
    /// <summary>It drew the same symptom.</summary>
    StillFails,

    /// <summary>The reply was judged, and is no fault. Only this shows that the finding is fixed.</summary>
    Passes,

    /// <summary>It drew another fault.</summary>
    FailsOtherwise,

    /// <summary>The form cannot pose it, the solver skips it, or the truth was not settled.</summary>
    NotJudged,
}

/// <summary>A finding of an earlier campaign.</summary>
/// <param name="Symptom">Its verdict and its cause.</param>
/// <param name="Conditioning">Its conditioning, or null if that campaign grouped faults by their symptom alone, without its codes.</param>
/// <param name="Count">How many cases drew it then.</param>
/// <param name="Replayed">What its problem draws now.</param>
internal sealed record KnownFinding(Symptom Symptom, Conditioning? Conditioning, long Count, Replayed Replayed)
{
    /// <summary>Whether that campaign would have counted a finding's faults under this one.</summary>
    public bool Covers(Finding finding) =>
        Conditioning is null ? Symptom == finding.Symptom.WithoutCodes : (Symptom, Conditioning) == (finding.Symptom, finding.Conditioning);
}

/// <summary>What an earlier campaign found, against which this one's findings are new or known.</summary>
/// <param name="Cases">How many replies it judged.</param>
/// <param name="IsOfTheSameCases">Whether it ran all the very problems of this campaign.</param>
/// <param name="Findings">Its findings.</param>
internal sealed record Baseline(long Cases, bool IsOfTheSameCases, IReadOnlyList<KnownFinding> Findings)
{
    /// <summary>
    /// The campaign that an output folder holds. Of several it is the last one that had no baseline itself, so that a run which fails
    /// does not become its own excuse by being saved there.
    /// </summary>
    public static CampaignReport ReadFolder(string folder)
    {
        if (File.Exists(folder))
        {
            return JsonReport.Read(folder);
        }

        var reports = Directory.Exists(folder) ? Directory.GetFiles(folder, "report*.json") : throw new InputException(folder, null, "no such folder");
        var newestFirst = reports.OrderByDescending(path => path.Length).ThenByDescending(path => path, StringComparer.Ordinal).Select(JsonReport.Read).ToList();
        return newestFirst.Find(report => report.Baseline is null)
            ?? newestFirst.LastOrDefault()
            ?? (ShardFiles.In(folder) is [_, ..] shards
                ? ShardFiles.Merge(shards)
                : throw new InputException(folder, null, "it holds no campaign's report. A baseline is the --out of an earlier run"));
    }

    /// <param name="finding">A finding of this campaign.</param>
    /// <param name="all">All its findings.</param>
    /// <param name="cases">How many replies it judged.</param>
    public Standing StandingOf(Finding finding, IReadOnlyList<Finding> all, long cases)
    {
        var known = Findings.Where(known => known.Covers(finding)).ToList();
        var before = known.Sum(known => known.Count);

        // A finding without a conditioning is compared with all the findings into which its faults are now divided.
        var isUnranked = known is [{ Conditioning: null }];
        var parts = isUnranked ? all.Where(known[0].Covers).ToList() : [finding];
        var count = parts.Sum(part => part.Count);

        // A bug that is known on well-conditioned problems is no news on ill-conditioned ones, nor are cases that only change their finding.
        if (known.Count == 0 && (finding.Conditioning == Conditioning.Ill || (IsOfTheSameCases && finding.NewCases == 0)))
        {
            known = [.. Findings.Where(known => known.Symptom == finding.Symptom)];
        }

        var isNew = known.Count == 0
            || (finding.IsRegression && !isUnranked)
            || (!known.Exists(known => known.Replayed == Replayed.StillFails) && parts.Exists(part => part.NewCases > 0));
        if (isNew)
        {
            return finding.IsDueToRounding && !IsMoreThanChance(count, finding.IsRegression ? 0 : before, cases) ? Standing.Known : Standing.New;
        }

        // On the very same problems, with the same rounding, chance plays no part, and a tenth more is clear.
        var isATenthMore = IsOfTheSameCases && !finding.IsDueToRounding && count > before + 2 + (before / 10);
        return isATenthMore || IsMoreThanChance(count, before, cases) ? Standing.MoreFrequent : Standing.Known;
    }

    /// <summary>Whether a count is three standard deviations above this campaign's share of the two counts together.</summary>
    private bool IsMoreThanChance(long count, long before, long cases)
    {
        var (share, together) = ((double)cases / (cases + Cases), (double)count + before);
        var rate = Math.Min(1, together / (cases + Cases));
        return count - (together * share) > 3 * Math.Sqrt(together * share * (1 - share) * (1 - rate)) + 0.5;
    }
}
