namespace Lineal.Exact;

/// <summary>One multiplier for each constraint. An empty list stands for one that is all zero.</summary>
/// <param name="B">One for each row of Bz ≥ b.</param>
/// <param name="H">One for each row of Hz = h. These alone may be negative.</param>
/// <param name="Lower">One for each variable, zero where it has no lower bound. Of an LCP, this is w.</param>
/// <param name="Upper">One for each variable, zero where it has no upper bound.</param>
public sealed record Multipliers(RationalVector B, RationalVector H, RationalVector Lower, RationalVector Upper)
{
    /// <summary>The multipliers u of Bz ≥ b and t of Hz = h, for a set without bounds.</summary>
    public static Multipliers OfRows(RationalVector u, RationalVector t) => new(u, t, [], []);

    /// <summary>The same multipliers, with each empty list written out as zeros for this set.</summary>
    public Multipliers InFull(Polyhedron C)
    {
        return new(Full(B, C.b.Length), Full(H, C.h.Length), Full(Lower, C.Dimension), Full(Upper, C.Dimension));

        static RationalVector Full(RationalVector list, int length) => list.Length == 0 ? RationalVector.Zero(length) : list;
    }

    /// <summary>Hands u, which has an entry for each of C's inequalities, back to the rows and bounds.</summary>
    internal static Multipliers OfInequalities(Polyhedron C, RationalVector u, RationalVector t)
    {
        var byInequality = C.Inequalities.Zip(u).ToDictionary();
        return new(u[..C.b.Length], t, OfBounds(InequalityKind.Lower), OfBounds(InequalityKind.Upper));

        RationalVector OfBounds(InequalityKind kind) => RationalVector.Build(C.Dimension, j => byInequality.GetValueOrDefault(new(kind, j), Rational.Zero));
    }

    /// <summary>The least multipliers on a box with lower − upper = <paramref name="push"/>.</summary>
    internal static Multipliers OfBounds(RationalVector push)
    {
        return new([], [], PositivePart(push), PositivePart(-push));

        static RationalVector PositivePart(RationalVector vector) => new([.. vector.Select(value => value.Sign > 0 ? value : Rational.Zero)]);
    }
}
