using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Search;

namespace Lineal.Harness;

/// <summary>The set of all solutions of a problem, of which one is known.</summary>
internal static class SolutionSets
{
    /// <summary>The most variables and constraints for which the nearest solution is looked for, where the problem is not monotone.</summary>
    private const int LargestSearch = 16;

    /// <summary>
    /// Every solution of a monotone problem has (A + Aᵀ)z = (A + Aᵀ)z*, and is active on the rows where z* has a multiplier.
    /// If A is symmetric, every such point of C is a solution (Mangasarian).
    /// </summary>
    public static Polyhedron Hull(Problem problem, Solved known)
    {
        var (C, y) = (problem.C, known.Multipliers.InFull(problem.C));
        var S = new RationalMatrix([.. (problem.A + problem.A.Transposed).SparseRows.Where(row => row.Count > 0)], C.Dimension);
        int[] active = y.B.Support();
        int[] others = [.. Enumerable.Range(0, C.b.Length).Except(active)];
        return Polyhedron.Space(C.Dimension)
            .AndAtLeast(C.B.Picked(others), C.b.Picked(others))
            .AndEqualTo(C.B.Picked(active).Above(C.H).Above(S), C.b.Picked(active).Above(C.h).Above(S * known.Z))
            .WithBounds(
                [.. C.Lower.Select((lower, j) => y.Upper[j].IsZero ? lower : C.Upper[j])],
                [.. C.Upper.Select((upper, j) => y.Lower[j].IsZero ? upper : C.Lower[j])]);
    }

    /// <summary>The solution that is nearest to a point in the Euclidean norm, or null if the problem is too large for that to be found.</summary>
    public static RationalVector? Nearest(RationalVector point, ExactAnswers exact) => exact.Briefly(() => exact switch
    {
        { Solution: null } or { IsSmall: false } or { IsMonotone: false, Size: > LargestSearch } => null,
        { IsMonotone: true } when exact.IsDefinite() => exact.Solution.Z,
        { IsMonotone: true, Problem.A.IsSymmetric: true } => Project(point, Hull(exact.Problem, exact.Solution), exact),
        { IsMonotone: true } => OnThePolyhedron(point, exact.Solution, exact),
        _ => ByBranchAndBound(point, exact.Solution, exact),
    });

    /// <summary>The point of a set whose first entries are nearest to a given point, or null if the set is empty.</summary>
    private static RationalVector? Project(RationalVector point, Polyhedron set, ExactAnswers exact)
    {
        var first = RationalMatrix.Identity(set.Dimension)[.., ..point.Length];
        return (exact.Solve(Problem.Avi(first * first.Transposed, first * point, set)) as Solved)?.Z;
    }

    /// <summary>The solutions of a monotone problem, with their multipliers, make one polyhedron.</summary>
    private static RationalVector OnThePolyhedron(RationalVector point, Solved known, ExactAnswers exact) =>
        Project(point, new LinearConditions(exact.Problem).AllSolutions(known), exact)?[..point.Length] ?? known.Z;

    /// <summary>The projection on a case bounds the distance to its solutions from below, and is the point on which the search branches.</summary>
    private static RationalVector ByBranchAndBound(RationalVector point, Solved known, ExactAnswers exact)
    {
        var conditions = new LinearConditions(exact.Problem);
        var (nearest, candidate) = (known.Z, known.Z);
        foreach (var _ in new CaseSearch(conditions).Complementary(IfNearer))
        {
            nearest = candidate;
        }

        return nearest;

        RationalVector? IfNearer(CaseNode node)
        {
            var projection = Project(point, node.Set, exact);
            candidate = projection?[..point.Length] ?? nearest;
            return SquaredDistance(candidate, point) < SquaredDistance(nearest, point) ? conditions.SlacksAt(projection!) : null;
        }
    }

    private static Rational SquaredDistance(RationalVector z, RationalVector point) => (z - point).Dot(z - point);
}
