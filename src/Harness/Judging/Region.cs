using Lineal.Exact.Search;
using static Lineal.Harness.Norms;

namespace Lineal.Harness;

/// <summary>A box in which to look for an exact solution. The search is complete, so its result does not depend on which solution was found first.</summary>
/// <param name="Centre">The centre of the box.</param>
/// <param name="Radius">How far each entry of z may be from it.</param>
/// <param name="MultiplierLimit">The largest size of a multiplier on a row of B or H, if there is a limit.</param>
/// <param name="Binding">An inequality whose multiplier must be more than rounding, if there is one.</param>
internal sealed record Region(RationalVector Centre, RationalVector Radius, Rational? MultiplierLimit = null, Constraint? Binding = null)
{
    /// <summary>The most variables and constraints for which the cases are searched. The search keeps a dense tableau at each level.</summary>
    private const int LargestSearch = 300;

    /// <summary>Past this many, the first tableau of that search costs more than one linear program that may spare it.</summary>
    private const int QuickSearch = 40;

    public bool Contains(RationalVector z) => Enumerable.Range(0, z.Length).All(j => Rational.Abs(z[j] - Centre[j]) <= Radius[j]);

    public bool Contains(Solved solved) =>
        Contains(solved.Z)
        && !(MaxAbs(solved.Multipliers.B.Above(solved.Multipliers.H)) > MultiplierLimit)
        && !(Binding?.In(solved.Multipliers) < Rounding);

    /// <summary>A solution in the region, or null if it holds none. A QP that is too large to search counts as convex if it is so up to rounding.</summary>
    public RationalVector? FindSolution(ExactAnswers exact) => exact.Answer switch
    {
        { IsSolvable: false } => null,
        Solved found when Contains(found) => found.Z,
        Solved found when exact.IsMonotone => OnTheFaceOf(found, exact),
        _ when exact.Size <= QuickSearch => ByCases(exact),
        _ when exact.Size <= LargestSearch => IsRuledOut(exact) ? null : ByCases(exact),
        Solved found when exact is { Problem.Kind: ProblemKind.Qp, Curvature: Curvature.Convex } => OnTheFaceOf(found, exact),
        _ => IsRuledOut(exact) ? null : throw new AbandonedException(),
    };

    /// <summary>The solutions of a monotone problem make a polyhedron, so one linear program tells. Mostly one row of it rules the box out.</summary>
    internal RationalVector? OnTheFaceOf(Solved found, ExactAnswers exact)
    {
        var hull = new KktPoint(Problem.Lp(RationalVector.Zero(Centre.Length), SolutionSets.Hull(exact.Problem, found)), Centre);
        var reach = Abs(hull.N) * Radius;
        if (hull.Violations.Where((violation, i) => violation > reach[i]).Any() || (!Contains(found.Z) && exact.IsDefinite()))
        {
            return null;
        }

        if (exact.Problem.A.IsSymmetric && MultiplierLimit is null && Binding is null)
        {
            // In the step d = z − centre, the numbers are of the size of the radius.
            var steps = hull.WithSides(-hull.Slacks);
            var lower = steps.Lower.Zip(Radius, (bound, r) => -Min(r, -bound ?? r));
            var upper = steps.Upper.Zip(Radius, (bound, r) => Min(r, bound ?? r));
            return AnyPoint(steps.WithBounds([.. lower], [.. upper]), exact) is { } step ? Centre + step : null;
        }

        var conditions = new LinearConditions(exact.Problem);
        return AnyPoint(Confined(conditions.AllSolutions(found), conditions, exact.Problem), exact)?[..Centre.Length];
    }

    /// <summary>For any matrix: while a row has both slack and a positive multiplier, try the row active, and try the multiplier zero.</summary>
    internal RationalVector? ByCases(ExactAnswers exact)
    {
        var conditions = new LinearConditions(exact.Problem);
        var search = new CaseSearch(conditions) { System = Relaxation(conditions, exact.Problem) };
        return exact.SearchCases(search.FirstPoint)?[..Centre.Length];
    }

    private static RationalVector? AnyPoint(Polyhedron set, ExactAnswers exact) =>
        (exact.Solve(Problem.Lp(RationalVector.Zero(set.Dimension), set)) as Solved)?.Z;

    /// <summary>Whether even the linear conditions have no point in the region.</summary>
    private bool IsRuledOut(ExactAnswers exact) => AnyPoint(Relaxation(new(exact.Problem), exact.Problem), exact) is null;

    /// <summary>The linear conditions in the region, with a zero multiplier on each row that has slack all over it.</summary>
    private Polyhedron Relaxation(LinearConditions conditions, Problem problem)
    {
        var rows = problem.Admissible();
        var leastSlacks = (rows.B * Centre) - (Abs(rows.B) * Radius) - rows.b;
        int[] inactive = [.. Enumerable.Range(0, leastSlacks.Length).Where(i => leastSlacks[i].Sign == 1)];
        return Confined(conditions.Holding(Array.ConvertAll(inactive, conditions.Partner)), conditions, problem);
    }

    /// <summary>Some points of the linear conditions, cut down to this region.</summary>
    private Polyhedron Confined(Polyhedron points, LinearConditions conditions, Problem problem)
    {
        var system = points.AndAtLeast(conditions.Z, Centre - Radius).AndAtLeast(-conditions.Z, -Centre - Radius);
        if (Binding is { } binding)
        {
            system = system.AndAtLeast([conditions.U.Row(Array.IndexOf(Constraint.Of(problem.C), binding))], [Rounding]);
        }

        var limited = conditions.U[..problem.C.b.Length, ..].Above(conditions.T);
        return MultiplierLimit is { } limit ? system.AndAtLeast(limited.Above(-limited), Filled(2 * limited.RowCount, -limit)) : system;
    }
}
