using System.Numerics;

namespace Lineal.Generators;

/// <summary>Draws one scene's lengths, masses, speeds and coefficients, in the numbers that its data call for.</summary>
internal sealed class Quantities
{
    /// <summary>The sides of right triangles, which give directions of an exact length. The last is a wall.</summary>
    private static readonly (int Across, int Up, int Length)[] Slopes = [(3, 4, 5), (4, 3, 5), (24, 7, 25), (1, 0, 1)];

    private readonly Data data;
    private readonly Dice dice;
    private readonly Rational massRatio;
    private readonly Rational? sharedMu;
    private readonly bool hasBias;
    private int bodies;

    public Quantities(Data data, Dice dice)
    {
        (this.data, this.dice) = (data, dice);
        massRatio = Power(data == Data.IllConditioned ? dice.Between(4, 6) : dice.Percent(60) ? 0 : dice.Between(1, 6));
        sharedMu = dice.Percent(70) ? AnyMu() : (Rational?)null;
        hasBias = dice.Percent(30);
    }

    private bool IsWhole => data == Data.Integer;

    public Rational Length() => IsWhole ? dice.Between(1, 3) : Rough(new(dice.Between(1, 15), 10));

    /// <summary>A small shift, which is often none.</summary>
    public Rational Offset() => dice.Percent(50) ? 0 : dice.Sign() * (IsWhole ? 1 : Rough(new(dice.Between(1, 5), 100)));

    /// <summary>Every second body is the heavy one, so a light body lies under it. Whole numbers make the light one lighter instead.</summary>
    public Rational InverseMass()
    {
        var isHeavy = bodies++ % 2 == 1;
        return IsWhole ? dice.Between(1, 3) * (isHeavy ? 1 : massRatio) : Rough(new(dice.Between(2, 20), 10)) / (isHeavy ? massRatio : 1);
    }

    /// <summary>The inverse inertia over the inverse mass.</summary>
    public Rational Nimbleness() => IsWhole ? dice.Between(1, 3) : Rough(dice.Pick(1, 2, 3, 6, 12));

    /// <summary>What gravity adds in one step.</summary>
    public Rational Fall() => IsWhole ? dice.Between(1, 4) : new Rational(981, 10_000) * dice.Pick(1, 2, 10);

    /// <summary>A speed in either sense. Many are zero, as in a scene at rest.</summary>
    public Rational Speed() => dice.Percent(45) ? 0 : dice.Sign() * (IsWhole ? dice.Between(1, 5) : Rough(new(dice.Between(1, 200), 100)));

    public Rational Bias() => hasBias && dice.Percent(60) ? IsWhole ? 1 : Rough(new(dice.Between(1, 20), 100)) : 0;

    public Rational Mu() => sharedMu ?? AnyMu();

    public Rational Ridge() => IsWhole ? 1 : 1 / Power(data == Data.IllConditioned ? dice.Between(7, 10) : dice.Between(2, 6));

    /// <summary>A normal that leans to the right. In whole numbers it is no unit vector, which only changes the unit of its contact's forces.</summary>
    public RationalVector Leaning()
    {
        var (across, up, length) = dice.Pick(Slopes);
        return new Rational(1, IsWhole ? 1 : length) * RationalVector.Create([across, up, 0]);
    }

    private static Rational Power(int exponent) => BigInteger.Pow(10, exponent);

    /// <summary>From 0 to 2, in quarters or in tenths.</summary>
    private Rational AnyMu() => IsWhole ? new(dice.Between(0, 8), 4) : Rough(new(dice.Between(0, 20), 10));

    /// <summary>With 53-bit data, the value times a factor from ½ to 1.</summary>
    private Rational Rough(Rational value) => data == Data.Full ? value * dice.Mantissa(53) / 2 : value;
}
