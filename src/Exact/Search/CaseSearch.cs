using Lineal.Exact.Pivoting;

namespace Lineal.Exact.Search;

/// <summary>
/// Enumerates the complementary cases of a problem with any matrix, by depth-first branching, in exponential time at worst. Without
/// complementarity, the conditions on (z, u, t) are a linear system. While its point has a row with (Bz − b)ᵢ &gt; 0 and uᵢ &gt; 0,
/// the search branches on (Bz − b)ᵢ = 0 or uᵢ = 0.
/// </summary>
/// <param name="conditions">The linear conditions.</param>
/// <param name="progress">Is told of each case.</param>
internal sealed class CaseSearch(LinearConditions conditions, IProgress<SolveProgress>? progress = null)
{
    /// <summary>After a search that found every case infeasible, the leaves of its tree.</summary>
    private List<Leaf>? refutation;

    /// <summary>The points that are searched. Further constraints may follow those of the linear conditions.</summary>
    public Polyhedron System { get; init; } = conditions.System;

    /// <summary>A solution, or a tree of cases that are all infeasible. The caller checks it.</summary>
    public static Answer Run(Problem problem, IProgress<SolveProgress>? progress = null)
    {
        var conditions = new LinearConditions(problem);
        var search = new CaseSearch(conditions, progress);
        return search.FirstPoint() is { } point
            ? conditions.SolutionAt(point)
            : new NoSolutionByCases([.. search.refutation!.Select(leaf => search.Certificate(leaf, problem.C))]);
    }

    /// <summary>A complementary point (z, u, t), or null if there is none.</summary>
    public RationalVector? FirstPoint() => Complementary(node => node.Slacks).FirstOrDefault()?.Point;

    /// <summary>Each case in which a complementary point is picked, as the search comes to it. It does not branch below such a case.</summary>
    /// <param name="pick">Gives the slacks at the point of a case on which to branch, or null to prune the case.</param>
    public IEnumerable<CaseNode> Complementary(Func<CaseNode, RationalVector?> pick)
    {
        // The search keeps its own stack, since a path is as long as the problem has inequalities.
        var path = new Stack<Branch>();
        var phase = FirstPhase.Of(System);
        for (var visited = 1L; ; visited++)
        {
            Interruption.Check(500 + (50L * conditions.U.RowCount));
            progress?.Report(new("searching the cases", visited));
            var node = new CaseNode(System, phase, path.Select(branch => branch.Row).Reverse());
            var slacks = phase.Contradiction is null ? pick(node) : null;
            if (slacks is not null && conditions.FirstViolatedPair(slacks) is { } row)
            {
                path.Push(new(phase, row, IsSecond: false, FirstProof: null));
                phase = phase.WithTight(row);
                continue;
            }

            if (slacks is not null)
            {
                yield return node;
            }

            var proof = Backtrack(path, phase.Contradiction is { } farkas ? [new([], farkas)] : null);
            if (!path.TryPop(out var first))
            {
                refutation = proof;
                yield break;
            }

            var second = conditions.Partner(first.Row);
            path.Push(new(first.Parent, second, IsSecond: true, Under(first.Row, proof)));
            phase = first.Parent.WithTight(second);
        }
    }

    /// <summary>
    /// Leaves each branch that a finished subtree settles, and gives the proof that the last of them is infeasible, if it is. A proof that
    /// does not use a branch's assumption holds for its parent too, whose other branch is then skipped (backjumping).
    /// </summary>
    private static List<Leaf>? Backtrack(Stack<Branch> path, List<Leaf>? proof)
    {
        while (path.TryPeek(out var top))
        {
            var holdsForTheParent = proof is not null && !proof.Exists(leaf => leaf.Uses(top.Row));
            if (!holdsForTheParent && !top.IsSecond)
            {
                break;
            }

            path.Pop();
            if (!holdsForTheParent)
            {
                proof = proof is null || top.FirstProof is null ? null : [.. top.FirstProof, .. Under(top.Row, proof)!];
            }
        }

        return proof;
    }

    private static List<Leaf>? Under(int row, List<Leaf>? proof)
    {
        Work.Add(100L * (proof?.Count ?? 0));
        return proof?.ConvertAll(leaf => leaf with { Path = [row, .. leaf.Path] });
    }

    /// <summary>In a contradiction of the system, the weights of Bᵀu + Hᵀt − Az = −a are −d.</summary>
    private DeadCase Certificate(Leaf leaf, Polyhedron C)
    {
        var (n, m) = (C.Dimension, conditions.U.RowCount);
        return new(
            [.. leaf.Path.Select(conditions.AssumptionOf)],
            -leaf.Weights.H[^n..],
            Multipliers.OfInequalities(C, leaf.Weights.B[..m], leaf.Weights.H[..^n]));
    }

    /// <summary>A step of the current path.</summary>
    /// <param name="Parent">The case that it starts from.</param>
    /// <param name="Row">The inequality of the system that it holds active.</param>
    /// <param name="IsSecond">Whether the other branch is finished.</param>
    /// <param name="FirstProof">The proof that the other branch is infeasible, if it was found to be.</param>
    private sealed record Branch(FirstPhase Parent, int Row, bool IsSecond, List<Leaf>? FirstProof);

    /// <summary>An infeasible case, with the weights of Farkas's lemma.</summary>
    private sealed record Leaf(int[] Path, Multipliers Weights)
    {
        /// <summary>Only an inequality that is held active may have a negative weight.</summary>
        public bool Uses(int row) => Weights.B[row].Sign < 0;
    }
}
