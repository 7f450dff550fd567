using Lineal.Exact.Search;

namespace Lineal.Exact.Diagnosing;

/// <summary>Searches the cases of any problem for a solution other than a known z. A case that has no point with another z is pruned.</summary>
internal static class OtherSearch
{
    /// <summary>The most variables and constraints. The search keeps a dense tableau at each level.</summary>
    private const int Largest = 300;

    public static bool IsSmall(Problem problem) => problem.Dimension + Constraint.Of(problem.C).Length <= Largest;

    /// <summary>Another solution, for the caller to check, or null if there is none.</summary>
    public static Solved? Run(Problem problem, RationalVector known, IProgress<SolveProgress>? progress)
    {
        var conditions = new LinearConditions(problem);
        RationalVector? other = null;
        return new CaseSearch(conditions, progress).Complementary(AwayFromTheKnown).Any() ? conditions.SolutionAt(other!) : null;

        RationalVector? AwayFromTheKnown(CaseNode node)
        {
            if (conditions.FirstViolatedPair(node.Slacks) is not null)
            {
                return node.Slacks;
            }

            other = node.Point[..known.Length] != known ? node.Point : new Freedom(node.Set, node.Point).Another(known.Length);
            return other is null ? null : conditions.SlacksAt(other);
        }
    }
}
