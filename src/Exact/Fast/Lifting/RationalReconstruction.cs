using System.Collections.Concurrent;
using System.Numerics;

namespace Lineal.Exact.Fast;

/// <summary>Recovers a vector of fractions from its first base-p digits.</summary>
internal static class RationalReconstruction
{
    /// <summary>A fraction is believed when it is this many bits shorter than the digits that it explains.</summary>
    private const int Margin = 40;

    /// <summary>The fractions, each divided by <paramref name="divisor"/>, or null if more digits are needed.</summary>
    public static UnreducedVector? Of(List<long[]> digits, BigInteger divisor)
    {
        // One combination of the entries has their common denominator, or lacks only a small factor of it.
        Interruption.Check((4L * digits.Count * digits[0].Length) + EntryCost(digits.Count));
        var powers = new ConcurrentDictionary<int, BigInteger>();
        var numeratorBits = Power(digits.Count).GetBitLength() / 2;
        var combination = Number(k => Combination(digits[k]), 0, digits.Count) % Power(digits.Count);
        if (Recover(combination, Power(digits.Count), numeratorBits) is not { Denominator: var common })
        {
            return null;
        }

        // With the denominator known, about half of the digits determine each numerator.
        var (n, count, isComplete) = (digits[0].Length, Math.Min(digits.Count, (digits.Count / 2) + 3), true);

        // The threads skip what is left once an entry fails, and how much that is depends on a race. So the work is counted beforehand.
        var nonzeros = Enumerable.Range(0, n).Count(i => digits[0][i] != 0 || digits[count - 1][i] != 0);
        Interruption.Check((30L * n * count) + (nonzeros * EntryCost(count)));
        using var uncounted = Work.Uncounted();
        var (modulus, factor) = (new Modulus(Power(count)), common % Power(count));
        var fractions = Cores.Map(n, 10L * n * count * count, Entry);
        return isComplete ? new(fractions) : null;

        Rational Entry(int i)
        {
            if (isComplete && Recover(modulus.Product(Number(k => digits[k][i], 0, count), factor), Power(count), numeratorBits) is { } scaled)
            {
                return new(scaled.Numerator, scaled.Denominator * common * divisor);
            }

            isComplete = false;
            return Rational.Zero;
        }

        BigInteger Power(int exponent) => powers.GetOrAdd(exponent, static k => BigInteger.Pow(Residue.Prime, k));

        BigInteger Number(Func<int, BigInteger> digit, int start, int length) =>
            length == 1
                ? digit(start)
                : Number(digit, start, length / 2) + FourierProduct.Of(Power(length / 2), Number(digit, start + (length / 2), length - (length / 2)));
    }

    /// <summary>The work of making one fraction from so many digits.</summary>
    private static long EntryCost(long digits) => digits * (300 + digits);

    private static BigInteger Combination(long[] digits)
    {
        var (sum, weights) = (Int128.Zero, new Scatter(0));
        foreach (var digit in digits)
        {
            sum += Math.BigMul(digit, weights.Next(10));
        }

        return sum;
    }

    /// <summary>The extended Euclidean algorithm, stopped at the first remainder that is short enough to be the numerator.</summary>
    private static Rational? Recover(BigInteger value, BigInteger modulus, long numeratorBits)
    {
        var (r0, r1, t0, t1) = (modulus, value, BigInteger.Zero, BigInteger.One);
        while (r1.GetBitLength() > numeratorBits)
        {
            Interruption.Check(6 * Counted.ProductCost(Counted.Words(r0), 2));
            if (r1.GetBitLength() > numeratorBits + 128 && LeadingSteps(r0, r1) is var (a, b, c, d) && b != 0)
            {
                (r0, r1, t0, t1) = ((a * r0) + (b * r1), (c * r0) + (d * r1), (a * t0) + (b * t1), (c * t0) + (d * t1));
                continue;
            }

            var (quotient, remainder) = BigInteger.DivRem(r0, r1);
            (r0, r1, t0, t1) = (r1, remainder, t1, t0 - (quotient * t1));
        }

        return r1.GetBitLength() + t1.GetBitLength() + Margin <= modulus.GetBitLength()
            ? new Rational(r1 * t1.Sign, BigInteger.Abs(t1))
            : (Rational?)null;
    }

    /// <summary>Lehmer's shortcut: the product of all the Euclidean steps that the leading 61 bits determine.</summary>
    private static (long A, long B, long C, long D) LeadingSteps(BigInteger r0, BigInteger r1)
    {
        var shift = (int)r0.GetBitLength() - 61;
        var (x, y) = ((long)(r0 >> shift), (long)(r1 >> shift));
        var (a, b, c, d) = (1L, 0L, 0L, 1L);
        while (y + c != 0 && y + d != 0 && (x + a) / (y + c) is var quotient && quotient == (x + b) / (y + d))
        {
            (a, b, c, d, x, y) = (c, d, a - (quotient * c), b - (quotient * d), y, x - (quotient * y));
        }

        return (a, b, c, d);
    }
}
