using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;

namespace Lineal.Exact.Diagnosing;

/// <summary>
/// A sufficient condition for a solution z to be the only one, for any A. The step d to another has Hd = 0 and dᵀAd + Σuᵢsᵢ ≤ 0, where
/// sᵢ = Nᵢd is the slack that it gives an active row. If that slack is at most Sᵢ all over C, then uᵢsᵢ ≥ (uᵢ/Sᵢ)sᵢ². So there is no
/// other solution if A + Σ(uᵢ/Sᵢ)NᵢᵀNᵢ is positive definite, where an equality may have any weight.
/// </summary>
internal static class QuadraticGrowth
{
    /// <summary>A weight may be lowered, and a short one is cheap.</summary>
    private const int WeightBits = 8;

    /// <summary>One dense row makes the sum dense, so it is formed up to this many variables.</summary>
    private const int Largest = 1000;

    public static bool ProvesUnique(Problem problem, Solved solved)
    {
        if (problem.Kind == ProblemKind.Friction || problem.Dimension > Largest)
        {
            return false;
        }

        var (rows, box) = (new ConstraintRows(problem.C), new ImpliedBounds(problem.C, solved.ConvexUpToRounding?.Cuts ?? []));
        var (u, size) = (rows.Weights(solved.Multipliers), problem.A.Entries.Select(entry => Rational.Abs(entry.Value)).DefaultIfEmpty(1).Max());
        int[] held = [.. rows.All.Where(i => rows.N.SparseRows[i].Count > 0 && (rows.IsEquality(i) || u[i].Sign > 0))];
        var N = rows.Rows(held);
        var grown = problem.A + (N.Transposed * (RationalMatrix.Diagonal([.. held.Select(Weight)]) * N));
        return Convexity.IsClearlyDefinite(grown + grown.Transposed);

        // A weight that made the row outweigh A would only blunt the test.
        Rational Weight(int i)
        {
            var row = rows.N.SparseRows[i];
            var enough = size / row.Values.Max(value => value * value);
            var largestSlack = box.Maximum(row) - rows.Sides[i];
            var weight = rows.IsEquality(i) || u[i] >= enough * largestSlack ? enough : u[i] / largestSlack ?? 0;
            return Binary64.Truncated(weight, WeightBits);
        }
    }
}
