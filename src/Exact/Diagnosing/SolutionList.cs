using Lineal.Exact.Copositivity;
using Lineal.Exact.Search;

namespace Lineal.Exact.Diagnosing;

/// <summary>A polyhedron of solutions: every z that has multipliers with which it meets the linear conditions and these.</summary>
/// <param name="Solution">One of them, from the relative interior.</param>
/// <param name="Conditions">For each inequality, that it is active, that its multiplier is zero, or both.</param>
/// <param name="Ranges">The variables that are not the same all over it.</param>
internal sealed record SolutionPiece(Solved Solution, IReadOnlyList<Assumption> Conditions, IReadOnlyList<VariableRange> Ranges)
{
    public bool IsAPoint => Ranges.Count == 0;
}

/// <summary>
/// The solution set, as a union of polyhedra. The solutions (z, u, t) are the faces of the linear conditions on which every pair is
/// complementary, and the list holds the maximal ones. No point of the list lies in another piece, so in a complete list it is isolated.
/// </summary>
/// <param name="Answer">The solver's own answer.</param>
/// <param name="Pieces">The points and then the larger pieces, each in lexicographic order.</param>
/// <param name="IsComplete">Whether it is proved that there is no other solution.</param>
internal sealed record SolutionList(Answer Answer, IReadOnlyList<SolutionPiece> Pieces, bool IsComplete)
{
    public static SolutionList Of(Problem problem, SolverOptions options, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        var effort = new Effort(options, progress);
        var answer = Solver.Solve(problem, options, progress, cancellationToken);
        if (answer is not Solved known)
        {
            return new(answer, [], IsComplete: answer.IsSolvable == false);
        }

        var faces = new MaximalFaces(problem, known);
        var isMonotone = Convexity.IsMonotone(problem, known, effort.Briefly);
        var isComplete = effort.OpenEnded().Run(() => isMonotone ? OfMonotone(faces, known) : ByCases(faces, problem, known, progress));
        var inOrder = faces.Pieces.OrderBy(piece => !piece.IsAPoint).ThenBy(piece => piece.Solution.Z, Comparer<RationalVector>.Create(Lexicographic));
        return new(answer, [.. inOrder], isComplete);
    }

    /// <summary>The solutions of a monotone problem make one face.</summary>
    private static bool OfMonotone(MaximalFaces faces, Solved known)
    {
        var conditions = faces.Conditions;
        faces.Add(new Freedom(conditions.AllSolutions(known), conditions.PointOf(known)).RelativeInterior());
        return true;
    }

    /// <summary>A point of a case's relative interior has every slack positive that can be. So if it is complementary, the whole case is.</summary>
    private static bool ByCases(MaximalFaces faces, Problem problem, Solved known, IProgress<SolveProgress>? progress)
    {
        var conditions = faces.Conditions;
        var interior = conditions.PointOf(known);
        faces.Add(interior);
        if (!OtherSearch.IsSmall(problem))
        {
            return false;
        }

        foreach (var _ in new CaseSearch(conditions, progress).Complementary(MostSlack))
        {
            faces.Add(interior);
        }

        return true;

        RationalVector MostSlack(CaseNode node)
        {
            if (conditions.FirstViolatedPair(node.Slacks) is not null)
            {
                return node.Slacks;
            }

            interior = new Freedom(node.Set, node.Point).RelativeInterior();
            return conditions.SlacksAt(interior);
        }
    }

    private static int Lexicographic(RationalVector first, RationalVector second) =>
        first.Zip(second, (left, right) => left.CompareTo(right)).FirstOrDefault(order => order != 0);
}
