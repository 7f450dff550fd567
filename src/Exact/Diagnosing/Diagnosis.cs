namespace Lineal.Exact.Diagnosing;

/// <summary>The questions of a diagnosis, any of which may be left unsettled.</summary>
public enum Question
{
    /// <summary>Whether there is a solution.</summary>
    Status,

    /// <summary>Whether the set is empty, and if so, which constraints conflict.</summary>
    Conflict,

    /// <summary>By how much an empty set must give way.</summary>
    Relaxation,

    /// <summary>Along which direction a QP is unbounded.</summary>
    Direction,

    /// <summary>Whether the solution is degenerate, and its rows dependent.</summary>
    Regularity,

    /// <summary>Whether the solution is the only one.</summary>
    Uniqueness,

    /// <summary>Over which ranges the variables of a monotone problem can move.</summary>
    Ranges,

    /// <summary>Whether the other reading of the numbers has the same status.</summary>
    OtherReading,
}

/// <summary>The values that one variable takes over all the solutions.</summary>
/// <param name="Index">The variable.</param>
/// <param name="Lowest">Its least value, or null if it has none.</param>
/// <param name="Highest">Its greatest value, or null if it has none.</param>
public sealed record VariableRange(int Index, Rational? Lowest, Rational? Highest);

/// <summary>How far an empty set is from having a point.</summary>
/// <param name="Amount">The least t for which Bz ≥ b − t, |Hz − h| ≤ t and lower − t ≤ z ≤ upper + t can all hold.</param>
/// <param name="Point">A z for which they do.</param>
/// <param name="IsRounding">Whether the set has a point once each side gives way by 2⁻⁴⁰ of its size, where a side counts as no
/// smaller than 1, or than the largest side and entry of a if those are all smaller.</param>
public sealed record Relaxation(Rational Amount, RationalVector Point, bool IsRounding);

/// <summary>A half-line in C, all along which (Az − a)ᵀd is negative. On it a QP's objective falls without end.</summary>
/// <param name="Start">Its first point.</param>
/// <param name="Direction">d.</param>
/// <param name="Slope">(Az − a)ᵀd at the start.</param>
/// <param name="Curvature">dᵀAd, which is never positive.</param>
public sealed record Ray(RationalVector Start, RationalVector Direction, Rational Slope, Rational Curvature);

/// <summary>What a solution has that troubles solvers. Each list is empty if it has no such trouble.</summary>
/// <param name="Degenerate">The inequalities that are tight, and whose multiplier is zero whichever multipliers are chosen.</param>
/// <param name="Dependent">Some active constraints that are linearly dependent, so that the multipliers are not unique.</param>
/// <param name="Singular">Where C is a box: some variables off their bounds, whose columns are dependent in the block of A of all such variables.</param>
public sealed record Regularity(IReadOnlyList<Constraint> Degenerate, IReadOnlyList<Constraint> Dependent, IReadOnlyList<int> Singular);

/// <summary>What there is to say beyond an answer. A part is null where it does not apply, or is among the <see cref="Unsettled"/>.</summary>
public sealed record Diagnosis
{
    internal Diagnosis(Answer answer) => Answer = answer;

    /// <summary>The checked answer. For an empty set its multipliers weigh the <see cref="Conflict"/>, and a direction is a sparse one.</summary>
    public Answer Answer { get; internal init; }

    /// <summary>The answer to the other reading of the numbers, if its status differs.</summary>
    public Answer? OtherReading { get; internal init; }

    /// <summary>Constraints that cannot hold together, though they can if any one is left out.</summary>
    public IReadOnlyList<Constraint>? Conflict { get; internal init; }

    /// <summary>The least relaxation of an empty set.</summary>
    public Relaxation? Relaxation { get; internal init; }

    /// <summary>The half-line that shows why a set with a point has no solution, if one does.</summary>
    public Ray? Ray { get; internal init; }

    /// <summary>Whether the answer's z is the only solution. For a QP that is not convex, that is about its stationary points.</summary>
    public bool? IsUnique { get; internal init; }

    /// <summary>A checked solution with another z.</summary>
    public Solved? Other { get; internal init; }

    /// <summary>Of a monotone problem: the variables that are not the same in all solutions.</summary>
    public IReadOnlyList<int>? Movable { get; internal init; }

    /// <summary>Their ranges, in that order, as far as the limit on time or work allowed.</summary>
    public IReadOnlyList<VariableRange>? Ranges { get; internal init; }

    /// <summary>What the answer's solution has that troubles solvers.</summary>
    public Regularity? Regularity { get; internal init; }

    /// <summary>Equalities that are within rounding of a combination of the others, and are exactly independent of them. It is null at a limit.</summary>
    public IReadOnlyList<Constraint>? NearlyDependent { get; internal init; }

    /// <summary>The questions that apply, and were not settled.</summary>
    public IReadOnlyList<Question> Unsettled { get; internal init; } = [];

    internal Diagnosis Leaving(Question question) => this with { Unsettled = [.. Unsettled.Append(question).Order()] };
}

/// <summary>How <see cref="Diagnoser"/> works.</summary>
public sealed record DiagnosisOptions
{
    /// <summary>
    /// For the answer and all the questions together. Without it, each step that may not end soon gets a fixed amount of work, some
    /// seconds' worth, and ends at the same step however busy the machine is.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The problem with its numbers read the other way. By default that is its nearest doubles.</summary>
    public Problem? OtherReading { get; init; }
}
