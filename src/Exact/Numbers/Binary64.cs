using System.Numerics;

namespace Lineal.Exact;

/// <summary>The exact correspondence between rationals and IEEE 754 doubles.</summary>
internal static class Binary64
{
    private const int Precision = 53;
    private const int SmallestUnit = -1074;

    public static Rational Value(double value)
    {
        if (value == 0)
        {
            return Rational.Zero;
        }

        var unit = Math.Max(Math.ILogB(value) - (Precision - 1), SmallestUnit);
        var significand = (long)Math.ScaleB(value, -unit);
        var zeros = BitOperations.TrailingZeroCount(significand);
        var odd = new BigInteger(significand >> zeros);
        unit += zeros;
        return unit >= 0 ? new Rational(odd << unit) : new Rational(odd, BigInteger.One << -unit);
    }

    /// <summary>The exact value of the nearest double.</summary>
    /// <exception cref="OverflowException">It is beyond the range of a double.</exception>
    public static Rational Rounded(Rational value) => Nearest(value) is var nearest && double.IsFinite(nearest)
        ? Value(nearest)
        : throw new OverflowException($"{ExactNumber.FormatDecimal(value, 6)} is beyond the range of a double");

    /// <summary>log₂ |value|, to within one.</summary>
    public static int Log2(Rational value) => BitLength(value.Numerator) - BitLength(value.Denominator);

    /// <summary>value · 2^shift, not reduced.</summary>
    public static Rational Shifted(Rational value, int shift) =>
        shift >= 0 ? new(value.Numerator << shift, value.Denominator) : new(value.Numerator, value.Denominator << -shift);

    /// <summary>The value, cut towards zero to so many leading bits, or one more.</summary>
    public static Rational Truncated(Rational value, int bits)
    {
        var shift = value.IsZero ? 0 : bits - Log2(value);
        var scaled = Shifted(value, shift);
        return Fraction.Reduce(Shifted(scaled.Numerator / scaled.Denominator, -shift));
    }

    /// <summary>The double nearest to value · 2^shift.</summary>
    public static double Nearest(Rational value, int shift)
    {
        var unscaled = Nearest(value);

        // 2^shift is built from its exponent's bits. Where it is no normal double, a zero sends the work to the exact way.
        var scaled = Math.Abs(shift) < 1023 ? unscaled * BitConverter.Int64BitsToDouble((1023L + shift) << 52) : 0;
        return double.IsNormal(unscaled) && double.IsNormal(scaled) ? scaled : Nearest(Shifted(value, shift));
    }

    public static double Nearest(Rational value)
    {
        if (value.Denominator.IsOne && IsShort(value.Numerator))
        {
            return (int)value.Numerator;
        }

        var (p, q) = (BigInteger.Abs(value.Numerator), BigInteger.Abs(value.Denominator));
        var (pBits, qBits) = ((int)p.GetBitLength(), (int)q.GetBitLength());
        if (pBits <= Precision && qBits <= Precision)
        {
            // Both are doubles, and IEEE division rounds correctly.
            return value.Sign * ((double)(long)p / (long)q);
        }

        // 2^exponent ≤ p/q < 2^(exponent + 1).
        var exponent = pBits - qBits;
        if (exponent >= 0 ? p < q << exponent : p << -exponent < q)
        {
            exponent--;
        }

        var unit = Math.Max(exponent - (Precision - 1), SmallestUnit);
        (p, q) = unit >= 0 ? (p, q << unit) : (p << -unit, q);
        var (significand, remainder) = BigInteger.DivRem(p, q);
        var half = (remainder * 2).CompareTo(q);
        if (half > 0 || (half == 0 && !significand.IsEven))
        {
            significand++;
        }

        return value.Sign * Math.ScaleB((long)significand, unit);
    }

    /// <summary>Most data are short, and <see cref="BigInteger"/>'s own measures take no shortcut for them.</summary>
    private static bool IsShort(BigInteger integer) => integer <= int.MaxValue && integer >= -int.MaxValue;

    private static int BitLength(BigInteger integer) =>
        IsShort(integer) ? 32 - int.LeadingZeroCount(integer.Sign < 0 ? ~(int)integer : (int)integer) : (int)integer.GetBitLength();
}
