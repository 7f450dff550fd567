using Lineal.Exact.Fast;

namespace Lineal.Exact;

/// <summary>What one solve may spend: its engine and its time.</summary>
internal sealed class Effort(SolverOptions options, IProgress<SolveProgress>? progress)
{
    /// <summary>Up to this many variables and rows the reference is quick, and it needs no guess.</summary>
    private const int SmallProblem = 12;

    private static readonly TimeSpan OpenEndedStep = TimeSpan.FromSeconds(5);

    public Deadline Deadline { get; } = Deadline.After(options.TimeLimit);

    public IProgress<SolveProgress>? Progress => progress;

    /// <summary>Knows the length of an exact solution that was long.</summary>
    public LengthWatch Watch { get; } = new();

    public bool IsReference => options.Engine == Engine.Reference;

    /// <summary>The deadline for a step that starts now, and may not end soon.</summary>
    public Deadline OpenEnded() => options.TimeLimit is null ? Deadline.After(OpenEndedStep) : Deadline;

    /// <summary>The same for a step that can be done without. Under a limit it leaves half of the time to those after it.</summary>
    public Deadline Briefly() => Deadline.After(Deadline.Left / 2 ?? OpenEndedStep);

    public bool GuessesAt(Problem problem) => !IsReference && problem.Dimension + problem.C.b.Length + problem.C.h.Length > SmallProblem;
}
