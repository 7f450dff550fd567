using System.Numerics;

namespace Lineal.Exact;

/// <summary>Lowest terms, which <see cref="Rational"/>'s own arithmetic never restores.</summary>
internal static class Fraction
{
    /// <summary>The same number in lowest terms, with a positive denominator. NaN is refused.</summary>
    public static Rational Reduce(Rational value) => value.Denominator.IsOne ? value : Reduce(value.Numerator, value.Denominator);

    public static Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsOne)
        {
            return numerator;
        }

        if (denominator.IsZero)
        {
            throw new ArgumentException("NaN is not a number of any problem. Note that default(Rational) is NaN.");
        }

        return Cancel(numerator, denominator, Counted.Gcd(numerator, denominator) * denominator.Sign);
    }

    /// <summary>
    /// Reduces fractions with positive denominators, by a batch gcd. If every denominator qᵢ divides m, then gcd(pᵢ, qᵢ) divides
    /// g = gcd(Πpᵢ mod m, m). Mostly g is short, and then so are all the other gcds.
    /// </summary>
    public static Rational[] ReduceTogether(Rational[] values)
    {
        var proper = Array.FindAll(values, value => !value.IsZero && !value.Denominator.IsOne);
        var (multiple, longest) = (BigInteger.One, Words(proper));
        foreach (var value in proper)
        {
            Interruption.Check();
            multiple = LeastCommonMultiple(multiple, value.Denominator);
            if (Counted.Words(multiple) > longest + (longest / 2))
            {
                // The denominators have little in common.
                return Array.ConvertAll(values, Reduce);
            }
        }

        var (modulus, product) = (new Modulus(multiple), BigInteger.One);
        foreach (var value in proper)
        {
            Interruption.Check();
            product = modulus.Product(product, Counted.Remainder(BigInteger.Abs(value.Numerator), multiple));
        }

        var g = Counted.Gcd(product, multiple);
        return Array.ConvertAll(values, value => value.IsZero
            ? Rational.Zero
            : Cancel(value.Numerator, value.Denominator, Counted.Gcd(value.Numerator, Counted.Gcd(value.Denominator, g))));
    }

    /// <summary>x + y over the least common denominator, not reduced further. Both denominators are positive.</summary>
    public static Rational Add(Rational x, Rational y)
    {
        if (x.Denominator == y.Denominator)
        {
            Work.Add(Counted.ProductCost(Counted.Words(x.Numerator), 1));
            return new Rational(x.Numerator + y.Numerator, x.Denominator);
        }

        var shared = Counted.Gcd(x.Denominator, y.Denominator);
        var (xFactor, yFactor) = (Counted.Quotient(y.Denominator, shared), Counted.Quotient(x.Denominator, shared));
        return new Rational(Counted.Product(x.Numerator, xFactor) + Counted.Product(y.Numerator, yFactor), Counted.Product(x.Denominator, xFactor));
    }

    /// <summary>x + y in lowest terms, if x and y are. Only a factor that the denominators share can cancel.</summary>
    public static Rational ReducedSum(Rational x, Rational y)
    {
        if (x.Denominator == y.Denominator)
        {
            return Reduce(x.Numerator + y.Numerator, x.Denominator);
        }

        var shared = Counted.Gcd(x.Denominator, y.Denominator);
        var (xRest, yRest) = (Counted.Quotient(x.Denominator, shared), Counted.Quotient(y.Denominator, shared));
        var part = Reduce(Counted.Product(x.Numerator, yRest) + Counted.Product(y.Numerator, xRest), shared);
        return new(part.Numerator, Counted.Product(Counted.Product(part.Denominator, xRest), yRest));
    }

    /// <summary>The length of the longest denominator, in machine words: a measure of what arithmetic on these values will cost.</summary>
    public static long Words(ReadOnlySpan<Rational> values)
    {
        var bits = 0L;
        foreach (var value in values)
        {
            bits = Math.Max(bits, value.Denominator.GetBitLength());
        }

        return 1 + (bits / 32);
    }

    /// <summary>Whether two fractions in lowest terms are equal.</summary>
    public static bool Same(Rational x, Rational y) => x.Numerator == y.Numerator && x.Denominator == y.Denominator;

    /// <summary>Writes the values as integers over their least common denominator.</summary>
    public static (BigInteger[] Numerators, BigInteger Denominator) Clear(ReadOnlySpan<Rational> values)
    {
        Work.Add(Counted.Short * values.Length);
        var common = BigInteger.One;
        foreach (ref readonly var value in values)
        {
            common = value.Denominator.IsOne ? common : LeastCommonMultiple(common, value.Denominator);
        }

        var numerators = new BigInteger[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            ref readonly var value = ref values[i];
            numerators[i] = common.IsOne || value.Denominator == common || value.Numerator.IsZero
                ? value.Numerator
                : Counted.Product(value.Numerator, Counted.Quotient(common, value.Denominator));
        }

        return (numerators, common);
    }

    /// <summary>Divides the integers, in place, by their greatest common divisor.</summary>
    public static void RemoveContent(Span<BigInteger> integers)
    {
        var content = BigInteger.Zero;
        foreach (var integer in integers)
        {
            content = integer.IsZero ? content : Counted.Gcd(content, integer);
            if (content.IsOne)
            {
                return;
            }
        }

        foreach (ref var integer in integers)
        {
            integer = integer.IsZero ? integer : Counted.Quotient(integer, content);
        }
    }

    private static Rational Cancel(BigInteger numerator, BigInteger denominator, BigInteger divisor) =>
        divisor.IsOne ? new(numerator, denominator) : new(Counted.Quotient(numerator, divisor), Counted.Quotient(denominator, divisor));

    private static BigInteger LeastCommonMultiple(BigInteger x, BigInteger y) =>
        Counted.Remainder(x, y).IsZero ? x : Counted.Product(x, Counted.Quotient(y, Counted.Gcd(x, y)));
}
