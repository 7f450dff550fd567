namespace Lineal.Harness;

/// <summary>How far a point is from solving a problem, exactly, in proportion to the size of the terms involved.</summary>
/// <param name="Feasibility">The largest relative violation of a constraint.</param>
/// <param name="Complementarity">The relative error that the best multipliers leave in stationarity and complementarity.</param>
public sealed record Residual(Rational Feasibility, Rational Complementarity)
{
    /// <summary>The larger of the two, which is what the tolerance bounds.</summary>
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
}

/// <summary>How replies are judged.</summary>
public sealed record JudgeOptions
{
    /// <summary>The largest residual that counts as a solution.</summary>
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

    /// <summary>The limit on finding the truth of one problem, as in <see cref="SolverOptions.TimeLimit"/>.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Whether a verdict counts against the solver.</summary>
    public bool IsFault(Verdict verdict) => verdict >= (Strict ? Verdict.Inaccurate : Verdict.GaveUp) && !Allowed.Contains(verdict);
}
