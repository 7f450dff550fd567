using System.Numerics;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class VectorTests
{
    [Fact]
    public void It_holds_neither_NaN_nor_an_unreduced_fraction()
    {
        Assert.Throws<ArgumentException>(() => RationalVector.Create(new Rational[1]));
        Assert.Throws<ArgumentException>(() => RationalVector.Build(1, _ => default));
        Assert.Throws<ArgumentException>(() => RationalMatrix.FromEntries(1, 1, [new(0, 0, default)]));
        Assert.Equal("(-1/2, 0)", RationalVector.Create([new Rational(2, -4), new Rational(0, 7)]).ToString());
    }

    [Fact]
    public void It_does_not_share_the_array_that_it_was_made_from()
    {
        Rational[] values = [1, 2];
        var vector = RationalVector.Create(values);
        values[0] = 9;
        Assert.Equal("(1, 2)", vector.ToString());
    }

    [Property]
    public Property Arithmetic_is_entry_by_entry_and_in_lowest_terms() => ForChance(random =>
    {
        var (x, y, k) = (random.Vector(5), random.Vector(5), random.Fraction());
        Assert.Equal(x.Zip(y, (p, q) => ExactNumber.Format(p + q)), (x + y).ToStrings());
        Assert.Equal(x.Zip(y, (p, q) => ExactNumber.Format((k * p) - q)), ((k * x) - y).ToStrings());
        Assert.Equal(x.Zip(y, (p, q) => p * q).Aggregate((p, q) => p + q), x.Dot(y));
    });

    [Fact]
    public void Lengths_must_agree()
    {
        RationalVector x = [1, 2];
        Assert.Equal("y has 1 entries where 2 are needed.", Assert.Throws<ArgumentException>(() => x + [1]).Message);
        Assert.Throws<ArgumentException>(() => x.Dot([1, 2, 3]));
    }

    [Fact]
    public void Equality_is_by_value()
    {
        RationalVector x = [1, Q("1/2")];
        Assert.True(x == [1, Q("2/4")] && x != [1, Q("1/3")] && x != [2, Q("1/2")] && x != [1] && x != [1, Q("1/2"), 0] && !x.Equals(null));
        Assert.Equal(x.GetHashCode(), RationalVector.Create([1, Q("0.5")]).GetHashCode());
    }

    [Fact]
    public void Slices_units_and_multiples_are_as_named()
    {
        RationalVector x = [Q("2/3"), 0, -4];
        Assert.Equal(
            "(1, 0, -6) (0, -4, 7) (0, 1) (0, 0)",
            $"{x.Primitive()} {x[1..].Above([7])} {RationalVector.Unit(2, 1)} {RationalVector.Zero(2).Primitive()}");
        Assert.Equal([0.5, -3], RationalVector.FromDoubles([0.5, -3]).ToDoubles());
        Assert.True(x[1..2].IsZero && !x.IsZero);
    }

    [Fact]
    public void Entries_are_picked_and_placed()
    {
        RationalVector x = [5, 0, 7, 8];
        Assert.Equal([0, 2, 3], x.Support());
        Assert.Equal("(8, 5) (5, 2, 7, 1) (5, 0, 7, 8)", $"{x.Picked([3, 0])} {RationalVector.Create([1, 2]).Placed([3, 1], x)} {x}");
    }

    [Property]
    public Property Unreduced_arithmetic_has_the_same_values() => ForChance(random =>
    {
        var (x, y, z) = (random.Vector(5), random.Vector(5), random.Vector(5));
        Assert.Equal(x - y + z, ((UnreducedVector)x - y + z).Reduced());
        Assert.Equal("The vectors have 5 and 1 entries.", Assert.Throws<ArgumentException>(() => (UnreducedVector)x + z[..1]).Message);
    });

    /// <summary>The numerators share short and long factors with the denominators, which are alike or unrelated.</summary>
    [Property(MaxTest = 6)]
    public Property Long_fractions_are_reduced_together_as_they_are_one_by_one() => ForChance(random =>
    {
        BigInteger[] factors = [1, 2, 3, 1024, random.Integer(70), random.Integer(3_300), random.Integer(3_300)];
        var common = factors.Aggregate(BigInteger.Multiply);
        foreach (var (choices, isAlike) in new[] { (5, true), (7, true), (5, false) })
        {
            var values = Enumerable.Range(0, 40)
                .Select(_ => new Rational(random.Next(-1, 2) * Factor() * random.Integer(6_000), isAlike ? common / Factor() : random.Integer(6_600)))
                .Append(7)
                .ToArray();
            Assert.Equal(RationalVector.Create(values), new UnreducedVector(values).Reduced());

            BigInteger Factor() => factors[random.Next(choices)];
        }
    });

    [Fact]
    public void Long_entries_are_printed_whole()
    {
        var (p, q) = (BigInteger.Pow(3, 200), BigInteger.Pow(2, 300));
        Assert.Equal([$"{p}/{q}", $"-1/{q}", "1/2", "5"], RationalVector.Create([new(p, q), new(-1, q), Q("1/2"), 5]).ToStrings());
    }

    [Fact]
    public void Long_work_on_vectors_can_be_interrupted()
    {
        RationalVector x = [1];
        using var watch = Interruption.Watch(new(canceled: true));
        Assert.All<Action>([() => _ = x + x, () => _ = (UnreducedVector)x + x, () => x.Dot(x)], work => Assert.Throws<OperationCanceledException>(work));
    }
}
