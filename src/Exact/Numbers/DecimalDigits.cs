using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace Lineal.Exact;

/// <summary>Prints a long integer by halves. <see cref="BigInteger"/>'s own time grows as the square of the length.</summary>
internal static class DecimalDigits
{
    /// <summary>A piece of this many digits is printed at once. Level k holds 2ᵏ pieces.</summary>
    private const int Piece = 72;

    /// <summary>Below this level, halving gains nothing.</summary>
    private const int LowestLevel = 5;

    private static readonly ConcurrentDictionary<int, Modulus> Powers = new();

    public static string Of(BigInteger integer)
    {
        // A bit is less than a third of a digit.
        var level = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((ulong)(1 + (integer.GetBitLength() / (3 * Piece)))));
        if (level < LowestLevel)
        {
            return integer.ToString(CultureInfo.InvariantCulture);
        }

        var text = new StringBuilder(integer.Sign < 0 ? "-" : "", 2 + (int)(integer.GetBitLength() / 3));
        Append(text, BigInteger.Abs(integer), level, isLeading: true);
        return text.ToString();
    }

    /// <summary>Only the leading part goes without its leading zeros.</summary>
    private static void Append(StringBuilder text, BigInteger part, int level, bool isLeading)
    {
        if (level == 0)
        {
            text.Append(part.ToString(CultureInfo.InvariantCulture).PadLeft(isLeading ? 0 : Piece, '0'));
            return;
        }

        var (high, low) = Powers.GetOrAdd(level, static k => new(BigInteger.Pow(10, Piece << (k - 1)))).Divide(part);
        var isLowLeading = isLeading && high.IsZero;
        if (!isLowLeading)
        {
            Append(text, high, level - 1, isLeading);
        }

        Append(text, low, level - 1, isLowLeading);
    }
}
