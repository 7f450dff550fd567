using System.Text.RegularExpressions;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>Groups faults by verdict and cause, so that one bug is one finding, and keeps the smallest problem of each group.</summary>
internal sealed partial class FindingGroups(ISolverUnderTest solver, string? command, CampaignOptions options)
{
    /// <summary>Past this many groups, causes are no longer told apart.</summary>
    private const int MostGroups = 20;

    /// <summary>Shrinking can stick, so while a finding has more variables than this, a few more of its cases are shrunk too.</summary>
    private const int SmallEnough = 3;

    private const int MostAttempts = 8;

    private static readonly TimeSpan ShrinkTime = TimeSpan.FromSeconds(30);

    private readonly OrderedDictionary<(Verdict, string), (Finding Finding, int Attempts)> groups = [];
    private long nextId = options.Problems?.Count ?? options.Cases;

    public IReadOnlyList<Finding> All => [.. groups.Values.Select(group => group.Finding)];

    public void Add(Case failed, SolverReply reply, Grade grade, CancellationToken cancellationToken)
    {
        var cause = CauseOf(failed.Problem, reply, grade);
        var key = (grade.Verdict, groups.Count < MostGroups || groups.ContainsKey((grade.Verdict, cause)) ? cause : "");
        var (best, attempts) = groups.TryGetValue(key, out var group) ? group : ((Finding?)null, 0);
        var count = (best?.Count ?? 0) + 1;
        if (best is null || (attempts < MostAttempts && (!best.Recurs || best.Problem.Dimension > Math.Min(SmallEnough, failed.Problem.Dimension))))
        {
            // The case is saved before it is shrunk, so that nothing is lost if the run is cut short.
            var folder = best is null ? Reserve(failed, grade.Verdict) : null;
            var shrunk = Shrink(
                new(key.Item2, failed.Problem, reply, grade),
                cause,
                cancellationToken) with
            { Case = failed.Index, Source = failed.Source };
            if (best is null || shrunk.Rank.CompareTo(best.Rank) < 0)
            {
                best = (folder ?? Reserve(failed, grade.Verdict)) is { } place ? FindingFiles.Save(place, shrunk, command, options) : shrunk;
            }

            attempts++;
        }

        groups[key] = (best with { Count = count }, attempts);
    }

    [GeneratedRegex(@"(?<!ended with status )[-+]?\b[0-9][0-9a-fx.+-]*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbers();

    /// <summary>The start of a message, without the numbers that change from case to case.</summary>
    private static string Gist(string message) =>
        Numbers().Replace(
            string.Concat(message.TakeWhile(c => c != '\n').Take(101)) is { Length: > 100 } start ? start[..100] + "…" : message.Split('\n')[0],
            "#");

    private string? Reserve(Case failed, Verdict verdict) => options.OutputFolder is { } root ? FindingFiles.Reserve(root, verdict, failed) : null;

    private string CauseOf(Problem problem, SolverReply reply, Grade grade) => grade switch
    {
        _ when reply.Status != ReplyStatus.Solved => Gist(reply.Message ?? ""),
        { Residual: null } => reply.Z.Count == problem.Dimension ? "z is not finite" : "z has the wrong length",
        { Verdict: Verdict.MissedNoSolution } => "",
        _ => grade.Residual.Feasibility > options.Judging.Tolerance ? "z is outside the set" : "z is not complementary",
    };

    /// <summary>A fault that depends on the solver's state would shrink to an innocent problem, so both ends are tried in a fresh start.</summary>
    private Finding Shrink(Finding original, string cause, CancellationToken cancellationToken)
    {
        var finding = original;
        try
        {
            finding = original = new(
                original.Cause, original.Problem, original.Reply, Judge.WithFragility(original.Problem, original.Grade, options.Judging));
            if (!Recurs())
            {
                return original with { Recurs = false };
            }

            using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
            clock.CancelAfter(ShrinkTime);
            Shrinker.Minimise(finding.Problem, StillFails, options.ShrinkBudget, clock.Token);
            return finding == original || Recurs() ? finding : original;
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            return finding;
        }

        bool Recurs()
        {
            solver.Restart();
            return Same(finding.Problem, () => finding.Grade.Exact) is not null;
        }

        // A sturdy finding must not shrink into one that hangs on the tolerance.
        bool StillFails(Problem smaller)
        {
            if (Same(smaller, () => Judge.Truth(smaller, options.Judging)) is not var (reply, grade))
            {
                return false;
            }

            grade = Judge.WithFragility(smaller, grade, options.Judging);
            var isKept = finding.Grade.IsFragile || !grade.IsFragile;
            finding = isKept ? new(finding.Cause, smaller, reply, grade) : finding;
            return isKept;
        }

        (SolverReply, Grade)? Same(Problem problem, Func<Answer> truth)
        {
            var reply = solver.Ask(problem, nextId++, cancellationToken);
            var grade = reply.Status == original.Reply.Status ? Judge.Against(problem, truth(), reply, options.Judging) : null;
            return grade?.Verdict == original.Verdict && CauseOf(problem, reply, grade) == cause ? (reply, grade) : null;
        }
    }
}
