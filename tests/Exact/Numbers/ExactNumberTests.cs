using System.Globalization;
using System.Numerics;

namespace Lineal.Exact.Tests;

public class ExactNumberTests
{
    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData("2.", "2")]
    [InlineData("-.50", "-1/2")]
    [InlineData("+6/4", "3/2")]
    [InlineData("\u22121.5e\u22127", "-3/20000000")]
    [InlineData("1e-30", "1/1000000000000000000000000000000")]
    [InlineData("1E+30", "1000000000000000000000000000000")]
    [InlineData("0x1.8p-3", "3/16")]
    [InlineData("0xFF", "255")]
    [InlineData(" -0 ", "0")]
    [InlineData("9999999999999999999", "9999999999999999999")]
    public void A_number_means_exactly_what_is_typed(string text, string value) => Assert.Equal(value, ExactNumber.Format(ExactNumber.Parse(text)));

    [Property]
    public Property A_long_integer_prints_as_the_library_prints_it() => ForChance(random =>
    {
        // Powers of ten, and their neighbours, have long runs of zeros and nines at every cut.
        var (power, bytes) = (BigInteger.Pow(10, random.Next(0, 5000)), new byte[random.Next(1, 2000)]);
        random.NextBytes(bytes);
        BigInteger[] integers = [new(bytes), power, 1 - power, power + 1, power * new BigInteger(bytes)];
        Assert.All(integers, integer => Assert.Equal(integer.ToString(CultureInfo.InvariantCulture), ExactNumber.Format(integer)));
    });

    [Theory]
    [InlineData("", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData(".", "not a number")]
    [InlineData("1,5", "not a number")]
    [InlineData("1e", "not a number")]
    [InlineData("--1", "not a number")]
    [InlineData("1/-2", "not a number")]
    [InlineData("\u0661", "not a number")]
    [InlineData("1/0", "zero denominator")]
    [InlineData("1e999999999999", "exponent beyond")]
    [InlineData("1e5001", "exponent beyond")]
    public void Anything_else_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => ExactNumber.Parse(text)).Message);

    [Fact]
    public void Too_many_digits_are_refused() => Assert.False(ExactNumber.TryParse(new string('1', ExactNumber.MaxDigits + 1), out _, out _));

    [Theory]
    [InlineData("1/3", 3, "0.333")]
    [InlineData("-2/3", 3, "-0.667")]
    [InlineData("9.9996", 4, "10")]
    [InlineData("1200", 2, "1200")]
    [InlineData("1e-7", 3, "1e-7")]
    [InlineData("1.25e400", 2, "1.3e400")]
    [InlineData("0", 3, "0")]
    public void Decimals_are_rounded_at_any_magnitude(string value, int digits, string expected) =>
        Assert.Equal(expected, ExactNumber.FormatDecimal(Q(value), digits));

    [Theory]
    [InlineData("9007199254740993", 9007199254740992)]
    [InlineData("9007199254740995", 9007199254740996)]
    [InlineData("0x1p-1075", 0)]
    [InlineData("0x1.000001p-1075", double.Epsilon)]
    [InlineData("0x3p-1075", 2 * double.Epsilon)]
    [InlineData("0x1.fffffffffffff7p1023", double.MaxValue)]
    [InlineData("-0x1.fffffffffffff8p1023", double.NegativeInfinity)]
    public void Ties_round_to_even_down_to_the_last_subnormal(string value, double expected) =>
        Assert.Equal(expected, ExactNumber.ToDouble(Q(value)));

    [Property]
    public Property Rounding_agrees_with_the_runtime_and_doubles_round_trip() => ForChance(random =>
    {
        var text = $"{random.NextInt64()}{random.NextInt64()}e{random.Next(-365, 280)}";
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), ExactNumber.ToDouble(Q(text)));
        var value = BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0000000000000) >> (random.Next(2) * 12)) * (random.Next(2) == 0 ? 1 : -1);
        Assert.Equal(value, ExactNumber.ToDouble(ExactNumber.FromDouble(value)));
        Assert.True(ExactNumber.IsDouble(ExactNumber.FromDouble(value)));
    });

    [Fact]
    public void A_double_has_its_exact_value_and_NaN_has_none()
    {
        Assert.Equal(new Rational(3602879701896397, BigInteger.One << 55), ExactNumber.FromDouble(0.1));
        Assert.False(ExactNumber.IsDouble(Q("0.1")));
        Assert.Throws<ArgumentOutOfRangeException>(() => ExactNumber.FromDouble(double.NaN));
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "\u2212");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(
                ["-3/2", "-1.5", "-1.5e-9"],
                [ExactNumber.Format(Q("-1.5")), ExactNumber.FormatDecimal(Q("-1.5"), 5), ExactNumber.FormatDecimal(Q("-1.5e-9"), 5)]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
