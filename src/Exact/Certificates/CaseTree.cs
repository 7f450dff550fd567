namespace Lineal.Exact.Certificates;

/// <summary>Whether a list of cases leaves no possibility out.</summary>
internal static class CaseTree
{
    /// <summary>
    /// Walks the tree from its root. The cases below a node share their first assumptions. The node is covered if one of them
    /// assumes nothing more, or if all split on the same inequality next, and both sides are covered.
    /// </summary>
    public static IEnumerable<Violation> Completeness(IReadOnlyList<DeadCase> cases)
    {
        var open = new Stack<(Assumption[] Path, IReadOnlyList<DeadCase> Below)>([([], cases)]);
        while (open.TryPop(out var node))
        {
            var (path, below) = node;
            if (below.Any(dead => dead.Assumptions.Count == path.Length))
            {
                continue;
            }

            var splits = below.Select(dead => dead.Assumptions[path.Length].Inequality).Distinct().ToList();
            if (splits.Count != 1)
            {
                var place = string.Join(", ", path.Select(Describe).DefaultIfEmpty("nothing is assumed"));
                return [new(Condition.Completeness, $"the cases do not cover the node where {place}")];
            }

            foreach (var side in new Assumption[] { new(splits[0], IsTight: true), new(splits[0], IsTight: false) })
            {
                open.Push(([.. path, side], [.. below.Where(dead => dead.Assumptions[path.Length] == side)]));
            }
        }

        return [];
    }

    private static string Describe(Assumption assumption) => $"{assumption.Inequality} {(assumption.IsTight ? "is tight" : "has a zero multiplier")}";
}
