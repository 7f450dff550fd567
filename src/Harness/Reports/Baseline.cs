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
/// <param name="Count">How many cases drew it then.</param>
/// <param name="Replayed">What its problem draws now.</param>
internal sealed record KnownFinding(Symptom Symptom, long Count, Replayed Replayed);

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
    /// <param name="cases">How many replies this campaign judged.</param>
    public Standing StandingOf(Finding finding, long cases) => Findings.FirstOrDefault(known => known.Symptom == finding.Symptom) switch
    {
        null => Standing.New,

        // The old fault does not show, and problems fail that did not.
        { Replayed: not Replayed.StillFails } when finding.NewCases > 0 => Standing.New,
        var known => IsClearlyMore(finding, known.Count, cases) ? Standing.MoreFrequent : Standing.Known,
    };

    /// <summary>
    /// On the very same problems chance plays no part, and a tenth more is clear. On others, the count must be three standard
    /// deviations above this campaign's share of the two counts together.
    /// </summary>
    private bool IsClearlyMore(Finding finding, long before, long cases)
    {
        if (IsOfTheSameCases && finding.Count > before + 2 + (before / 10))
        {
            return true;
        }

        var (share, together) = ((double)cases / (cases + Cases), (double)finding.Count + before);
        var rate = Math.Min(1, together / (cases + Cases));
        return finding.Count - (together * share) > 3 * Math.Sqrt(together * share * (1 - share) * (1 - rate)) + 0.5;
    }
}
