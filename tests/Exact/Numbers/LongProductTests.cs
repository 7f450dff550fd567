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

    /// <summary>Powers of two and their neighbours have the lengths at which a digit is gained, and make the longest carries.</summary>
    [Property]
    public Property A_sum_of_products_is_that_of_BigInteger() => ForChance(random =>
    {
        var (vector, coefficients) = (Integers(9), Integers(random.Next(40)));
        var places = Array.ConvertAll(coefficients, _ => random.Next(vector.Length));
        var expected = coefficients.Zip(places, (coefficient, k) => coefficient * vector[k]).Aggregate(BigInteger.Zero, BigInteger.Add);
        Assert.Equal(expected, new ProductSum(vector).Of(coefficients, places));

        BigInteger[] Integers(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Next(-1, 2) * Size())];

        BigInteger Size() => random.Next(2) == 0 ? random.Integer(random.Next(1, 130)) : (BigInteger.One << (32 * random.Next(5))) - random.Next(2);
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
