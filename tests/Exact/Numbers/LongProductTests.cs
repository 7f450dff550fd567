using System.Globalization;
using System.Numerics;

namespace Lineal.Exact.Tests;

public class LongProductTests
{
    [Property(MaxTest = 30)]
    public Property The_transform_gives_the_product_and_Barrett_the_remainder() => ForChance(random =>
    {
        var (x, y) = (random.Integer(random.Next(5_000, 40_000)), random.Integer(random.Next(5_000, 40_000)));
        var m = BigInteger.Max(x, y) + random.Next(2);
        Assert.Equal(x * y, FourierProduct.Of(x, y));
        Assert.Equal(BigInteger.DivRem(x * y, m), new Modulus(m).Divide(x * y));
        Assert.Equal((-x).ToString(CultureInfo.InvariantCulture), ExactNumber.Format(-x));
    });

    /// <summary>Digits of the largest size and one sign make the largest errors, and digits that all carry make the longest factors.</summary>
    [Theory]
    [InlineData(0x7FFF)]
    [InlineData(0x8000)]
    [InlineData(0xFFFF)]
    public void The_worst_digits_are_exact_at_the_ends_of_each_length(int digit) => Assert.All([511, 512, 513, 8_189, 8_190, 8_191], count =>
    {
        var x = ((BigInteger.One << (16 * count)) - 1) / 0xFFFF * digit;
        Assert.Equal(x * x, FourierProduct.Of(x, x));
    });
}
