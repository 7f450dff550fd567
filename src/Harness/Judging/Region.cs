using Lineal.Exact.Copositivity;
using Lineal.Exact.Pivoting;
using Lineal.Exact.Search;

namespace Lineal.Harness;

/// <summary>
/// A place in which to look for an exact solution. The search is complete, so no verdict depends on which solution was found first.
/// </summary>
/// <param name="Set">The box in which z must lie.</param>
/// <param name="MultiplierLimit">The largest size of a multiplier on a row of B or H, if there is a limit.</param>
/// <param name="Pushed">An inequality whose multiplier must be more than rounding, if there is one.</param>
internal sealed record Region(Polyhedron Set, Rational? MultiplierLimit = null, Constraint? Pushed = null)
{
    /// <summary>The most unknowns for which the cases are searched. The search keeps a dense tableau at each level.</summary>
    private const int LargestSearch = 300;

    public static Region Box(RationalVector centre, RationalVector radius) =>
        new(Polyhedron.Space(centre.Length).WithBounds([.. centre - radius], [.. centre + radius]));

    public bool Contains(Solved solved) =>
        Set.Contains(solved.Z)
        && !(Sizes.Largest(solved.Multipliers.B.Above(solved.Multipliers.H)) > MultiplierLimit)
        && !(Pushed?.In(solved.Multipliers) < Sizes.Rounding);

    /// <summary>A solution in the region, or null if it holds none.</summary>
    public RationalVector? FindSolution(Inquiry inquiry) => inquiry.Exact switch
    {
        { IsSolvable: false } => null,
        Solved found when Contains(found) => found.Z,
        Solved found when SolutionsAreOneFace(inquiry) => OnTheFaceOf(found, inquiry),
        _ when IsSearchable(inquiry.Problem) => ByCases(inquiry),
        _ => IsRuledOut(inquiry) ? null : throw new UnsettledException(),
    };

    /// <summary>The solutions of a monotone problem make a polyhedron, so one linear program tells.</summary>
    internal RationalVector? OnTheFaceOf(Solved found, Inquiry inquiry)
    {
        var (problem, S) = (inquiry.Problem, inquiry.Problem.A + inquiry.Problem.A.Transposed);
        if (!Set.Contains(found.Z) && inquiry.Timed(() => Convexity.IsClearlyDefinite(S)))
        {
            return null;
        }

        var conditions = new LinearConditions(problem);
        var face = Confined(conditions.AllSolutions(found), conditions, problem);
        return inquiry.Solve(Problem.Lp(RationalVector.Zero(face.Dimension), face)) is Solved point ? conditions.Z * point.Z : null;
    }

    /// <summary>For any matrix: while a row is slack with a positive multiplier, try the row tight, and try the multiplier zero.</summary>
    internal RationalVector? ByCases(Inquiry inquiry)
    {
        var conditions = new LinearConditions(inquiry.Problem);
        var (system, m) = (Confined(conditions.System, conditions, inquiry.Problem), conditions.U.RowCount);
        return inquiry.OpenEnded(() => Explore(FirstPhase.Of(system)));

        RationalVector? Explore(FirstPhase node)
        {
            Interruption.Check();
            if (node.Contradiction is not null)
            {
                return null;
            }

            return LinearConditions.FirstClash(node.Slacks, m) is { } row
                ? Explore(node.WithTight(row)) ?? Explore(node.WithTight(conditions.Partner(row)))
                : conditions.Z * FirstPhase.Of(system.AndEqualTo(system.B, system.b + node.Slacks)).Point!;
        }
    }

    private static bool IsSearchable(Problem problem) => problem.Dimension + Constraint.Of(problem.C).Length <= LargestSearch;

    /// <summary>A QP that is convex only up to rounding is searched where that can be done, and is otherwise taken for what it means.</summary>
    private static bool SolutionsAreOneFace(Inquiry inquiry) => inquiry.Problem.Kind switch
    {
        ProblemKind.Friction => false,
        ProblemKind.Qp => inquiry.IsMonotone || (!IsSearchable(inquiry.Problem) && inquiry.Curvature == Curvature.Convex),
        _ => inquiry.IsMonotone,
    };

    /// <summary>The first step of the search, for any size: the linear conditions fail, given no push on the rows that are slack all over the box.</summary>
    private bool IsRuledOut(Inquiry inquiry)
    {
        var (conditions, rows) = (new LinearConditions(inquiry.Problem), inquiry.Problem.Admissible());
        RationalVector low = [.. Set.Lower.Select(bound => bound!.Value)];
        RationalVector high = [.. Set.Upper.Select(bound => bound!.Value)];
        var twiceLeastSlacks = (rows.B * (high + low)) - (Sizes.Abs(rows.B) * (high - low)) - (2 * rows.b);
        RationalMatrix loose = [[.. twiceLeastSlacks.Select(slack => slack.Sign == 1 ? Rational.One : Rational.Zero)]];
        var system = Confined(conditions.System, conditions, inquiry.Problem).AndEqualTo(loose * conditions.U, [0]);
        return inquiry.Solve(Problem.Lp(RationalVector.Zero(system.Dimension), system)) is not Solved;
    }

    /// <summary>Some points of the linear conditions, cut down to this region.</summary>
    private Polyhedron Confined(Polyhedron points, LinearConditions conditions, Problem problem)
    {
        var rows = Set.WithBoundsAsRows();
        var system = points.AndAtLeast(rows.B * conditions.Z, rows.b);
        if (Pushed is { } pushed)
        {
            system = system.AndAtLeast([conditions.U.Row(Array.IndexOf(Constraint.Of(problem.C), pushed))], [Sizes.Rounding]);
        }

        var limited = conditions.U[..problem.C.b.Length, ..].Above(conditions.T);
        return MultiplierLimit is { } limit ? system.AndAtLeast(limited.Above(-limited), Sizes.All(2 * limited.RowCount, -limit)) : system;
    }
}
