using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>One kind of fault, on the smallest problem found that shows it.</summary>
public sealed record Finding
{
    internal Finding(string cause, IReadOnlyList<Step> steps, SolverReply reply, Grade grade)
    {
        Cause = cause;
        Steps = steps;
        Reply = reply;
        Grade = grade;
        Condition = Condition.OfRequests(steps, grade.Exact);
    }

    /// <summary>The verdict.</summary>
    public Verdict Verdict => Grade.Verdict;

    /// <summary>What tells this finding from others of its verdict: the condition that z breaks, or the solver's message. It may be empty.</summary>
    public string Cause { get; }

    /// <summary>That of the shrunk problem. Faults of the two kinds never share a finding, and the well-conditioned ones come first.</summary>
    public Conditioning Conditioning => Condition.Conditioning;

    /// <summary>The shrunk problem.</summary>
    public Problem Problem => Steps[^1].Data.Problem;

    /// <summary>The problems that the solver must be given before it, in order. It is empty unless the fault needs them.</summary>
    public IReadOnlyList<Problem> History => [.. Steps.SkipLast(1).Select(step => step.Data.Problem)];

    /// <summary>The point from which the solver was asked to start, if the fault needs one.</summary>
    public RationalVector? Start => Steps[^1].Start;

    /// <summary>The solver's reply to it.</summary>
    public SolverReply Reply { get; }

    /// <summary>The judgement of that reply, with the exact answer.</summary>
    public Grade Grade { get; }

    /// <summary>For people: what is special about the problem, in one line. It is the short form of a <see cref="Exact.Diagnosing.Diagnosis"/>, or null.</summary>
    public string? Special { get; internal init; }

    /// <summary>
    /// Whether the fault happened again in a fresh solver, if need be after the requests before it. If not, the problem is the case as it
    /// was.
    /// </summary>
    public bool Recurs { get; internal init; } = true;

    /// <summary>How many cases had this verdict, cause and conditioning.</summary>
    public long Count { get; internal init; } = 1;

    /// <summary>The index of the case that it was shrunk from.</summary>
    public long Case { get; internal init; }

    /// <summary>That case's family or file.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>The saved problem, if the campaign has an output folder.</summary>
    public string? File { get; internal init; }

    /// <summary>The command that shows the fault again, if the solver is a command.</summary>
    public string? Replay { get; internal init; }

    /// <summary>
    /// Whether shrinking went on until no smaller problem failed. It is false if its budget ran out first, and null if it was not tried.
    /// </summary>
    public bool? ShrinkingFinished { get; internal init; }

    /// <summary>How it stands to the baseline. Without one, every finding is new.</summary>
    public Standing Standing { get; internal init; }

    /// <summary>The requests that show the fault. The last is <see cref="Problem"/>.</summary>
    internal IReadOnlyList<Step> Steps { get; }

    /// <summary>The form in which the solver got the problem, or null for Lineal's own.</summary>
    internal ProblemForm? Form { get; init; }

    /// <summary>The first cases that had this symptom, in order. Saved reports may lack them.</summary>
    internal IReadOnlyList<long> FailedCases { get; init; } = [];

    /// <summary>How many of its cases did not have this symptom in the baseline, where that is known.</summary>
    internal long NewCases { get; init; }

    /// <summary>Whether its cases are well-conditioned, and passed in a baseline that has its symptom.</summary>
    internal bool IsRegression { get; init; }

    /// <summary>Whether the solver rounds otherwise than in the baseline, and that explains each of its new cases.</summary>
    internal bool IsDueToRounding { get; init; }

    internal Condition Condition { get; }

    internal Symptom Symptom => new(Verdict, Cause);

    internal FindingKey Key => new(Symptom, Conditioning, IsRegression);

    /// <summary>The problem under the names that the solver knows.</summary>
    internal ProblemFile Named => FormWriter.Named(Steps[^1].Data, Form);

    /// <summary>Of two findings of one group, the lower in this order is shown. A sturdy one must not hide behind a smaller, fragile one.</summary>
    internal (bool, bool, bool, (int, int, int, int, long)) Rank => (!Recurs, Grade.IsFragile, !Condition.IsMild, Generators.Shrinker.Weight(Steps));

    /// <summary>The finding as a campaign's summary shows it.</summary>
    public override string ToString() => TextReport.Of(this);
}

/// <summary>How a finding stands to a baseline.</summary>
public enum Standing
{
    /// <summary>The baseline does not have it, or its well-conditioned cases passed there.</summary>
    New,

    /// <summary>The baseline has it, or it comes of other rounding alone. It does not fail the campaign.</summary>
    Known,

    /// <summary>The baseline has its symptom, but clearly less often, so another fault shares it.</summary>
    MoreFrequent,
}
