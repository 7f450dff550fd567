namespace Lineal.Exact;

/// <summary>The ways to an answer. Each ends in the same exact check.</summary>
public enum Engine
{
    /// <summary>Guess in floating point and solve that guess exactly; fall back on the reference; outside the class, search the cases.</summary>
    Auto,

    /// <summary>The paper's method alone. A friction problem is outside its class, so there the cases are searched too.</summary>
    Reference,
}

/// <summary>How <see cref="Solver"/> works.</summary>
public sealed record SolverOptions
{
    /// <summary>The engine.</summary>
    public Engine Engine { get; init; } = Engine.Auto;

    /// <summary>
    /// When to stop, with a witness if there is one, or else with <see cref="OutOfTime"/>.
    /// Without it, only the two steps that may not end soon are limited: the case search, and settling a QP's convexity. Each gets a fixed
    /// amount of work, some seconds' worth, and ends at the same step however busy the machine is. A large problem that is monotone up to
    /// rounding is searched only briefly either way, and gets a <see cref="Answer.Nearby"/> answer.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>A floating-point z to start from. A good one saves time and may pick among several solutions, and a bad one changes no status.</summary>
    public IReadOnlyList<double>? Hint { get; init; }

    /// <summary>Whether a nearby answer serves the caller, so that a time limit buys no longer search of the cases.</summary>
    internal bool SettlesForNearby { get; init; }

    /// <summary>Whether the caller has no use for the optimality gap, which may take linear programs.</summary>
    internal bool SkipsGap { get; init; }
}

/// <summary>How far a solve has come.</summary>
/// <param name="Activity">What it is doing, for people.</param>
/// <param name="Steps">The pivots, digits or cases so far in that activity.</param>
public readonly record struct SolveProgress(string Activity, long Steps);
