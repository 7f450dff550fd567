namespace Lineal.Harness;

/// <summary>A campaign drew faults. The message holds each finding's shrunk problem.</summary>
/// <param name="message">The campaign's summary.</param>
public sealed class SolverFaultException(string message) : Exception(message);

/// <summary>What a campaign found.</summary>
public sealed class CampaignReport
{
    internal CampaignReport(CampaignSetup setup, IReadOnlyList<Shard> shards, Tally tally, IEnumerable<Finding> findings, Baseline? baseline = null)
    {
        Setup = setup;
        Shards = shards;
        Tally = tally;
        Baseline = baseline;
        Verdicts = Enum.GetValues<Verdict>()
            .ToDictionary(verdict => verdict, verdict => tally.Verdicts.Where(entry => entry.Key.Verdict == verdict).Sum(entry => entry.Value));
        var all = findings.ToList();
        Findings =
        [
            .. all.Select(finding => finding with { Standing = baseline?.StandingOf(finding, all, Judged) ?? Standing.New })
                .OrderBy(finding => setup.IsRanked ? finding.Conditioning : default)
                .ThenBy(finding => finding.Standing == Standing.Known)
                .ThenBy(finding => finding.Verdict)
                .ThenBy(finding => finding.Cause, StringComparer.Ordinal)
                .ThenByDescending(finding => finding.IsRegression),
        ];
    }

    /// <summary>The number of cases, those that were skipped included.</summary>
    public long Cases => Tally.Cases;

    /// <summary>Whether every case of its shards ran, and every file could be read.</summary>
    public bool IsComplete => Setup.Unread == 0 && Cases == Shards.Sum(shard => shard.CasesOf(Setup.Planned));

    /// <summary>How many cases drew each verdict.</summary>
    public IReadOnlyDictionary<Verdict, long> Verdicts { get; }

    /// <summary>The number of cases whose verdict is a fault, less those that are waived as fragile or allowed as ill-conditioned.</summary>
    public long Faults => Tally.Sources.Sum(FaultsOf);

    /// <summary>
    /// False if nearly all cases were skipped, or most replies were inaccurate, unreliable or undecided, so that finding no fault says
    /// little.
    /// </summary>
    public bool IsConclusive => !IsNearlyAllSkips && 2 * Doubtful <= Judged;

    /// <summary>Whether there is a finding that is neither known from the baseline nor allowed, or over nine cases in ten were skipped.</summary>
    public bool HasFailed => IsNearlyAllSkips || Findings.Any(Fails);

    /// <summary>The faults, grouped and shrunk. The well-conditioned findings come first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    internal CampaignSetup Setup { get; }

    internal IReadOnlyList<Shard> Shards { get; }

    internal Tally Tally { get; }

    internal Baseline? Baseline { get; }

    internal long Judged => Cases - Verdicts[Verdict.Skipped];

    internal long Doubtful => Verdicts[Verdict.Inaccurate] + Verdicts[Verdict.Unreliable] + Verdicts[Verdict.Undecided];

    /// <summary>The verdicts that some case drew, from the mildest to the faults.</summary>
    internal IEnumerable<Verdict> Drawn =>
        Verdicts.Keys.Where(verdict => Verdicts[verdict] > 0).OrderBy(verdict => verdict == Verdict.Unreliable ? Verdict.Inaccurate : verdict);

    internal bool IsNearlyAllSkips => 10 * Judged < Cases;

    /// <summary>The findings that a report shows in full. An ill-conditioned one is among them only if the campaign fails by such ones alone.</summary>
    internal IReadOnlyList<Finding> Leading
    {
        get
        {
            var failsWhenWell = Findings.Any(finding => finding.Conditioning == Conditioning.Well && Fails(finding));
            return [.. Findings.Where(finding => finding.Conditioning == Conditioning.Well || !Setup.IsRanked || (!failsWhenWell && Fails(finding)))];
        }
    }

    /// <summary>The others, which get a line each.</summary>
    internal IReadOnlyList<Finding> Folded => [.. Findings.Except(Leading)];

    /// <summary>The baseline's findings that no case drew.</summary>
    internal IEnumerable<KnownFinding> Undrawn => (Baseline?.Findings ?? []).Where(known => !Findings.Any(known.Covers));

    /// <summary>Of those, the ones whose own problem now passes.</summary>
    internal IEnumerable<KnownFinding> Fixed => Undrawn.Where(known => known.Replayed == Replayed.Passes);

    /// <summary>Merges the saved reports of all the shards of a campaign, as <c>lineal report</c> does.</summary>
    /// <param name="paths">The reports, or folders to search for them.</param>
    /// <exception cref="Formats.InputException">A shard is missing, repeated, or of another campaign.</exception>
    public static CampaignReport ReadShards(IReadOnlyList<string> paths)
    {
        ArgumentOutOfRangeException.ThrowIfZero(paths.Count);
        return ShardFiles.Merge(paths.SelectMany(ShardFiles.At));
    }

    /// <summary>Saves the JSON in a folder, as a baseline or a shard, and returns its path. No finished report is replaced.</summary>
    public string SaveJson(string folder) => ShardFiles.Save(this, folder);

    /// <summary>Fails a test, in any framework, with the shrunk problems in the message.</summary>
    /// <exception cref="SolverFaultException">The campaign <see cref="HasFailed"/>.</exception>
    /// <exception cref="OperationCanceledException">There is none so far, but the campaign was cut short.</exception>
    public void ThrowIfFaulty()
    {
        if (HasFailed)
        {
            throw new SolverFaultException(ToString());
        }

        if (!IsComplete)
        {
            throw new OperationCanceledException("The campaign was cut short.");
        }
    }

    /// <summary>The summary for a terminal.</summary>
    public override string ToString() => TextReport.Of(this);

    /// <summary>The report on one line of JSON, which <c>lineal report</c> can merge.</summary>
    public string ToJson() => JsonReport.Write(this);

    /// <summary>One self-contained page.</summary>
    public string ToHtml() => HtmlReport.Of(this);

    /// <summary>JUnit XML, with one test for each family and one for each finding.</summary>
    public string ToJUnit() => JUnitReport.Of(this);

    /// <summary>Whether a finding fails the campaign.</summary>
    internal bool Fails(Finding finding) => finding.Standing != Standing.Known && !Setup.Allows(finding);

    /// <summary>The part of <see cref="Faults"/> that one family or file drew.</summary>
    internal long FaultsOf(string source) =>
        Verdicts.Keys.Where(Setup.IsFault).Sum(verdict => Tally.Verdicts.GetValueOrDefault((source, verdict)))
        - Tally.Waived.GetValueOrDefault(source)
        - (Setup.AllowsIllConditioned ? Tally.IllConditioned.GetValueOrDefault(source) : 0);

    /// <summary>Adds up shards. Of findings with the same verdict, cause and conditioning, the smallest stands for all.</summary>
    internal static CampaignReport Merge(IReadOnlyList<CampaignReport> parts)
    {
        var tally = new Tally();
        foreach (var part in parts)
        {
            tally.Add(part.Tally);
        }

        var setup = parts[0].Setup;
        var findings = parts.SelectMany(part => part.Findings).GroupBy(finding => setup.IsRanked ? finding.Key : new(finding.Symptom, default)).Select(Together);
        return new(setup, [.. parts.SelectMany(part => part.Shards).OrderBy(shard => shard.Index)], tally, findings, parts[0].Baseline);
    }

    /// <summary>The lists of failed cases are whole only as far as the shortest one that was cut off.</summary>
    private static Finding Together(IEnumerable<Finding> group)
    {
        var end = group.Min(finding => finding.FailedCases.Count == finding.Count ? long.MaxValue : finding.FailedCases.DefaultIfEmpty(-1).Max());
        return group.MinBy(finding => (finding.Standing == Standing.Known, finding.Rank, finding.Case))! with
        {
            Count = group.Sum(finding => finding.Count),
            NewCases = group.Sum(finding => finding.NewCases),
            IsDueToRounding = group.Any(finding => finding.IsDueToRounding) && group.All(finding => finding.IsDueToRounding || finding.NewCases == 0),
            FailedCases = [.. group.SelectMany(finding => finding.FailedCases).Where(index => index <= end).Order().Take(FindingGroup.MostListed)],
        };
    }
}
