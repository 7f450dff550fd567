using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// The product of a dense matrix and a vector of long fractions, in machine words, with one allocation for each row.
/// The checker does not use it: it multiplies again, plainly.
/// </summary>
internal static class WordProduct
{
    /// <summary>Integers are cut into pieces of this many bytes, so that 2¹⁴ products of two pieces add up within a word.</summary>
    private const int PieceBytes = 3;

    private const int MostProducts = 1 << 14;

    private const int PieceBits = 8 * PieceBytes;

    public static UnreducedVector Of(RationalMatrix matrix, RationalVector vector)
    {
        if (!matrix.IsDense)
        {
            return matrix.Times(vector);
        }

        var (numerators, denominator) = Fraction.Clear(vector.Span);
        var pieces = Array.ConvertAll(numerators, Pieces);
        var longest = pieces.Max(entry => entry.Length);
        return new(Cores.Map(matrix.RowCount, (long)matrix.NonZeroCount * longest, i =>
        {
            var (coefficients, scale) = Fraction.Clear(matrix.SparseRows[i].Values);
            return new Rational(Dot(coefficients, matrix.SparseRows[i].Columns, pieces, longest), scale * denominator);
        }));
    }

    /// <summary>Lowest first, each with the integer's sign.</summary>
    private static long[] Pieces(BigInteger integer)
    {
        var bytes = integer.IsZero ? [] : BigInteger.Abs(integer).ToByteArray(isUnsigned: true);
        var pieces = new long[(bytes.Length + PieceBytes - 1) / PieceBytes];
        for (var k = 0; k < bytes.Length; k++)
        {
            pieces[k / PieceBytes] += ((long)bytes[k] << (8 * (k % PieceBytes))) * integer.Sign;
        }

        return pieces;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static BigInteger Dot(BigInteger[] coefficients, int[] columns, long[][] pieces, int longest)
    {
        var widest = 0L;
        foreach (var coefficient in coefficients)
        {
            widest = Math.Max(widest, coefficient.GetBitLength());
        }

        Work.Add(columns.Length * (1 + (widest / PieceBits)) * (20L + longest));

        // Two spare places take the last carries and the sign.
        var (sums, products) = (new long[longest + (widest / PieceBits) + 3], 0);
        for (var k = 0; k < columns.Length; k++)
        {
            var x = pieces[columns[k]];
            ReadOnlySpan<long> factor = x.Length == 0 ? [] : widest < PieceBits ? [(long)coefficients[k]] : Pieces(coefficients[k]);
            for (var l = 0; l < factor.Length; l++)
            {
                var target = sums.AsSpan(l, x.Length);
                for (var m = 0; m < x.Length; m++)
                {
                    target[m] += factor[l] * x[m];
                }

                if (++products % MostProducts == 0)
                {
                    Carry(sums);
                }
            }
        }

        Carry(sums);
        var bytes = new byte[sums.Length * PieceBytes];
        for (var k = 0; k < bytes.Length; k++)
        {
            bytes[k] = (byte)(sums[k / PieceBytes] >> (8 * (k % PieceBytes)));
        }

        return new(bytes);
    }

    /// <summary>Brings each sum but the last down to one piece.</summary>
    private static void Carry(long[] sums)
    {
        for (var k = 0; k + 1 < sums.Length; k++)
        {
            sums[k + 1] += sums[k] >> PieceBits;
            sums[k] &= (1L << PieceBits) - 1;
        }
    }
}
