using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// A sum of products of words of up to 55 bits and a sign. It multiplies halves, since the standalone executable may not count on the
/// instruction for a whole product.
/// </summary>
internal struct WideSum
{
    private const int Half = 28;
    private const long Mask = (1L << Half) - 1;

    // The parts weigh 1, 2²⁸, 2⁵⁶ and 2⁸⁴. A term adds less than 2³⁰ to each, so 2³³ terms fit.
    private long first;
    private long second;
    private long third;
    private long fourth;

    public readonly Int128 Value => first + ((Int128)second << Half) + ((Int128)third << (2 * Half)) + ((Int128)fourth << (3 * Half));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long x, long y)
    {
        var (xLow, xHigh, yLow, yHigh) = (x & Mask, x >> Half, y & Mask, y >> Half);
        var (low, middle, high) = (xLow * yLow, (xLow * yHigh) + (xHigh * yLow), xHigh * yHigh);
        first += low & Mask;
        second += (low >> Half) + (middle & Mask);
        third += (middle >> Half) + (high & Mask);
        fourth += high >> Half;
    }
}
