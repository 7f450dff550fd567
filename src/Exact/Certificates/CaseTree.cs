namespace Lineal.Exact.Certificates;

/// <summary>Whether a list of cases leaves no possibility out.</summary>
internal static class CaseTree
{
    /// <summary>
    /// Walks the tree from its root. The cases below a node share their first assumptions. The node is covered if one of them
    /// assumes nothing more, or if all split on the same inequality next, and both sides are covered.
    /// </summary>
    public static Violation? Completeness(IReadOnlyList<DeadCase> cases)
    {
        var open = new Stack<(Assumption[] Path, IReadOnlyList<DeadCase> Below)>([([], cases)]);
        while (open.TryPop(out var node))
        {
            var (path, below) = node;
            if (below.Any(dead => dead.Assumptions.Count == path.Length))
            {
                continue;
            }

            if (below.Select(dead => dead.Assumptions[path.Length].Inequality).Distinct().ToList() is not [var split])
            {
                var place = string.Join(", ", path.Select(Describe).DefaultIfEmpty("nothing is assumed"));
                return new(Condition.Completeness, $"the cases do not cover the node where {place}");
            }

            foreach (var side in new Assumption[] { new(split, IsTight: true), new(split, IsTight: false) })
            {
                open.Push(([.. path, side], [.. below.Where(dead => dead.Assumptions[path.Length] == side)]));
            }
        }

        return null;
    }

    private static string Describe(Assumption assumption) => $"{assumption.Inequality} {(assumption.IsTight ? "is tight" : "has a zero multiplier")}";
}
