using System.Diagnostics;

namespace Lineal.Harness;

/// <summary>One run of a campaign: the baseline's findings first, then every case, and last a look at what has grown since the baseline.</summary>
internal sealed class CampaignRun
{
    private readonly ISolverUnderTest solver;
    private readonly CampaignOptions options;
    private readonly CancellationToken cancellationToken;
    private readonly CampaignSetup setup;
    private readonly Examiner examiner;
    private readonly FindingGroups findings;
    private readonly Tally tally = new();
    private Baseline? baseline;

    public CampaignRun(ISolverUnderTest solver, string? command, CampaignOptions options, CancellationToken cancellationToken)
    {
        options.Shard.RequireValid();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Planned);
        this.solver = solver;
        this.options = options;
        this.cancellationToken = cancellationToken;
        setup = CampaignSetup.Of(command, options);
        examiner = new(solver, options, cancellationToken);
        findings = new(examiner, command, options, cancellationToken);
    }

    public CampaignReport Run(IProgress<long>? progress)
    {
        try
        {
            using var watch = Interruption.Watch(cancellationToken);
            baseline = options.BaselineFolder is { } folder ? Replay(Baseline.ReadFolder(folder)) : null;
            var clock = Stopwatch.StartNew();
            foreach (var next in CaseStream.Of(options, cancellationToken))
            {
                Try(next);
                tally.AddTime(next.Source, clock.Elapsed);
                clock.Restart();
                progress?.Report(tally.Cases);
            }

            Report().Findings.Where(finding => finding.Standing != Standing.Known).ToList().ForEach(finding => findings.ShowWhatIsNew(finding.Symptom));
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            // The report says how many cases ran.
        }

        return Report();
    }

    private CampaignReport Report() => new(setup, [options.Shard], tally, findings.All, baseline);

    private Baseline Replay(CampaignReport earlier)
    {
        var isWhole = earlier.IsComplete && earlier.Cases == earlier.Setup.Planned;
        var isOfTheSameCases = isWhole && (earlier.Setup.Problems, earlier.Setup.Planned) == (setup.Problems, setup.Planned);
        var known = earlier.Findings.Select(finding => new KnownFinding(finding.Symptom, finding.Count, findings.Replay(finding, isOfTheSameCases)));
        return new(earlier.Judged, isOfTheSameCases, [.. known]);
    }

    private void Try(Case next)
    {
        if (next.Truth is not { } truth)
        {
            tally.Add(next.Source, Verdict.Skipped, 1);
            return;
        }

        var reply = solver.Ask(truth.Problem, next.Index, cancellationToken);
        var fault = new Fault(next.Problem, truth, reply, Judge.Against(truth, reply, options.Judging));
        var isFault = options.Judging.IsFault(fault.Grade.Verdict);
        var isWaived = isFault && options.Judging.AllowFragile && examiner.WithFragility(fault).Grade.IsFragile;
        tally.Add(next.Source, reply, fault.Grade);
        if (isWaived)
        {
            tally.AddWaived(next.Source, 1);
        }
        else if (isFault)
        {
            findings.Add(next, fault);
        }
    }
}
