namespace Lineal.Exact.Certificates;

/// <summary>One small predicate for each condition. Each returns its first violation, or null.</summary>
internal static class Conditions
{
    public static Violation? Feasibility(Polyhedron C, RationalVector z, IEnumerable<(Inequality Inequality, Rational Value)> slacks) =>
        Outside(slacks, (C.H * z) - C.h) is { } place ? new(Condition.Feasibility, $"z is not in C: it breaks {place}") : null;

    /// <summary>A row that is assumed tight is an equality, so its multiplier is free.</summary>
    public static Violation? MultiplierSign(Polyhedron C, Multipliers multipliers, IReadOnlyList<Assumption> assumptions) =>
        C.Inequalities
            .Where(inequality => Constraints.Multiplier(multipliers, inequality).Sign < 0 && !assumptions.Contains(new(inequality, IsTight: true)))
            .Select(inequality => new Violation(Condition.MultiplierSign, $"the multiplier of {inequality} is negative"))
            .FirstOrDefault();

    public static Violation? Stationarity(Polyhedron C, RationalVector residual, Multipliers multipliers) =>
        FirstNonzero(residual - Constraints.Normal(C, multipliers)) is { } j ? new(Condition.Stationarity, $"Az − a ≠ Bᵀu + Hᵀt in entry {j}") : null;

    public static Violation? Complementarity(IEnumerable<(Inequality Inequality, Rational Value)> slacks, Multipliers multipliers) =>
        slacks
            .Where(slack => !slack.Value.IsZero && !Constraints.Multiplier(multipliers, slack.Inequality).IsZero)
            .Select(slack => new Violation(Condition.Complementarity, $"{slack.Inequality} is not tight, yet its multiplier is not zero"))
            .FirstOrDefault();

    public static Violation? NormalMapPoint(Solved solved, RationalVector residual) =>
        solved.X is { } x && FirstNonzero(solved.Z - residual - x) is { } j ? new(Condition.NormalMapPoint, $"x ≠ z + a − Az in entry {j}") : null;

    // zᵀAz/2 − aᵀz = zᵀ((Az − a) − a)/2
    public static Violation? Objective(Problem problem, Solved solved, RationalVector residual) =>
        solved.Objective is { } stated && stated != (solved.Z.Dot(residual - problem.a) / 2) + problem.Constant
            ? new(Condition.Objective, "the stated objective is not the objective at z")
            : null;

    /// <summary>A row whose multiplier is assumed zero exerts no force, so d may leave through it.</summary>
    public static Violation? Recession(Polyhedron C, RationalVector d, IReadOnlyList<Assumption> assumptions)
    {
        var rates = Constraints.LeftSides(C, d).Where(rate => !assumptions.Contains(new(rate.Inequality, IsTight: false)));
        return Outside(rates, C.H * d) is { } place ? new(Condition.Recession, $"d is not in rec C: it leaves through {place}") : null;
    }

    public static Violation? Balance(Problem problem, RationalVector d, Multipliers multipliers) =>
        FirstNonzero((problem.A.Transposed * d) + Constraints.Normal(problem.C, multipliers)) is { } j
            ? new(Condition.Balance, $"Aᵀd + Bᵀu + Hᵀt ≠ 0 in entry {j}")
            : null;

    public static Violation? Separation(Problem problem, RationalVector d, Multipliers multipliers) =>
        (problem.a.Dot(d) + Constraints.Offset(problem.C, multipliers)).Sign > 0 ? null : new(Condition.Separation, "aᵀd + bᵀu + hᵀt is not positive");

    public static Violation? NonemptySet(Polyhedron C, NoSolution none)
    {
        if (none.Point is not { } point)
        {
            return none.Direction.IsZero ? null : new(Condition.NonemptySet, "the direction is not zero, yet no point of C is given");
        }

        return Outside(Constraints.Slacks(C, point), (C.H * point) - C.h) is { } place
            ? new(Condition.NonemptySet, $"the point is not in C: it breaks {place}")
            : null;
    }

    public static Violation? Witness(RationalMatrix A, RationalVector d)
    {
        var Ad = A * d;
        return d.Dot(Ad).Sign switch
        {
            > 0 => new(Condition.Witness, "dᵀAd is positive"),
            0 when (Ad + (A.Transposed * d)).IsZero => new(Condition.Witness, "dᵀAd = 0 and (A + Aᵀ)d = 0, as copositive-plus allows"),
            _ => null,
        };
    }

    /// <summary>The first inequality whose value is negative, or else the first equality whose value is not zero.</summary>
    private static string? Outside(IEnumerable<(Inequality Inequality, Rational Value)> inequalities, RationalVector equalities) =>
        inequalities.Where(row => row.Value.Sign < 0).Select(row => row.Inequality.ToString()).FirstOrDefault()
        ?? (FirstNonzero(equalities) is { } i ? $"H[{i}]" : null);

    private static int? FirstNonzero(RationalVector vector) => vector.IsZero ? null : vector.TakeWhile(value => value.IsZero).Count();
}
