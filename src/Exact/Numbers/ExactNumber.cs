using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Lineal.Exact;

/// <summary>Exact parsing, printing and conversion of rationals, the same in every culture.</summary>
public static class ExactNumber
{
    /// <summary>The most digits that a numerator, a denominator or a decimal may be written with.</summary>
    public static int MaxDigits => 200_000;

    /// <summary>The largest decimal exponent, of either sign. A binary exponent may be four times as large.</summary>
    public static int MaxExponent => 5_000;

    /// <summary>Reads <c>7</c>, <c>1/3</c>, <c>2.</c>, <c>-1.5e-7</c> or <c>0x1.8p-3</c> as exactly what is typed.</summary>
    /// <exception cref="FormatException">The text is no number, or is past the limits.</exception>
    public static Rational Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out var value, out var error) ? value : throw new FormatException(error);

    /// <summary>Reads a number as <see cref="Parse"/> does, or gives the cause for which it cannot.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value, [NotNullWhen(false)] out string? error)
    {
        error = NumberParser.Parse(text, out value);
        return error is null;
    }

    /// <summary>Prints <c>p/q</c> in lowest terms, or <c>p</c>.</summary>
    public static string Format(Rational value) => FormatReduced(Fraction.Reduce(value));

    /// <summary>Prints a decimal rounded to so many significant digits, ties away from zero, at any magnitude.</summary>
    public static string FormatDecimal(Rational value, int significantDigits)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(significantDigits);
        value = Fraction.Reduce(value);
        if (value.IsZero)
        {
            return "0";
        }

        var (digits, exponent) = LeadingDigits(BigInteger.Abs(value.Numerator), value.Denominator, significantDigits);
        var sign = value.Sign < 0 ? "-" : "";
        if (exponent < -5 || exponent >= Math.Max(significantDigits, 6))
        {
            return string.Create(CultureInfo.InvariantCulture, $"{sign}{WithPoint(digits, 1)}e{exponent}");
        }

        return sign + (exponent < 0 ? "0." + new string('0', -exponent - 1) + digits : WithPoint(digits, exponent + 1));
    }

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value) =>
        double.IsFinite(value)
            ? Binary64.Value(value)
            : throw new ArgumentOutOfRangeException(nameof(value), "Only a finite double has an exact value.");

    /// <summary>The nearest double, ties to even, and an infinity past the range of doubles.</summary>
    public static double ToDouble(Rational value) =>
        value.IsNaN ? throw new ArgumentException("NaN has no nearest double.", nameof(value)) : Binary64.Nearest(value);

    /// <summary>Whether some double has exactly this value.</summary>
    public static bool IsDouble(Rational value) =>
        (value.Denominator.IsOne && value.Numerator.GetBitLength() <= 53)
            || (ToDouble(value) is var nearest && double.IsFinite(nearest) && Binary64.Value(nearest) == value);

    internal static string FormatReduced(Rational value)
    {
        var numerator = DecimalDigits.Of(value.Numerator);
        return value.Denominator.IsOne ? numerator : $"{numerator}/{DecimalDigits.Of(value.Denominator)}";
    }

    private static string WithPoint(string digits, int whole) => digits.Length <= whole ? digits.PadRight(whole, '0') : digits.Insert(whole, ".");

    /// <summary>p/q ≈ d.ddd × 10^exponent, without trailing zeros.</summary>
    private static (string Digits, int Exponent) LeadingDigits(BigInteger p, BigInteger q, int count)
    {
        // The estimate errs on the low side, so the quotient has at least one digit to round on.
        var shift = count + 2 - (int)Math.Floor(BigInteger.Log10(p) - BigInteger.Log10(q));
        var truncated = shift >= 0 ? p * BigInteger.Pow(10, shift) / q : p / (q * BigInteger.Pow(10, -shift));
        var excess = truncated.ToString(CultureInfo.InvariantCulture).Length - count;
        var unit = BigInteger.Pow(10, excess);
        var digits = ((truncated + (unit / 2)) / unit).ToString(CultureInfo.InvariantCulture);
        return (digits.TrimEnd('0'), digits.Length - 1 + excess - shift);
    }
}
