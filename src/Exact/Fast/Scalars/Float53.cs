using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lineal.Exact.Fast;

/// <summary>The machine's double: the first guess.</summary>
internal readonly record struct Float53(double Approximation) : IReal<Float53>
{
    public static int Precision => 53;

    public static Float53 One => From(1);

    public bool IsNegligible => Magnitude < 1e-15;

    public double Magnitude => Math.Abs(Approximation);

    public static Float53 operator +(Float53 x, Float53 y) => new(x.Approximation + y.Approximation);

    public static Float53 operator *(Float53 x, Float53 y) => new(x.Approximation * y.Approximation);

    public static Float53 operator -(Float53 x) => new(-x.Approximation);

    public static Float53 From(double value) => new(value);

    public static Float53 From(Rational value, int shift) => new(Binary64.Nearest(value, shift));

    public static Float53 MultiplyAdd(Float53 x, Float53 y, Float53 z) => (x * y) + z;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<Float53> target, ReadOnlySpan<Float53> source, Float53 factor)
    {
        var targets = MemoryMarshal.Cast<Float53, Vector<double>>(target);
        var sources = MemoryMarshal.Cast<Float53, Vector<double>>(source);
        for (var k = 0; k < targets.Length; k++)
        {
            targets[k] += factor.Approximation * sources[k];
        }

        for (var k = targets.Length * Vector<double>.Count; k < target.Length; k++)
        {
            target[k] += factor * source[k];
        }
    }

    public Float53 Reciprocal() => new(1 / Approximation);
}
