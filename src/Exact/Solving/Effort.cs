using Lineal.Exact.Fast;

namespace Lineal.Exact;

/// <summary>What one solve may spend: its engine, and its time or its work.</summary>
/// <param name="options">The engine and the time limit.</param>
/// <param name="progress">Is told of each step.</param>
/// <param name="limit">A deadline for all the steps together, which takes the place of the time limit.</param>
internal sealed class Effort(SolverOptions options, IProgress<SolveProgress>? progress, Deadline? limit = null)
{
    /// <summary>Up to this many variables and rows the reference is quick, and it needs no guess.</summary>
    private const int SmallProblem = 12;

    /// <summary>Up to this many inequalities, a search of the cases has a fair chance to end in seconds. A time limit may buy twice as many.</summary>
    private const int FewCases = 20;

    public Deadline Deadline { get; } = limit ?? Deadline.After(options.TimeLimit);

    public IProgress<SolveProgress>? Progress => progress;

    /// <summary>Knows the length of an exact solution that was long.</summary>
    public LengthWatch Watch { get; } = new();

    public bool IsReference => options.Engine == Engine.Reference;

    /// <summary>The deadline for a step that starts now, and may not end soon.</summary>
    public Deadline OpenEnded() => limit is null && options.TimeLimit is null ? Deadline.LongSearch : Deadline;

    /// <summary>The same for a step that can be done without. Under a limit it leaves half of what is left to those after it.</summary>
    public Deadline Briefly() => Deadline.Halfway() ?? Deadline.LongSearch;

    /// <summary>
    /// The result of a search that is only about the rounding of a monotone problem, or the default. Where it has too many cases to have a
    /// chance, it gets only a glance, however much time is left.
    /// </summary>
    public T? SearchTheRounding<T>(Problem problem, Func<T> search)
    {
        var mostCases = options is { TimeLimit: not null, SettlesForNearby: false } ? 2 * FewCases : FewCases;
        return problem.C.Inequalities.Count() <= mostCases ? OpenEnded().Run(search) : Deadline.Run(() => Deadline.Glance.Run(search));
    }

    public bool GuessesAt(Problem problem) => !IsReference && problem.Dimension + problem.C.b.Length + problem.C.h.Length > SmallProblem;
}
