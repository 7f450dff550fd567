namespace Lineal.Exact.Certificates;

/// <summary>One small query for each condition, which lists the places where it breaks.</summary>
internal static class Conditions
{
    /// <summary>2⁻⁴⁰: the part of a diagonal entry that counts as its rounding.</summary>
    public static Rational RoundingUnit { get; } = new(1, 1L << 40);

    public static IEnumerable<Violation> Feasibility(Polyhedron C, RationalVector z, IEnumerable<(Inequality Inequality, Rational Value)> slacks) =>
        from place in Outside(slacks, C.H.Times(z) - C.h)
        select new Violation(Condition.Feasibility, $"z is not in C: it breaks {place}");

    /// <summary>A row that is assumed tight is an equality, so its multiplier is free.</summary>
    public static IEnumerable<Violation> MultiplierSign(Polyhedron C, Multipliers multipliers, IReadOnlyList<Assumption> assumptions) =>
        from inequality in C.Inequalities
        where Constraints.Multiplier(multipliers, inequality).Sign < 0 && !assumptions.Contains(new(inequality, IsTight: true))
        select new Violation(Condition.MultiplierSign, $"the multiplier of {inequality} is negative");

    public static IEnumerable<Violation> Stationarity(Polyhedron C, UnreducedVector residual, Multipliers multipliers) =>
        from j in Nonzeros(residual - Constraints.Normal(C, multipliers))
        select new Violation(Condition.Stationarity, $"Az − a ≠ Bᵀu + Hᵀt in entry {j}");

    public static IEnumerable<Violation> Complementarity(IEnumerable<(Inequality Inequality, Rational Value)> slacks, Multipliers multipliers) =>
        from slack in slacks
        where !slack.Value.IsZero && !Constraints.Multiplier(multipliers, slack.Inequality).IsZero
        select new Violation(Condition.Complementarity, $"{slack.Inequality} is not tight, yet its multiplier is not zero");

    public static IEnumerable<Violation> NormalMapPoint(Solved solved, UnreducedVector residual) =>
        from j in solved.X is null ? [] : Nonzeros(solved.Z - residual - solved.X)
        select new Violation(Condition.NormalMapPoint, $"x ≠ z + a − Az in entry {j}");

    // zᵀAz/2 − aᵀz = zᵀ((Az − a) − a)/2
    public static IEnumerable<Violation> Objective(Problem problem, Solved solved, UnreducedVector residual) =>
        solved.Objective is null || solved.Objective == ((residual - problem.a).Dot(solved.Z) / 2) + problem.Constant
            ? []
            : [new(Condition.Objective, "the stated objective is not the objective at z")];

    /// <summary>A row whose multiplier is assumed zero exerts no force, so d may leave through it.</summary>
    public static IEnumerable<Violation> Recession(Polyhedron C, RationalVector d, IReadOnlyList<Assumption> assumptions) =>
        from place in Outside(Constraints.LeftSides(C, d).Where(rate => !assumptions.Contains(new(rate.Inequality, IsTight: false))), C.H.Times(d))
        select new Violation(Condition.Recession, $"d is not in rec C: it leaves through {place}");

    public static IEnumerable<Violation> Balance(Problem problem, RationalVector d, Multipliers multipliers) =>
        from j in Nonzeros(problem.A.Transposed.Times(d) + Constraints.Normal(problem.C, multipliers) + Constraints.OnNormalForces(problem, multipliers))
        select new Violation(Condition.Balance, $"Aᵀd + Bᵀu + Hᵀt ≠ 0 in entry {j}");

    /// <summary>The sides of a friction cone pass through the origin, so they add nothing.</summary>
    public static IEnumerable<Violation> Separation(Problem problem, RationalVector d, Multipliers multipliers) =>
        (problem.a.Dot(d) + Constraints.Offset(problem.BoxAt(RationalVector.Zero(d.Length)).C, multipliers)).Sign > 0
            ? []
            : [new(Condition.Separation, "aᵀd + bᵀu + hᵀt is not positive")];

    public static IEnumerable<Violation> NonemptySet(Problem problem, NoSolution none) => none.Point is null
        ? none.Direction.IsZero ? [] : [new(Condition.NonemptySet, "the direction is not zero, yet no point of C is given")]
        : from place in Outside(Constraints.Slacks(problem.BoxAt(none.Point).C, none.Point), problem.C.H.Times(none.Point) - problem.C.h)
          select new Violation(Condition.NonemptySet, $"the point is not in C: it breaks {place}");

    public static IEnumerable<Violation> Witness(RationalMatrix A, RationalVector d)
    {
        var Ad = A.Times(d);
        var form = Ad.Dot(d).Sign;
        return form > 0 ? [new(Condition.Witness, "dᵀAd is positive")]
            : form == 0 && !Nonzeros(Ad + A.Transposed.Times(d)).Any() ? [new(Condition.Witness, "dᵀAd = 0 and (A + Aᵀ)d = 0, as copositive-plus allows")]
            : [];
    }

    public static IEnumerable<Violation> Rounding(RationalMatrix A, RationalVector δ) =>
        from j in Nonzeros(δ)
        where δ[j].Sign < 0 || δ[j] > RoundingUnit * A[j, j]
        select new Violation(Condition.Rounding, $"what is added to diagonal entry {j} is not between 0 and 2⁻⁴⁰ of it");

    public static IEnumerable<Violation> Gap(Polyhedron C, ConvexUpToRounding claim)
    {
        var signs = claim.Cuts.SelectMany(cut => MultiplierSign(C, cut.InFull(C), [])).ToList();
        if (signs is not [])
        {
            return [new(Condition.Gap, $"in a cut, {signs[0].Message}")];
        }

        return claim.Gap is not { } stated ? [] : new ImpliedBounds(C, claim.Cuts).Gap(claim.Diagonal) switch
        {
            null => [new(Condition.Gap, "a gap is stated, yet the rows and the cuts leave a variable unbounded")],
            var proved when stated >= proved => [],
            _ => [new(Condition.Gap, "the stated gap is below Σδⱼ(upperⱼ − lowerⱼ)²/2")],
        };
    }

    /// <summary>The inequalities whose values are negative, and the equalities whose values are not zero.</summary>
    private static IEnumerable<string> Outside(IEnumerable<(Inequality Inequality, Rational Value)> inequalities, UnreducedVector equalities) =>
        inequalities.Where(row => row.Value.Sign < 0).Select(row => row.Inequality.ToString()).Concat(Nonzeros(equalities).Select(i => $"H[{i}]"));

    private static IEnumerable<int> Nonzeros(UnreducedVector vector) => Enumerable.Range(0, vector.Length).Where(j => !vector[j].IsZero);
}
