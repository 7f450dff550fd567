using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// One row of a system, times the scale that makes it integer, with the step of Dixon's method that updates its residual:
/// r ← (r − row · x)/p, where x is the newest digit of the solution. That division is exact.
/// </summary>
internal sealed class IntegerRow
{
    /// <summary>Multiplying a multiple of p by this divides it by p, modulo 2¹²⁸.</summary>
    private static readonly Int128 InversePrime = Int128.CreateTruncating(
        BigInteger.ModPow(Residue.Prime, (BigInteger.One << 126) - 1, BigInteger.One << 128));

    private readonly int[] columns;
    private readonly Width width;

    // The entries in base p, one array for each digit.
    private readonly long[][] layers;

    // The entries modulo 2⁶⁴, and their nearest doubles.
    private readonly long[] lowWords;
    private readonly double[] approximations = [];

    public IntegerRow(SparseRow row)
    {
        Interruption.Check(300 + (30L * row.Count));
        (var integers, Scale) = Fraction.Clear(row.Values);
        columns = row.Columns;
        layers = Digits(integers);
        lowWords = layers[0];
        if (layers.Length == 1 && Norm(lowWords) < 1L << 61)
        {
            width = Width.OneWord;
        }
        else if (layers.Length <= 2)
        {
            var high = layers.ElementAtOrDefault(1) ?? new long[row.Count];
            lowWords = [.. layers[0].Zip(high, (first, second) => first + (second * Residue.Prime))];
            approximations = [.. layers[0].Zip(high, (first, second) => first + ((double)second * Residue.Prime))];

            // The error of the residual in doubles is below 2⁻⁵²(count + 8)‖row‖₁, which must be less than half a word.
            width = (row.Count + 8) * approximations.Sum(Math.Abs) < Math.ScaleB(1, 113) ? Width.TwoWords : Width.Any;
        }
    }

    /// <summary>How long the residual can be. It is at most the row's 1-norm, plus 2.</summary>
    private enum Width
    {
        Any,
        OneWord,
        TwoWords,
    }

    public BigInteger Scale { get; }

    /// <summary>The work that it takes for each digit of the solution.</summary>
    public long DigitCost => 30 + (width == Width.Any ? layers.Length * (20 + (3L * columns.Length)) : columns.Length);

    /// <summary>Entry [k][i] is digit k of integer i in base p, with that integer's sign.</summary>
    public static long[][] Digits(BigInteger[] integers)
    {
        List<long[]> digits = [new long[integers.Length]];
        for (var i = 0; i < integers.Length; i++)
        {
            var rest = integers[i];
            for (var k = 0; !rest.IsZero; k++)
            {
                if (k == digits.Count)
                {
                    digits.Add(new long[integers.Length]);
                }

                Work.Add(Counted.QuotientCost(Counted.Words(rest), 2));
                (rest, var digit) = rest.GetBitLength() < 54 ? (BigInteger.Zero, rest) : BigInteger.DivRem(rest, Residue.Prime);
                digits[k][i] = (long)digit;
            }
        }

        return [.. digits];
    }

    /// <summary>The row modulo p, without the entries that p divides.</summary>
    public SparseVector<Residue> Residues()
    {
        var residues = Array.ConvertAll(layers[0], digit => new Residue((ulong)(digit < 0 ? digit + Residue.Prime : digit)));
        return layers[0].Contains(0)
            ? new([.. columns.Where((_, k) => layers[0][k] != 0)], Array.FindAll(residues, residue => !residue.IsNegligible))
            : new(columns, residues);
    }

    /// <summary>A row of any width is taken one layer at a time. This is what its higher layers and the digits so far add to the next place.</summary>
    public Int128 Deferred(List<long[]> digits)
    {
        var sum = Int128.Zero;
        for (var layer = 1; width == Width.Any && layer < layers.Length && layer <= digits.Count; layer++)
        {
            sum += Dot(layers[layer], digits[^layer]);
        }

        return sum;
    }

    /// <summary>(carry − row · x)/p.</summary>
    public Int128 Carried(Int128 carry, long[] x) => width switch
    {
        Width.OneWord => InOneWord((long)carry, x),
        Width.TwoWords => InTwoWords(carry, x),
        _ => (carry - Dot(layers[0], x)) * InversePrime,
    };

    private static double Norm(long[] entries) => entries.Sum(entry => Math.Abs((double)entry));

    /// <summary>A quotient that fits one word needs only the low words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long InOneWord(long rest, long[] x)
    {
        var (places, entries) = (columns, lowWords);
        for (var k = 0; k < places.Length; k++)
        {
            rest -= entries[k] * x[places[k]];
        }

        return rest * (long)InversePrime;
    }

    /// <summary>The low words give the quotient modulo 2⁶⁴, and doubles give it to within 2⁶². Together they give it exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 InTwoWords(Int128 carry, long[] x)
    {
        var (places, entries, rounded) = (columns, lowWords, approximations);
        var (low, roughly) = ((long)carry, (double)carry);
        for (var k = 0; k < places.Length; k++)
        {
            var digit = x[places[k]];
            low -= entries[k] * digit;
            roughly -= rounded[k] * digit;
        }

        var estimate = (Int128)(roughly / Residue.Prime);
        return estimate + ((low * (long)InversePrime) - (long)estimate);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 Dot(long[] layer, long[] x)
    {
        var (places, sum) = (columns, default(WideSum));
        for (var k = 0; k < places.Length; k++)
        {
            sum.Add(layer[k], x[places[k]]);
        }

        return sum.Value;
    }
}
