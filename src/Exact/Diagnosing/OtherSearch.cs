using Lineal.Exact.Pivoting;
using Lineal.Exact.Search;

namespace Lineal.Exact.Diagnosing;

/// <summary>
/// Searches the cases of any problem for a solution other than a known z. It goes as the search for a first solution does, but a case
/// whose point is the known one is dead only if it has no point with another z.
/// </summary>
internal sealed class OtherSearch
{
    /// <summary>The most variables and constraints. The search keeps a dense tableau at each level.</summary>
    private const int Largest = 300;

    private readonly LinearConditions conditions;
    private readonly RationalVector known;
    private readonly IProgress<SolveProgress>? progress;
    private long visited;

    private OtherSearch(Problem problem, RationalVector known, IProgress<SolveProgress>? progress)
    {
        conditions = new(problem);
        this.known = known;
        this.progress = progress;
    }

    private Polyhedron System => conditions.System;

    private int M => conditions.U.RowCount;

    public static bool IsSmall(Problem problem) => problem.Dimension + Constraint.Of(problem.C).Length <= Largest;

    /// <summary>Another solution, for the caller to check, or null if there is none.</summary>
    public static Solved? Run(Problem problem, RationalVector known, IProgress<SolveProgress>? progress)
    {
        var search = new OtherSearch(problem, known, progress);
        return search.Explore(FirstPhase.Of(search.System), tight: []);
    }

    private Solved? Explore(FirstPhase node, int[] tight)
    {
        Interruption.Check();
        progress?.Report(new("searching for another solution", ++visited));
        if (node.Contradiction is not null)
        {
            return null;
        }

        if (LinearConditions.FirstClash(node.Slacks, M) is { } clash)
        {
            return Split(node, tight, clash);
        }

        var point = conditions.PointWith(node.Slacks);
        var other = point[..known.Length] != known ? point : new Freedom(conditions.Holding(tight), point).Another(known.Length);
        return other is null ? null
            : LinearConditions.FirstClash((System.B * other) - System.b, M) is { } row ? Split(node, tight, row)
            : conditions.SolutionAt(other);
    }

    private Solved? Split(FirstPhase node, int[] tight, int row)
    {
        var partner = conditions.Partner(row);
        return Explore(node.WithTight(row), [.. tight, row]) ?? Explore(node.WithTight(partner), [.. tight, partner]);
    }
}
