using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators;

/// <summary>
/// Adds GᵀWG to A, with W a positive diagonal and the rows of G in the range of S = A + Aᵀ. Where the form vanished on rec C, Sd = 0
/// and so Gd = 0. So a copositive-plus matrix stays so, with the same blocks and the same certificates of no solution.
/// </summary>
internal static class Curvature
{
    private const int WeightBits = 10;

    /// <summary>Makes a monotone matrix more than a rescaled matrix of small integers. Any other is left as it is.</summary>
    public static Instance Roughen(Instance instance, Dice dice)
    {
        if (!instance.Family.IsMonotone())
        {
            return instance;
        }

        var (S, n) = (Form(instance.Problem), instance.Problem.Dimension);
        var G = Rows(S, count: n, dice);
        return Add(instance, G, Weights(G, WeightBits, dice), (instance.Planted as Solved)?.Z ?? RationalVector.Zero(n));
    }

    public static RationalMatrix Form(Problem problem) => problem.A + problem.A.Transposed;

    public static bool IsDefinite(Problem problem) => Convexity.IsPositiveSemidefinite(problem.A) == true && Form(problem).Rank() == problem.Dimension;

    /// <summary>Rows of small integers in the range of S.</summary>
    public static RationalMatrix Rows(RationalMatrix S, int count, Dice dice)
    {
        var n = S.RowCount;
        var span = S.Rank() == n ? RationalMatrix.Identity(n) : S;
        return RationalMatrix.FromRows(n, [.. Enumerable.Range(0, count).Select(_ => (span * dice.Vector(n, 2)).Primitive())]);
    }

    /// <summary>Weights of so many bits, under which each row of G adds entries of about 1.</summary>
    public static RationalVector Weights(RationalMatrix G, int bits, Dice dice) =>
        [.. G.Select(g => dice.Mantissa(bits) / (Magnitude.Of(g) * Magnitude.Of(g)))];

    /// <summary>A gains Δ = GᵀWG and a gains Δz, so that Az − a is as before at z.</summary>
    public static Instance Add(Instance instance, RationalMatrix G, RationalVector weights, RationalVector z)
    {
        var (problem, Δ) = (instance.Problem, G.Transposed * RationalMatrix.Diagonal(weights) * G);
        return instance with { Problem = Posed.As(problem.Kind, problem.A + Δ, problem.a + (Δ * z), problem.C) };
    }
}
