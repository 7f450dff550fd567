using System.Numerics;

namespace Lineal.Exact.Certificates;

/// <summary>
/// A box around C, by bound propagation. It starts as C's own bounds. A valid inequality gᵀz ≥ γ then gives
/// gⱼzⱼ ≥ γ − Σ max(gₖzₖ), where the sum is over k ≠ j and each maximum is over the box so far.
/// </summary>
internal sealed class ImpliedBounds
{
    private readonly Rational?[] lower;
    private readonly Rational?[] upper;

    /// <summary>Goes through the rows of B, H and −H and then the cuts, again and again until a pass adds no bound that was missing.</summary>
    /// <param name="C">The set.</param>
    /// <param name="cuts">Weights on the constraints, which are not negative on the inequalities.</param>
    public ImpliedBounds(Polyhedron C, IEnumerable<Multipliers> cuts)
    {
        (lower, upper) = ([.. C.Lower], [.. C.Upper]);
        var sums = cuts.Select(cut => cut.InFull(C)).Select(cut => (Constraints.Normal(C, cut).Reduced().ToSparse(), Constraints.Offset(C, cut)));
        var inequalities = C.B.Above(C.H).Above(-C.H).SparseRows.Zip(C.b.Above(C.h).Above(-C.h)).Concat(sums).ToList();
        int missing;
        do
        {
            missing = Missing;
            foreach (var (g, γ) in inequalities)
            {
                Propagate(g, γ);
            }
        }
        while (Missing < missing);
    }

    public IReadOnlyList<Rational?> Lower => lower;

    public IReadOnlyList<Rational?> Upper => upper;

    private int Missing => lower.Concat(upper).Count(bound => bound is null);

    /// <summary>Σδⱼ(upperⱼ − lowerⱼ)²/2, or null if a variable with δⱼ ≠ 0 lacks a bound.</summary>
    public Rational? Gap(RationalVector δ)
    {
        var widths = δ.Select((weight, j) => weight.IsZero ? Rational.Zero : upper[j] - lower[j]).ToList();
        return widths.Contains(null) ? (Rational?)null : δ.Dot([.. widths.Select(width => width!.Value * width.Value / 2)]);
    }

    /// <summary>The maximum of gᵀz over the box, or null if it has none.</summary>
    public Rational? Maximum(SparseRow g)
    {
        var maxima = Maxima(g);
        return maxima.Contains(null) ? (Rational?)null : Sum(maxima);
    }

    private static Rational Sum(Rational?[] terms) => terms.OfType<Rational>().Aggregate(Rational.Zero, Fraction.Add);

    /// <summary>The floor of a number, to about 64 significant bits.</summary>
    private static Rational RoundedDown(Rational value)
    {
        var shift = 64 - Binary64.Log2(value);
        var scaled = Fraction.Reduce(Binary64.Shifted(value, shift));
        var (quotient, remainder) = BigInteger.DivRem(scaled.Numerator, scaled.Denominator);
        return Fraction.Reduce(Binary64.Shifted(remainder.Sign < 0 ? quotient - 1 : quotient, -shift));
    }

    /// <summary>The maximum of each gₖzₖ over the box, where it has one.</summary>
    private Rational?[] Maxima(SparseRow g) => [.. g.Columns.Zip(g.Values, (k, gₖ) => gₖ * (gₖ.Sign > 0 ? upper[k] : lower[k]))];

    private void Propagate(SparseRow g, Rational γ)
    {
        Interruption.Check(500L * (1 + g.Count));
        var maxima = Maxima(g);
        var (unbounded, sum) = (maxima.Count(maximum => maximum is null), Sum(maxima));
        foreach (var (j, gⱼ, own) in g.Columns.Zip(g.Values, maxima))
        {
            if (unbounded == (own is null ? 1 : 0))
            {
                Tighten(j, isLower: gⱼ.Sign > 0, (γ - sum + (own ?? 0)) / gⱼ);
            }
        }
    }

    /// <summary>The bound is first rounded outwards, so that the numbers do not grow from row to row.</summary>
    private void Tighten(int j, bool isLower, Rational bound)
    {
        var rounded = isLower ? RoundedDown(bound) : -RoundedDown(-bound);
        if (isLower)
        {
            lower[j] = lower[j] > rounded ? lower[j] : rounded;
        }
        else
        {
            upper[j] = upper[j] < rounded ? upper[j] : rounded;
        }
    }
}
