namespace Lineal.Harness;

/// <summary>How far a point is from meeting the conditions of a solution, exactly. It meets them if neither figure is above the tolerance.</summary>
/// <param name="Feasibility">The largest violation of a constraint, over the size of its side.</param>
/// <param name="Complementarity">The error that multipliers leave in stationarity and complementarity, measured likewise.</param>
public sealed record Residual(Rational Feasibility, Rational Complementarity)
{
    /// <summary>The larger of the two.</summary>
    public Rational Value => new[] { Feasibility, Complementarity }.Max();
}

/// <summary>The judgement of one reply.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Residual">The residual of z, or null if the reply has no finite point of the right length.</param>
/// <param name="Exact">The exact answer to the problem that the solver saw, with its certificate.</param>
public sealed record Grade(Verdict Verdict, Residual? Residual, Answer Exact)
{
    /// <summary>Whether a change of the data within the tolerance was found that flips the truth on which the verdict rests.</summary>
    public bool IsFragile { get; init; }

    /// <summary>For people: the fact that shows a fault, or the ground on which the reply was spared. Null if there is nothing to say.</summary>
    public string? Why => Evidence?.Text;

    /// <summary>Whether z was accepted as a stationary point of a QP that is not known to be convex, so that a better point may exist.</summary>
    public bool IsOnlyStationary { get; internal init; }

    internal Evidence? Evidence { get; init; }
}

/// <summary>How replies are judged.</summary>
public sealed record JudgeOptions
{
    /// <summary>The relative error that a reply may have and still agree.</summary>
    public Rational Tolerance
    {
        get;
        init => field = value.Sign > 0 && value < 1
            ? value.CanonicalForm
            : throw new ArgumentOutOfRangeException(nameof(value), "The tolerance must be between 0 and 1.");
    } = new(1, 1_000_000);

    /// <summary>Whether <see cref="Verdict.Inaccurate"/> is a fault.</summary>
    public bool Strict { get; init; }

    /// <summary>Faults to waive.</summary>
    public IReadOnlyCollection<Verdict> Allowed { get; init; } = [];

    /// <summary>Whether to waive the faults that are <see cref="Grade.IsFragile"/>.</summary>
    public bool AllowFragile { get; init; }

    /// <summary>
    /// Whether the solver promises only the engines' approximation of friction: a first pass without it, whose normal forces then fix
    /// its bounds. A reply passes if it is right by that rule, or by Coulomb's.
    /// </summary>
    public bool FrozenBounds { get; init; }

    /// <summary>The limit on solving one problem exactly and judging its reply. Without it, each search that may not end soon gets 5 seconds.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Whether a verdict counts against the solver.</summary>
    public bool IsFault(Verdict verdict) =>
        verdict >= (Strict ? Verdict.Inaccurate : Verdict.GaveUp) && verdict != Verdict.Skipped && !Allowed.Contains(verdict);

    /// <summary>Whether a grade counts against the solver: its verdict does, and it is not waived as fragile.</summary>
    public bool Counts(Grade grade) => IsFault(grade.Verdict) && !(AllowFragile && grade.IsFragile);
}
