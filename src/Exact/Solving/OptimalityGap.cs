using System.Numerics;
using Lineal.Exact.Certificates;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact;

/// <summary>
/// Bounds how much better than a stationary point any point of a QP can be, where Q is convex up to rounding. That takes a box around C.
/// Mostly the rows imply one as they stand. Otherwise the multipliers of linear programs give cuts that do.
/// </summary>
internal static class OptimalityGap
{
    /// <summary>The claim with its gap, or null if C has no such box.</summary>
    public static ConvexUpToRounding? Add(ConvexUpToRounding claim, Polyhedron C)
    {
        var (δ, n) = (claim.Diagonal, C.Dimension);
        var box = new ImpliedBounds(C, cuts: []);
        var open = Array.FindAll(δ.Support(), j => box.Lower[j] is null || box.Upper[j] is null);

        // Each variable that has no bound is minimised by itself. Then all lack just one, and are pushed that way together.
        var alone = open.Where(j => box.Lower[j] is null && box.Upper[j] is null).Select(j => RationalVector.Unit(n, j));
        var together = RationalVector.Create([.. open.Select(j => box.Upper[j] is null ? -Rational.One : 1)]).Placed(open, RationalVector.Zero(n));
        var cuts = new List<Multipliers>();
        foreach (var cost in open is [] ? [] : alone.Append(together))
        {
            // The cut is the cost, but for multipliers of C's own bounds.
            if (C.b.Length + C.h.Length == 0 || Solver.Solve(Problem.Lp(cost, C)) is not Solved farthest)
            {
                return null;
            }

            cuts.Add(Multipliers.OfRows(farthest.Multipliers.B, farthest.Multipliers.H));
        }

        return claim with { Gap = RoundedUp((cuts is [] ? box : new(C, cuts)).Gap(δ)!.Value), Cuts = cuts };
    }

    /// <summary>To two decimal digits, so that it can be printed exactly.</summary>
    private static Rational RoundedUp(Rational gap)
    {
        var exponent = gap.IsZero ? 0 : (int)Math.Floor(BigInteger.Log10(gap.Numerator) - BigInteger.Log10(gap.Denominator)) - 1;
        var power = BigInteger.Pow(10, Math.Abs(exponent));
        var unit = exponent < 0 ? new Rational(1, power) : power;
        var units = gap / unit;
        return Fraction.Reduce((units.Numerator + units.Denominator - 1) / units.Denominator * unit);
    }
}
