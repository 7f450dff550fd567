using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>An unsigned integer of 256 bits, whose sums wrap around.</summary>
internal readonly record struct Word256(UInt128 High, UInt128 Low)
{
    public bool IsZero => (High | Low) == 0;

    public int LeadingZeros => (int)(High != 0 ? UInt128.LeadingZeroCount(High) : 128 + UInt128.LeadingZeroCount(Low));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word256 operator +(Word256 x, Word256 y)
    {
        var low = x.Low + y.Low;
        return new(x.High + y.High + (low < x.Low ? 1u : 0u), low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word256 operator -(Word256 x, Word256 y) => new(x.High - y.High - (x.Low < y.Low ? 1u : 0u), x.Low - y.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word256 operator <<(Word256 x, int bits) => bits switch
    {
        0 => x,
        < 128 => new((x.High << bits) | (x.Low >> (128 - bits)), x.Low << bits),
        _ => new(x.Low << (bits - 128), 0),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word256 operator >>(Word256 x, int bits) => bits switch
    {
        0 => x,
        < 128 => new(x.High >> bits, (x.Low >> bits) | (x.High << (128 - bits))),
        < 256 => new(0, x.High >> (bits - 128)),
        _ => default,
    };

    /// <summary>The upper half of the product, to within 3.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Word256 UpperProduct(Word256 x, Word256 y)
    {
        var high = UInt128.BigMul(x.High, y.High, out var low);
        return new Word256(high, low) + new Word256(0, UInt128.BigMul(x.High, y.Low, out _)) + new Word256(0, UInt128.BigMul(x.Low, y.High, out _));
    }

    public bool IsBelow(Word256 other) => High < other.High || (High == other.High && Low < other.Low);
}
