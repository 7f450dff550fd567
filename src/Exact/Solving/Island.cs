using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact;

/// <summary>Rows of a friction problem that neither A nor findex links to the others, as a problem of their own.</summary>
internal sealed class Island
{
    private readonly Problem whole;
    private readonly int[] rows;

    private Island(Problem whole, int[] rows)
    {
        (this.whole, this.rows) = (whole, rows);
        Problem = whole.KeepingRows(rows);
    }

    public Problem Problem { get; }

    /// <summary>A proof that one island has no solution needs a point of the others. So where some bounds cross, all is one island.</summary>
    public static List<Island> Of(Problem problem)
    {
        var n = problem.Dimension;
        if (!problem.C.Contains(NearestToZero(problem.C)))
        {
            return [new(problem, [.. Enumerable.Range(0, n)])];
        }

        var ofFriction = problem.FrictionRows().Select(row => new MatrixEntry(row.Index, row.Normal, 1));
        var links = RationalMatrix.FromEntries(n, n, problem.A.Entries.Select(entry => entry with { Value = 1 }).Union(ofFriction));
        return [.. (links + links.Transposed).Components(_ => true).Select(rows => new Island(problem, rows))];
    }

    /// <summary>The solutions of all the islands, side by side.</summary>
    public static Solved Join(Problem whole, IEnumerable<(Island Island, Solved Solution)> parts)
    {
        var (z, lower, upper) = (Zeros(), Zeros(), Zeros());
        foreach (var (island, solution) in parts)
        {
            island.Place(solution.Z, z);
            island.Place(solution.Multipliers.Lower, lower);
            island.Place(solution.Multipliers.Upper, upper);
        }

        return new(new(z), new([], [], new(lower), new(upper)));

        Rational[] Zeros() => RationalVector.Zeros(whole.Dimension);
    }

    /// <summary>If one island has no solution, the whole has none, by the same proof with zeros for the other rows.</summary>
    public Answer Lift(Answer answer) => answer is NoSolution none
        ? new NoSolution(Padded(none.Direction), Padded(none.Multipliers), none.Point is null ? null : NearestToZero(whole.C))
        : new NoSolutionByCases([.. ((NoSolutionByCases)answer).Cases.Select(Lift)]);

    /// <summary>It has no friction force, so it lies in every cone.</summary>
    private static RationalVector NearestToZero(Polyhedron box) =>
        RationalVector.Build(box.Dimension, j => box.Lower[j] > 0 ? box.Lower[j]!.Value : box.Upper[j] < 0 ? box.Upper[j]!.Value : 0);

    private DeadCase Lift(DeadCase dead) => new(
        [.. dead.Assumptions.Select(assumption => assumption with { Inequality = assumption.Inequality with { Index = rows[assumption.Inequality.Index] } })],
        Padded(dead.Direction),
        Padded(dead.Multipliers));

    private Multipliers Padded(Multipliers multipliers) => new([], [], Padded(multipliers.Lower), Padded(multipliers.Upper));

    private RationalVector Padded(RationalVector part)
    {
        var all = RationalVector.Zeros(whole.Dimension);
        Place(part, all);
        return new(all);
    }

    private void Place(RationalVector part, Rational[] all)
    {
        for (var k = 0; k < part.Length; k++)
        {
            all[rows[k]] = part[k];
        }
    }
}
