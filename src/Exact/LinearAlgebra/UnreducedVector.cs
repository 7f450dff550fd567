namespace Lineal.Exact;

/// <summary>
/// A vector of fractions with positive denominators, which need not be in lowest terms. The long entries of a solution have nearly the
/// same denominator, so they add in linear time, while reducing one takes quadratic time. A sign or a test for zero needs no reducing.
/// </summary>
internal sealed class UnreducedVector(Rational[] values)
{
    /// <summary>From this many words in a denominator on, a product modulo it is cheaper than a gcd with it.</summary>
    private const int LongDenominator = 200;

    /// <summary>So many entries share one long gcd.</summary>
    private const int Batch = 32;

    public int Length => values.Length;

    public Rational this[int index] => values[index];

    public static implicit operator UnreducedVector(RationalVector reduced) => new(reduced.Span.ToArray());

    public static UnreducedVector operator +(UnreducedVector x, UnreducedVector y)
    {
        var sum = x.Length == y.Length ? new Rational[x.Length] : throw new ArgumentException($"The vectors have {x.Length} and {y.Length} entries.");
        for (var i = 0; i < sum.Length; i++)
        {
            Interruption.Check();
            sum[i] = x[i].IsZero ? y[i] : y[i].IsZero ? x[i] : Fraction.Add(x[i], y[i]);
        }

        return new(sum);
    }

    public static UnreducedVector operator -(UnreducedVector x, UnreducedVector y) => x + y.Negated();

    /// <summary>The inner product, not reduced.</summary>
    public Rational Dot(RationalVector other)
    {
        RationalVector.RequireLength(other, Length);
        var work = Length * Fraction.Words(values) * Fraction.Words(other.Span);
        var products = Cores.Map(Length, work, i => values[i].IsZero || other[i].IsZero ? Rational.Zero : Counted.Product(values[i], other[i]));
        var sum = Rational.Zero;
        foreach (var product in products)
        {
            Interruption.Check(work: 0);
            sum = product.IsZero ? sum : Fraction.Add(sum, product);
        }

        return sum;
    }

    /// <summary>The same vector in lowest terms.</summary>
    public RationalVector Reduced()
    {
        var words = Fraction.Words(values);
        if (words < LongDenominator)
        {
            return new(Cores.Map(Length, Length * words * words, i => Fraction.Reduce(values[i])));
        }

        var batches = values.Chunk(Batch).ToArray();
        return new([.. Cores.Map(batches.Length, Length * words * words, k => Fraction.ReduceTogether(batches[k])).SelectMany(batch => batch)]);
    }

    private UnreducedVector Negated() => new(Array.ConvertAll(values, value => -value));
}
