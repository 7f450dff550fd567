using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Lineal.Exact;

/// <summary>
/// Multiplies long integers by a fast Fourier transform in doubles, several times as fast as <see cref="BigInteger"/>. The digits have
/// 16 bits and a sign, and go two to a complex number (Crandall and Fagin's right-angle convolution). The checker does not use it.
/// </summary>
internal static class FourierProduct
{
    /// <summary>With a shorter factor than this, Karatsuba's method is the quicker.</summary>
    private const int FewestBits = 6_000;

    /// <summary>The factors have 2¹⁴ digits together at most, so each digit of the product is off by less than 2⁴³ · 2⁻⁴⁵ (Percival's bound).</summary>
    private const int MostBits = (16 << 14) - 64;

    private static readonly ConcurrentDictionary<int, Root[]> QuarterTurns = new();
    private static readonly ConcurrentDictionary<int, Root[]> HalfTurns = new();

    /// <summary>Whether factors of these lengths are multiplied by the transform.</summary>
    public static bool Suits(long xBits, long yBits) => Math.Min(xBits, yBits) >= FewestBits && xBits + yBits <= MostBits;

    /// <summary>x·y, for factors that are not negative.</summary>
    public static BigInteger Of(BigInteger x, BigInteger y)
    {
        var (xBits, yBits) = (x.GetBitLength(), y.GetBitLength());
        if (!Suits(xBits, yBits))
        {
            return Counted.Product(x, y);
        }

        var n = (int)BitOperations.RoundUpToPowerOf2((uint)((xBits + yBits + 63) / 32));
        Work.Add(30L * n);
        var weights = QuarterTurn(n);
        var (first, second) = (Transformed(x, weights), Transformed(y, weights));
        for (var k = 0; k < n; k++)
        {
            first[k] = new Root(second[k][0], second[k][1]).Times(first[k]);
        }

        Backward(first);
        return Integer(first, weights);
    }

    private static Root[] QuarterTurn(int n) => QuarterTurns.GetOrAdd(n, static count => Powers(count, angle: 0.5));

    private static Root[] HalfTurn(int n) => HalfTurns.GetOrAdd(n, static count => Powers(count, angle: 1));

    /// <summary>The first n powers of e^(iπ·angle/n).</summary>
    private static Root[] Powers(int n, double angle) =>
        [.. Enumerable.Range(0, n).Select(k => new Root(double.CosPi(angle * k / n), double.SinPi(angle * k / n)))];

    /// <summary>Entry k starts as (digit k + i · digit n + k) times weight k. The transform is left in bit-reversed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Pair[] Transformed(BigInteger integer, Root[] weights)
    {
        var n = weights.Length;
        var (bytes, digits, values) = (new byte[4 * n], new short[2 * n], new Pair[n]);
        integer.TryWriteBytes(bytes, out _, isUnsigned: true);
        for (int k = 0, carry = 0; k < digits.Length; k++)
        {
            carry += bytes[2 * k] + (bytes[(2 * k) + 1] << 8);
            digits[k] = (short)carry;
            carry = (carry - digits[k]) >> 16;
        }

        for (var k = 0; k < n; k++)
        {
            values[k] = weights[k].Times(Vector128.Create(digits[k], (double)digits[n + k]));
        }

        Forward(values);
        return values;
    }

    /// <summary>Decimation in frequency.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(Pair[] values)
    {
        for (var half = values.Length / 2; half > 0; half /= 2)
        {
            var roots = HalfTurn(half);
            for (var start = 0; start < values.Length; start += 2 * half)
            {
                for (var k = 0; k < roots.Length; k++)
                {
                    ref var low = ref values[start + k];
                    ref var high = ref values[start + half + k];
                    (low, high) = (low + high, roots[k].Times(low - high));
                }
            }
        }
    }

    /// <summary>Decimation in time, which undoes <see cref="Forward"/> but for a factor n.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Backward(Pair[] values)
    {
        for (var half = 1; half < values.Length; half *= 2)
        {
            var roots = HalfTurn(half);
            for (var start = 0; start < values.Length; start += 2 * half)
            {
                for (var k = 0; k < roots.Length; k++)
                {
                    ref var low = ref values[start + k];
                    ref var high = ref values[start + half + k];
                    var turned = roots[k].ConjugateTimes(high);
                    (low, high) = (low + turned, low - turned);
                }
            }
        }
    }

    /// <summary>Without the weights, the real parts are the low n digits, and the imaginary parts the high ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static BigInteger Integer(Pair[] values, Root[] weights)
    {
        var n = values.Length;
        var (digits, bytes, carry) = (new double[2 * n], new byte[4 * n], 0L);
        for (var k = 0; k < n; k++)
        {
            var pair = weights[k].ConjugateTimes(values[k]) * (1.0 / n);
            (digits[k], digits[n + k]) = (pair[0], pair[1]);
        }

        for (var k = 0; k < digits.Length; k++)
        {
            carry += double.ConvertToIntegerNative<long>(Math.Round(digits[k]));
            (bytes[2 * k], bytes[(2 * k) + 1]) = ((byte)carry, (byte)(carry >> 8));
            carry >>= 16;
        }

        return new(bytes, isUnsigned: true);
    }

    /// <summary>A complex number c + is, laid out for multiplying: (c + is)(x + iy) = (c, c)·(x, y) + (−s, s)·(y, x).</summary>
    private readonly struct Root(double c, double s)
    {
        private readonly Pair real = Vector128.Create(c);
        private readonly Pair imaginary = Vector128.Create(-s, s);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair Times(Pair z) => (real * z) + (imaginary * Vector128.Shuffle(z, Vector128.Create(1L, 0L)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair ConjugateTimes(Pair z) => (real * z) - (imaginary * Vector128.Shuffle(z, Vector128.Create(1L, 0L)));
    }
}
