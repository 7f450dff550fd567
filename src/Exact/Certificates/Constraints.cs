namespace Lineal.Exact.Certificates;

/// <summary>The checker's own reading of a set's constraints, with bounds as lower ≤ z and −z ≥ −upper.</summary>
internal static class Constraints
{
    /// <summary>Bz − b, for every inequality.</summary>
    public static List<(Inequality Inequality, Rational Value)> Slacks(Polyhedron C, RationalVector z) =>
        [.. LeftSides(C, z).Select(side => (side.Inequality, side.Value - RightSide(C, side.Inequality)))];

    /// <summary>Bz, for every inequality.</summary>
    public static IEnumerable<(Inequality Inequality, Rational Value)> LeftSides(Polyhedron C, RationalVector z)
    {
        var Bz = C.B.Times(z);
        return C.Inequalities.Select(inequality => (inequality, inequality.Kind switch
        {
            InequalityKind.Row => Bz[inequality.Index],
            InequalityKind.Lower => z[inequality.Index],
            _ => -z[inequality.Index],
        }));
    }

    public static Rational Multiplier(Multipliers multipliers, Inequality inequality) => inequality.Kind switch
    {
        InequalityKind.Row => multipliers.B[inequality.Index],
        InequalityKind.Lower => multipliers.Lower[inequality.Index],
        _ => multipliers.Upper[inequality.Index],
    };

    /// <summary>Bᵀu + Hᵀt.</summary>
    public static UnreducedVector Normal(Polyhedron C, Multipliers multipliers) =>
        C.B.Transposed.Times(multipliers.B) + C.H.Transposed.Times(multipliers.H) + multipliers.Lower - multipliers.Upper;

    /// <summary>What Bᵀu gains where a friction force's bounds are the rows xᵢ − lowerᵢ·x_normal ≥ 0 and upperᵢ·x_normal − xᵢ ≥ 0.</summary>
    public static RationalVector OnNormalForces(Problem problem, Multipliers multipliers)
    {
        var sums = RationalVector.Zeros(problem.Dimension);
        foreach (var (i, normal, lower, upper) in problem.FrictionRows())
        {
            sums[normal] = Fraction.Reduce(sums[normal] + (upper * multipliers.Upper[i]) - (lower * multipliers.Lower[i]));
        }

        return new(sums);
    }

    /// <summary>bᵀu + hᵀt.</summary>
    public static Rational Offset(Polyhedron C, Multipliers multipliers)
    {
        RationalVector b = [.. C.Inequalities.Select(inequality => RightSide(C, inequality))];
        RationalVector u = [.. C.Inequalities.Select(inequality => Multiplier(multipliers, inequality))];
        return b.Dot(u) + C.h.Dot(multipliers.H);
    }

    private static Rational RightSide(Polyhedron C, Inequality inequality) => inequality.Kind switch
    {
        InequalityKind.Row => C.b[inequality.Index],
        InequalityKind.Lower => C.Lower[inequality.Index]!.Value,
        _ => -C.Upper[inequality.Index]!.Value,
    };
}
