using System.Buffers;
using System.Globalization;
using System.Numerics;

namespace Lineal.Exact;

/// <summary>The grammar behind <see cref="ExactNumber.Parse"/>. Each method returns the cause of failure, or null.</summary>
internal static class NumberParser
{
    private const char UnicodeMinus = '\u2212';
    private const int DigitsInALong = 18;
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>Those that have been needed, boxed so that threads can share them.</summary>
    private static readonly object?[] PowersOfTen = new object?[ExactNumber.MaxExponent + 1];

    public static string? Parse(ReadOnlySpan<char> text, out Rational value)
    {
        var rest = text.Trim();
        var negative = TakeSign(ref rest);
        var cause = rest.Contains('/') ? Ratio(rest, out value)
            : rest is ['0', 'x' or 'X', ..] ? Positional(rest[2..], hex: true, out value)
            : Positional(rest, hex: false, out value);
        value = Fraction.Reduce(negative ? -value : value);
        return cause is null ? null : $"'{(text.Length > 40 ? $"{text[..37]}..." : text.ToString())}' {cause}";
    }

    /// <summary>The value of p/q as it is written, or null if the text is anything else.</summary>
    public static Rational? UnreducedRatio(ReadOnlySpan<char> text)
    {
        var negative = TakeSign(ref text);
        return !text.Contains('/') || Ratio(text, out var value) is not null ? (Rational?)null : negative ? -value : value;
    }

    private static string NotANumber => "is not a number";

    private static string TooLong => string.Create(CultureInfo.InvariantCulture, $"has more than {ExactNumber.MaxDigits:N0} digits");

    private static string? Ratio(ReadOnlySpan<char> text, out Rational value)
    {
        value = Rational.Zero;
        var slash = text.IndexOf('/');
        var top = text[..slash];
        var bottom = text[(slash + 1)..];
        if (top.IsEmpty || bottom.IsEmpty || !AreDigits(top, hex: false) || !AreDigits(bottom, hex: false))
        {
            return NotANumber + ": a fraction is two whole numbers, with its sign in front";
        }

        if (Math.Max(top.Length, bottom.Length) > ExactNumber.MaxDigits)
        {
            return TooLong;
        }

        if (!bottom.ContainsAnyExcept('0'))
        {
            return "has a zero denominator";
        }

        value = new(Integer(top, [], hex: false), Integer(bottom, [], hex: false));
        return null;
    }

    private static string? Positional(ReadOnlySpan<char> text, bool hex, out Rational value)
    {
        value = Rational.Zero;
        var marker = hex ? text.IndexOfAny('p', 'P') : text.IndexOfAny('e', 'E');
        var significand = marker < 0 ? text : text[..marker];
        var point = significand.IndexOf('.');
        var whole = point < 0 ? significand : significand[..point];
        var fraction = point < 0 ? [] : significand[(point + 1)..];
        if (whole.Length + fraction.Length == 0 || !AreDigits(whole, hex) || !AreDigits(fraction, hex))
        {
            return NotANumber;
        }

        if (whole.Length + fraction.Length > ExactNumber.MaxDigits)
        {
            return TooLong;
        }

        var exponent = 0;
        if (marker >= 0 && Exponent(text[(marker + 1)..], ExactNumber.MaxExponent * (hex ? 4 : 1), out exponent) is { } cause)
        {
            return cause;
        }

        fraction = fraction.TrimEnd('0');
        exponent -= fraction.Length * (hex ? 4 : 1);
        var digits = Integer(whole, fraction, hex);
        var scale = exponent == 0 || digits.IsZero ? BigInteger.One : hex ? BigInteger.One << Math.Abs(exponent) : PowerOfTen(Math.Abs(exponent));
        value = exponent >= 0 ? new Rational(digits.IsOne ? scale : digits * scale) : new(digits, scale);
        return null;
    }

    private static BigInteger PowerOfTen(int exponent) =>
        exponent < PowersOfTen.Length ? (BigInteger)(PowersOfTen[exponent] ??= BigInteger.Pow(10, exponent)) : BigInteger.Pow(10, exponent);

    private static string? Exponent(ReadOnlySpan<char> text, int limit, out int exponent)
    {
        exponent = 0;
        var negative = TakeSign(ref text);
        if (text.IsEmpty || !AreDigits(text, hex: false))
        {
            return NotANumber;
        }

        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var size) || size > limit)
        {
            return string.Create(CultureInfo.InvariantCulture, $"has an exponent beyond the limit of ±{limit:N0}");
        }

        exponent = negative ? -size : size;
        return null;
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        var negative = text is ['-' or UnicodeMinus, ..];
        text = negative || text is ['+', ..] ? text[1..] : text;
        return negative;
    }

    private static bool AreDigits(ReadOnlySpan<char> text, bool hex) =>
        hex ? !text.ContainsAnyExcept(HexDigits) : !text.ContainsAnyExceptInRange('0', '9');

    /// <summary>The integer whose digits are those of <paramref name="high"/>, then those of <paramref name="low"/>.</summary>
    private static BigInteger Integer(ReadOnlySpan<char> high, ReadOnlySpan<char> low, bool hex)
    {
        if (hex || high.Length + low.Length > DigitsInALong)
        {
            return BigInteger.Parse(
                string.Concat("0", high, low), hex ? NumberStyles.AllowHexSpecifier : NumberStyles.None, CultureInfo.InvariantCulture);
        }

        return Append(Append(0, high), low);

        static long Append(long integer, ReadOnlySpan<char> digits)
        {
            foreach (var digit in digits)
            {
                integer = (integer * 10) + (digit - '0');
            }

            return integer;
        }
    }
}
