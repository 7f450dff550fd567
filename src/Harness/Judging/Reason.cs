namespace Lineal.Harness;

/// <summary>A fact that a reader can check by substitution, or the ground on which a reply is accepted. It has numbers, and no words.</summary>
internal abstract record Reason;

/// <summary>A list of the reply has too many entries, or too few.</summary>
internal sealed record WrongLength(string List, int Given, int Needed) : Reason;

/// <summary>An entry of a list of the reply is NaN or infinite.</summary>
internal sealed record NotFinite(string List, int Index, double Value) : Reason;

/// <summary>A constraint's two sides at z, as a row of Nz ≥ side or Nz = side.</summary>
internal sealed record BrokenRow(Constraint Row, Rational Left, Rational Right) : Reason;

/// <summary>An entry of Az − a is not that of Nᵀy.</summary>
internal sealed record NotStationary(int Index, Rational Map, Rational OfMultipliers) : Reason;

/// <summary>A constraint has a multiplier, though its two sides differ.</summary>
internal sealed record NotComplementary(Constraint Row, Rational Multiplier, Rational Left, Rational Right) : Reason
{
    public Rational Slack => Left - Right;
}

/// <summary>z fails the test at ε. The judge has the numbers that show it.</summary>
internal sealed record OfThePoint(PointJudge Judge, Verdict Verdict) : Reason;

/// <summary>An error that fails the test at ε, and passes it at this level: in the conditions, or in the distance to a solution.</summary>
internal sealed record SmallError(Reason Error, Rational Level, bool IsByDistance) : Reason;

/// <summary>An error of the stated multipliers or objective that only the usual stopping test passes.</summary>
internal sealed record OfAnUnreliableClaim(Reason Error, PointJudge Judge) : Reason;

/// <summary>How one row of a friction problem is wrong.</summary>
internal enum ContactFlaw
{
    /// <summary>A normal velocity is negative.</summary>
    Penetrates,

    /// <summary>A normal force is below its lower bound.</summary>
    Pulls,

    /// <summary>A normal force acts while the contact opens.</summary>
    PushesApart,

    /// <summary>A friction force is beyond its bounds.</summary>
    ExceedsCone,

    /// <summary>A friction force acts along the slip.</summary>
    SlidesWrongWay,

    /// <summary>There is slip, and the friction force against it is short of its bound.</summary>
    SlidesInsideCone,

    /// <summary>A row of no contact, such as a joint's, has a velocity that its force does not allow.</summary>
    Moves,
}

/// <summary>A row of a friction problem, with its force and its velocity, and the bound that the force breaks or ought to be at.</summary>
internal sealed record ContactFault(ContactFlaw Flaw, int Index, Rational X, Rational W, Rational? Bound) : Reason
{
    /// <summary>The normal forces that set the bounds.</summary>
    public required RationalVector Loads { get; init; }

    /// <summary>Whether those are a first pass's, and not the reply's own.</summary>
    public bool IsUnderAFirstPass { get; init; }
}

/// <summary>A reason that holds with the friction bounds frozen after a first pass. Without one, z agrees so.</summary>
internal sealed record WhenFrozen(Reason? Reason) : Reason;

/// <summary>z is right under a first pass that has this error of its own.</summary>
internal sealed record OfTheFirstPass(Reason Reason) : Reason;

/// <summary>A first pass has solutions that were not tried, and one of them may give bounds under which z is right.</summary>
internal sealed record OtherFirstPasses : Reason;

/// <summary>The objective that is stated, in the sense of a minimum, is not the one at z.</summary>
internal sealed record WrongObjective(double Stated, Rational AtZ) : Reason;

/// <summary>A stated multiplier of an inequality is negative.</summary>
internal sealed record NegativeMultiplier(Constraint Row, Rational Multiplier) : Reason;

/// <summary>A multiplier is stated for a bound that is not there.</summary>
internal sealed record NoSuchBound(Constraint Bound, Rational Multiplier) : Reason;

/// <summary>An error of the stated multipliers or objective, and not of z.</summary>
internal sealed record OfAClaim(Reason Error) : Reason;

/// <summary>An exact solution, of a size that a solver can be asked for. Of a QP that is convex only up to rounding, it is optimal only so.</summary>
internal sealed record KnownSolution(RationalVector Z, bool IsUpToRounding) : Reason;

/// <summary>A point of a set that was called empty. Or, if the set is bounded, the point that shows that there is a solution.</summary>
internal sealed record PointOfTheSet(RationalVector Point, bool IsBounded) : Reason;

/// <summary>The set of a QP that was called unbounded is empty. There may be a ray of descent all the same.</summary>
internal sealed record SetIsEmpty(bool MayHaveRay) : Reason;

/// <summary>There is no solution, and that does not hang on the tolerance.</summary>
internal sealed record PlainlyUnsolvable(NoSolution Certificate) : Reason;

/// <summary>There is no solution, and z meets the conditions to within this level.</summary>
internal sealed record NearlySolved(Rational Level) : Reason;

/// <summary>An exact solution lies within the tolerance of z in every entry. With friction it may be one of the box at z.</summary>
internal sealed record SolutionNearby : Reason;

/// <summary>Every solution, or every point of the set, is more than so many times as large as the data.</summary>
internal sealed record OutOfReach(Rational Times, bool IsOfTheSet) : Reason;

/// <summary>A QP with a stationary point falls without end along this direction.</summary>
internal sealed record RayOfDescent(RationalVector Direction) : Reason;

/// <summary>A QP that is not convex may be unbounded in spite of its stationary point, and that could not be settled.</summary>
internal sealed record MayBeUnbounded : Reason;

/// <summary>Whether there is a solution is not settled, and a monotone problem within rounding has one.</summary>
internal sealed record OnlyNearbySolution : Reason;

/// <summary>A step that the verdict depends on could not be finished.</summary>
internal sealed record Unsettled : Reason;
