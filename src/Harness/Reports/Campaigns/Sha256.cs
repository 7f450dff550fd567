using System.Buffers.Binary;
using static System.Numerics.BitOperations;

namespace Lineal.Harness;

/// <summary>
/// SHA-256 (FIPS 180-4), for the digests that saved reports hold. On Linux, .NET's own ends the process where OpenSSL is not installed,
/// and the standalone executable is to need nothing but the C library.
/// </summary>
internal static class Sha256
{
    private const int BlockBytes = 64;

    private static readonly int[] Primes = [.. Enumerable.Range(2, 310).Where(n => Enumerable.Range(2, n - 2).All(divisor => n % divisor != 0))];
    private static readonly uint[] InitialHash = Array.ConvertAll(Primes[..8], prime => FractionBits(Math.Sqrt(prime)));
    private static readonly uint[] RoundConstants = Array.ConvertAll(Primes, prime => FractionBits(Math.Cbrt(prime)));

    public static byte[] Of(ReadOnlySpan<byte> message)
    {
        // The message is followed by a one bit, by zeros up to the end of a block, and in the last eight bytes by its length in bits.
        var padded = new byte[(((message.Length + 8) / BlockBytes) + 1) * BlockBytes];
        message.CopyTo(padded);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(^8), 8L * message.Length);

        uint[] hash = [.. InitialHash];
        for (var start = 0; start < padded.Length; start += BlockBytes)
        {
            Compress(hash, padded.AsSpan(start, BlockBytes));
        }

        var digest = new byte[32];
        for (var i = 0; i < hash.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(digest.AsSpan(4 * i), hash[i]);
        }

        return digest;
    }

    private static uint FractionBits(double root) => (uint)Math.ScaleB(root - Math.Floor(root), 32);

    private static void Compress(uint[] hash, ReadOnlySpan<byte> block)
    {
        Span<uint> w = stackalloc uint[RoundConstants.Length];
        var (a, b, c, d, e, f, g, h) = (hash[0], hash[1], hash[2], hash[3], hash[4], hash[5], hash[6], hash[7]);
        for (var t = 0; t < w.Length; t++)
        {
            w[t] = t < 16
                ? BinaryPrimitives.ReadUInt32BigEndian(block[(4 * t)..])
                : SmallSigma(w[t - 2], 17, 19, 10) + w[t - 7] + SmallSigma(w[t - 15], 7, 18, 3) + w[t - 16];
            var t1 = h + BigSigma(e, 6, 11, 25) + ((e & f) ^ (~e & g)) + RoundConstants[t] + w[t];
            var t2 = BigSigma(a, 2, 13, 22) + ((a & b) ^ (a & c) ^ (b & c));
            (a, b, c, d, e, f, g, h) = (t1 + t2, a, b, c, d + t1, e, f, g);
        }

        ReadOnlySpan<uint> state = [a, b, c, d, e, f, g, h];
        for (var i = 0; i < hash.Length; i++)
        {
            hash[i] += state[i];
        }
    }

    private static uint BigSigma(uint x, int first, int second, int third) => RotateRight(x, first) ^ RotateRight(x, second) ^ RotateRight(x, third);

    private static uint SmallSigma(uint x, int first, int second, int shift) => RotateRight(x, first) ^ RotateRight(x, second) ^ (x >> shift);
}
