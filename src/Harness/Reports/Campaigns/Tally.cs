using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>What is counted of replies, beside their verdicts. In camel case, each name is a field of the JSON report.</summary>
internal enum ReplyTrait
{
    /// <summary>It was accepted as a stationary point of a QP that is not convex.</summary>
    OnlyStationary,

    /// <summary>An optional field could not be read.</summary>
    PartlyRead,

    /// <summary>It has a key that the protocol does not.</summary>
    WithUnknownKeys,

    /// <summary>Its request was an update.</summary>
    Updates,

    /// <summary>It states a solution with multipliers.</summary>
    WithMultipliers,

    /// <summary>It states one without them.</summary>
    WithoutMultipliers,

    /// <summary>It states a QP's solution with the objective.</summary>
    WithObjective,

    /// <summary>It states one without it.</summary>
    WithoutObjective,
}

/// <summary>The counts of a campaign. They only ever add, so shards merge exactly.</summary>
internal sealed class Tally
{
    /// <summary>Residuals are counted by decade: k stands for those above 10^(k−1) and up to 10^k. The ends take all beyond them.</summary>
    public const int LowestDecade = -17;

    public const int HighestDecade = 1;

    public Dictionary<(string Source, Verdict Verdict), long> Verdicts { get; } = [];

    public Dictionary<int, long> Decades { get; } = [];

    public long Cases { get; private set; }

    /// <summary>How many replies had each trait.</summary>
    public Dictionary<ReplyTrait, long> Traits { get; } = Enum.GetValues<ReplyTrait>().ToDictionary(trait => trait, _ => 0L);

    /// <summary>By source: the faults that are waived as fragile.</summary>
    public Dictionary<string, long> Waived { get; } = [];

    /// <summary>By source: the faults that belong to ill-conditioned findings.</summary>
    public Dictionary<string, long> IllConditioned { get; } = [];

    public ReplyDigests Replies { get; init; } = new();

    /// <summary>By source: the time that its cases took, with their shrinking. It differs from run to run, so only the JUnit file has it.</summary>
    public Dictionary<string, TimeSpan> Times { get; } = [];

    /// <summary>The verdicts that are newer than the release that saved this report. It is written back without their counts.</summary>
    public HashSet<Verdict> Unlisted { get; } = [];

    public IEnumerable<string> Sources => Verdicts.Keys.Select(key => key.Source).Distinct().Order(StringComparer.Ordinal);

    public void AddReply(Step request, SolverReply reply, Grade grade)
    {
        var (isSolved, isQp) = (reply.Status == ReplyStatus.Solved, request.Data.Kind == ProblemKind.Qp);
        Count(ReplyTrait.OnlyStationary, grade.IsOnlyStationary);
        Count(ReplyTrait.PartlyRead, reply.Unread is not null);
        Count(ReplyTrait.WithUnknownKeys, reply.HasUnknownKeys);
        Count(ReplyTrait.Updates, request.IsUpdate);
        var hasConstraints = request.Data.Limits.Count > 0 || request.Data.Problem.C.HasBounds;
        Count(ReplyTrait.WithMultipliers, isSolved && (reply.Multipliers is not null || reply.Unread is not null));
        Count(ReplyTrait.WithoutMultipliers, isSolved && reply is { Multipliers: null, Unread: null } && (reply.Dual is null || hasConstraints));
        Count(reply.Objective is null ? ReplyTrait.WithoutObjective : ReplyTrait.WithObjective, isSolved && isQp);
        if (grade.Residual is { } residual)
        {
            AddDecade((int)Math.Clamp(Math.Ceiling(Math.Log10(ExactNumber.ToDouble(residual.Value))), LowestDecade, HighestDecade), 1);
        }

        void Count(ReplyTrait trait, bool applies) => Traits[trait] += applies ? 1 : 0;
    }

    public void AddWaived(string source, long count) => Waived[source] = Waived.GetValueOrDefault(source) + count;

    public void AddIllConditioned(string source, long count) => IllConditioned[source] = IllConditioned.GetValueOrDefault(source) + count;

    public void AddTime(string source, TimeSpan time) => Times[source] = Times.GetValueOrDefault(source) + time;

    public void Add(string source, Verdict verdict, long count)
    {
        Verdicts[(source, verdict)] = Verdicts.GetValueOrDefault((source, verdict)) + count;
        Cases += count;
    }

    public void AddDecade(int decade, long count) => Decades[decade] = Decades.GetValueOrDefault(decade) + count;

    public void Add(Tally other)
    {
        other.Traits.ToList().ForEach(entry => Traits[entry.Key] += entry.Value);
        Unlisted.UnionWith(other.Unlisted);
        other.Waived.ToList().ForEach(entry => AddWaived(entry.Key, entry.Value));
        other.IllConditioned.ToList().ForEach(entry => AddIllConditioned(entry.Key, entry.Value));
        Replies.Add(other.Replies);
        other.Times.ToList().ForEach(entry => AddTime(entry.Key, entry.Value));
        foreach (var ((source, verdict), count) in other.Verdicts)
        {
            Add(source, verdict, count);
        }

        foreach (var (decade, count) in other.Decades)
        {
            AddDecade(decade, count);
        }
    }
}
