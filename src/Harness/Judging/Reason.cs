namespace Lineal.Harness;

/// <summary>A verdict, with the fact on which it rests.</summary>
internal sealed record Ruling(Verdict Verdict, Reason? Reason = null)
{
    /// <summary>The rule's ruling, or undecided if one of its steps could not end.</summary>
    public static Ruling InTime(Func<Ruling> rule) => Inquiry.OrElse(rule, () => new(Verdict.Undecided, new Unsettled()));
}

/// <summary>A fact that a reader can check by substitution, or the ground on which a reply is spared. <see cref="Statements"/> words it.</summary>
internal abstract record Reason;

/// <summary>A list of the reply has too many entries, or too few.</summary>
internal sealed record WrongLength(string List, int Given, int Needed) : Reason;

/// <summary>An entry of a list of the reply is NaN or infinite.</summary>
internal sealed record NotFinite(string List, int Index, double Value) : Reason;

/// <summary>A constraint's two sides at z, as a row of Nz ≥ side or Nz = side.</summary>
internal sealed record BrokenRow(Constraint Row, Rational Left, Rational Right) : Reason;

/// <summary>An entry of an LCP's w is negative.</summary>
internal sealed record NegativeW(int Index, Rational W) : Reason;

/// <summary>An entry of an LCP's z and the same entry of w are both positive.</summary>
internal sealed record BothPositive(int Index, Rational Z, Rational W) : Reason;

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

/// <summary>A first pass has solutions that were not tried, and one of them may give bounds under which z is right.</summary>
internal sealed record OtherFirstPasses : Reason;

/// <summary>A point c of C that is lower than z: in a QP's objective, or else in (Az − a)ᵀ(c − z), which is zero at z.</summary>
internal sealed record BetterPoint(RationalVector Point, RationalVector Z, Rational AtZ, Rational AtPoint) : Reason;

/// <summary>The objective that is stated, in the sense of a minimum, is not the one at z.</summary>
internal sealed record WrongObjective(double Stated, Rational AtZ) : Reason;

/// <summary>A stated multiplier of an inequality is negative.</summary>
internal sealed record NegativeMultiplier(Constraint Row, Rational Multiplier) : Reason;

/// <summary>A stated multiplier pushes on a row that has slack, or, with no slack given, on a bound that is not there.</summary>
internal sealed record LooseMultiplier(Constraint Row, Rational Multiplier, Rational? Slack) : Reason;

/// <summary>An entry of Az − a is not that of Bᵀu + Hᵀt, for the stated multipliers.</summary>
internal sealed record Imbalance(int Index, Rational Map, Rational Push) : Reason;

/// <summary>An exact solution, of a size that a solver can be asked for. Of a QP that is convex only up to rounding, it is optimal only so.</summary>
internal sealed record KnownSolution(RationalVector Z, bool IsUpToRounding) : Reason;

/// <summary>A point of a set that was called empty. Or, if the set is bounded, the point that shows that there is a solution.</summary>
internal sealed record PointOfTheSet(RationalVector Point, bool IsBounded) : Reason;

/// <summary>The set of a QP that was called unbounded is empty. There may be a ray of descent all the same.</summary>
internal sealed record SetIsEmpty(bool MayHaveRay) : Reason;

/// <summary>z meets the conditions, within the lenient allowances or the strict ones. It may break a row a little.</summary>
internal sealed record NearlyMet(bool IsStrictly, BrokenRow? Worst) : Reason;

/// <summary>An exact solution lies near z: within the radius, or else within the tolerance in every entry. With friction it may be one of the box at z.</summary>
internal sealed record SolutionNearby(Rational? Radius) : Reason;

/// <summary>No multipliers balance z, and it has no better point only because it is a little outside C.</summary>
internal sealed record OutsideAndUnbalanced(BrokenRow Worst) : Reason;

/// <summary>The set is empty, and z passes once the set is widened by the rounding of its sides.</summary>
internal sealed record EmptyByRounding : Reason;

/// <summary>A claim beside z misses the tolerance, though not by enough to be called wrong.</summary>
internal sealed record SlightlyOff(Reason Claim) : Reason;

/// <summary>Every solution, or every point of the set, is more than so many times as large as the data.</summary>
internal sealed record OutOfReach(Rational Times, bool IsOfTheSet) : Reason;

/// <summary>A QP with a stationary point falls without end along this direction.</summary>
internal sealed record RayOfDescent(RationalVector Direction) : Reason;

/// <summary>A QP that is not convex may be unbounded in spite of its stationary point, and that could not be settled.</summary>
internal sealed record MayBeUnbounded : Reason;

/// <summary>A step that the verdict depends on could not be finished.</summary>
internal sealed record Unsettled : Reason;
