using Lineal.Exact.Search;

namespace Lineal.Exact.Diagnosing;

/// <summary>A polyhedron of solutions, with one that is known. Its first variables are z, and any others are multipliers.</summary>
/// <param name="Set">The polyhedron.</param>
/// <param name="Known">The known solution, as a point of it.</param>
/// <param name="SolutionAt">The solution at any point of it.</param>
internal sealed record SolutionFace(Polyhedron Set, RationalVector Known, Func<RationalVector, Solved> SolutionAt)
{
    /// <summary>All the solutions of a monotone problem.</summary>
    public static SolutionFace OfMonotone(Problem problem, Solved solved)
    {
        if (problem.A.IsSymmetric)
        {
            return WithItsMultipliers(problem, solved);
        }

        var conditions = new LinearConditions(problem);
        return new(conditions.AllSolutions(solved), conditions.PointOf(solved), conditions.SolutionAt);
    }

    /// <summary>For any problem: the solutions that have this one's multipliers, and with friction its forces at their bounds.</summary>
    public static SolutionFace WithItsMultipliers(Problem problem, Solved solved)
    {
        var (C, u) = (problem.C, solved.Multipliers.InFull(problem.C));
        var (rows, bounds) = problem.Kind == ProblemKind.Friction ? (problem.Admissible(), Polyhedron.Space(C.Dimension)) : (C, C);
        var onRows = problem.Kind == ProblemKind.Friction ? new ConstraintRows(C).Weights(u) : u.B;

        // The map keeps its value, and whatever has a multiplier stays tight. If A is symmetric and monotone, every solution is among these.
        var (pushing, loose) = (Picked(rows, i => !onRows[i].IsZero), Picked(rows, i => onRows[i].IsZero));
        var map = new RationalMatrix([.. problem.A.SparseRows.Where(row => row.Count > 0)], C.Dimension);
        var set = Polyhedron.Space(C.Dimension)
            .AndAtLeast(loose.B, loose.b)
            .AndEqualTo(C.H.Above(pushing.B).Above(map), C.h.Above(pushing.b).Above(map * solved.Z))
            .WithBounds(
                [.. bounds.Lower.Select((lower, j) => u.Upper[j].IsZero ? lower : bounds.Upper[j])],
                [.. bounds.Upper.Select((upper, j) => u.Lower[j].IsZero ? upper : bounds.Lower[j])]);
        return new(set, solved.Z, z => new(z, u));
    }

    private static (RationalMatrix B, RationalVector b) Picked(Polyhedron rows, Func<int, bool> isPicked)
    {
        int[] picked = [.. Enumerable.Range(0, rows.b.Length).Where(isPicked)];
        return (new([.. picked.Select(i => rows.B.SparseRows[i])], rows.Dimension), [.. picked.Select(i => rows.b[i])]);
    }
}
