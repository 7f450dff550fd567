using System.Numerics;
using Lineal.Exact.Fast;

namespace Lineal.Exact.Tests;

public class Float256Tests
{
    [Property]
    public Property Sums_products_and_reciprocals_keep_their_digits() => ForChance(random =>
    {
        var x = Any(random);
        var y = random.Next(3) == 0 ? -x + Binary64.Shifted(Any(random), -200) : Any(random);
        var (fx, fy) = (Float256.From(x, 0), Float256.From(y, 0));
        AssertNear(x + y, fx + fy, Rational.Abs(x) + Rational.Abs(y));
        AssertNear(x * y, fx * fy, Rational.Abs(x * y));
        AssertNear(1 / x, fx.Reciprocal(), Rational.Abs(1 / x));
        AssertNear(8 * x, Float256.From(x, 3), Rational.Abs(8 * x));
    });

    [Fact]
    public void Zero_and_doubles_are_exact()
    {
        var tenth = Float256.From(-0.1);
        Assert.Equal(ExactNumber.FromDouble(-0.1), Value(tenth));
        Assert.Equal(-0.1, tenth.Approximation);
        Assert.Equal(tenth, tenth + Float256.From(0));
        Assert.All([tenth + -tenth, tenth * default(Float256), Float256.From(Rational.Zero, 5)], zero => Assert.True(zero.IsNegligible));
    }

    private static Rational Any(Random random) =>
        Binary64.Shifted(new Rational(random.NextInt64(1, long.MaxValue) * ((2 * random.Next(2)) - 1), random.NextInt64(1, long.MaxValue)).CanonicalForm, random.Next(-150, 150));

    private static Rational Value(Float256 x) => (x.IsNegative ? -1 : 1) * Binary64.Shifted(((BigInteger)x.Significand.High << 128) + x.Significand.Low, x.Exponent - 256);

    private static void AssertNear(Rational exact, Float256 rounded, Rational size) =>
        Assert.True(Rational.Abs(exact - Value(rounded)) * (BigInteger.One << 250) <= size);
}
