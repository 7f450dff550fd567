using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lineal.Exact;

/// <summary>
/// Inner products with one vector of long integers, by long multiplication into one array. <see cref="BigInteger"/> would allocate
/// twice for each term, which takes longer than the arithmetic. Digits have 32 bits, lowest first.
/// </summary>
internal sealed class ProductSum(BigInteger[] vector)
{
    private readonly uint[][] digits = Array.ConvertAll(vector, entry => Digits(entry, new uint[Counted.Words(entry)]).ToArray());
    private readonly long longest = vector.Select(Counted.Words).DefaultIfEmpty().Max();

    /// <summary>Σ coefficients[k] · vector[places[k]].</summary>
    public BigInteger Of(BigInteger[] coefficients, int[] places)
    {
        // The positive terms and the negative ones are summed apart. One more digit takes the carries of up to 2³² terms.
        var buffer = new uint[Counted.Words(coefficients.Aggregate(BigInteger.Zero, BigInteger.MaxMagnitude)) + 1];
        var (positive, negative) = (new uint[longest + buffer.Length + 1], new uint[longest + buffer.Length + 1]);
        for (var k = 0; k < places.Length; k++)
        {
            var sign = coefficients[k].Sign * vector[places[k]].Sign;
            if (sign != 0)
            {
                AddProduct(sign > 0 ? positive : negative, Digits(coefficients[k], buffer), digits[places[k]]);
            }
        }

        return Integer(positive) - Integer(negative);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(Span<uint> sum, ReadOnlySpan<uint> x, ReadOnlySpan<uint> y)
    {
        Work.Add(Counted.Short + (x.Length * y.Length));
        for (var i = 0; i < x.Length; i++)
        {
            var target = sum.Slice(i, y.Length);
            var (factor, carry) = ((ulong)x[i], 0UL);
            for (var j = 0; j < y.Length; j++)
            {
                carry += (factor * y[j]) + target[j];
                target[j] = (uint)carry;
                carry >>= 32;
            }

            for (var j = i + y.Length; carry != 0; j++)
            {
                carry += sum[j];
                sum[j] = (uint)carry;
                carry >>= 32;
            }
        }
    }

    /// <summary>The digits of |integer|, in a buffer that has room for them.</summary>
    private static Span<uint> Digits(BigInteger integer, Span<uint> buffer)
    {
        buffer.Clear();
        var fits = BigInteger.Abs(integer).TryWriteBytes(MemoryMarshal.AsBytes(buffer), out var bytes, isUnsigned: true);
        return fits ? buffer[..((bytes + 3) / 4)] : throw new ArgumentException("The buffer is too short.", nameof(buffer));
    }

    /// <summary>Like <see cref="Digits"/>, this takes the bytes of a digit to be lowest first, as they are on x64 and Arm.</summary>
    private static BigInteger Integer(uint[] digits) => new(MemoryMarshal.AsBytes(digits.AsSpan()), isUnsigned: true);
}
