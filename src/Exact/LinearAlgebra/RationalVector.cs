using System.Collections;
using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lineal.Exact;

/// <summary>An immutable vector of fractions in lowest terms. Write one as <c>[1, 2]</c>, and slice it as <c>v[..k]</c>.</summary>
[CollectionBuilder(typeof(RationalVector), nameof(Create))]
public sealed class RationalVector : IReadOnlyList<Rational>, IEquatable<RationalVector>
{
    private readonly Rational[] values;

    /// <summary>Takes ownership of values that are in lowest terms already.</summary>
    internal RationalVector(Rational[] reduced) => values = reduced;

    /// <summary>The number of entries.</summary>
    public int Length => values.Length;

    /// <summary>Whether every entry is zero.</summary>
    public bool IsZero => Array.TrueForAll(values, value => value.Numerator.IsZero);

    int IReadOnlyCollection<Rational>.Count => Length;

    internal ReadOnlySpan<Rational> Span => values;

    /// <summary>The entry at an index counted from 0.</summary>
    public Rational this[int index] => values[index];

    /// <summary>The sum.</summary>
    public static RationalVector operator +(RationalVector x, RationalVector y)
    {
        RequireLength(y, x.Length);
        var sum = new Rational[x.Length];
        for (var i = 0; i < sum.Length; i++)
        {
            Interruption.Check();
            sum[i] = x[i].IsZero ? y[i] : y[i].IsZero ? x[i] : Fraction.ReducedSum(x[i], y[i]);
        }

        return new(sum);
    }

    /// <summary>The difference.</summary>
    public static RationalVector operator -(RationalVector x, RationalVector y) => x + -y;

    /// <summary>The vector itself. With this operator, a mutant that drops a minus sign compiles, and is tested.</summary>
    public static RationalVector operator +(RationalVector x) => x;

    /// <summary>The opposite.</summary>
    public static RationalVector operator -(RationalVector x) => new(Array.ConvertAll(x.values, value => -value));

    /// <summary>A multiple.</summary>
    public static RationalVector operator *(Rational factor, RationalVector x) => Build(x.Length, i => Counted.Product(factor, x[i]));

    /// <summary>Whether the entries are the same.</summary>
    public static bool operator ==(RationalVector? x, RationalVector? y) => Equals(x, y);

    /// <summary>Whether the entries differ.</summary>
    public static bool operator !=(RationalVector? x, RationalVector? y) => !Equals(x, y);

    /// <summary>The vector of these values.</summary>
    /// <exception cref="ArgumentException">A value is NaN.</exception>
    public static RationalVector Create(ReadOnlySpan<Rational> values)
    {
        Work.Add(Counted.Short * values.Length);
        var reduced = new Rational[values.Length];
        for (var i = 0; i < reduced.Length; i++)
        {
            reduced[i] = Fraction.Reduce(values[i]);
        }

        return new(reduced);
    }

    /// <summary>The vector whose entry i is <paramref name="entry"/>(i).</summary>
    public static RationalVector Build(int length, Func<int, Rational> entry)
    {
        Work.Add(2 * Counted.Short * length);
        var reduced = new Rational[length];
        for (var i = 0; i < length; i++)
        {
            reduced[i] = Fraction.Reduce(entry(i));
        }

        return new(reduced);
    }

    /// <summary>The zero vector.</summary>
    public static RationalVector Zero(int length) => new(Zeros(length));

    /// <summary>The vector with 1 at an index and 0 elsewhere.</summary>
    public static RationalVector Unit(int length, int index)
    {
        var unit = Zeros(length);
        unit[index] = Rational.One;
        return new(unit);
    }

    /// <summary>The exact values of finite doubles.</summary>
    public static RationalVector FromDoubles(IEnumerable<double> values) => new([.. values.Select(ExactNumber.FromDouble)]);

    /// <summary>Each entry's nearest double.</summary>
    public double[] ToDoubles() => Array.ConvertAll(values, ExactNumber.ToDouble);

    /// <summary>Each entry as <see cref="ExactNumber.Format"/> prints it.</summary>
    public string[] ToStrings()
    {
        // Long entries mostly share a few denominators, and printing one costs the square of its length.
        var (words, denominators) = (Fraction.Words(values), new ConcurrentDictionary<BigInteger, string>());
        return Cores.Map(Length, Length * words * words, i => values[i].Denominator.GetBitLength() < 256
            ? ExactNumber.FormatReduced(values[i])
            : $"{ExactNumber.FormatReduced(values[i].Numerator)}/{denominators.GetOrAdd(values[i].Denominator, static whole => ExactNumber.FormatReduced(whole))}");
    }

    /// <summary>A run of entries.</summary>
    public RationalVector Slice(int start, int length) => new(values.AsSpan(start, length).ToArray());

    /// <summary>This column on top of another.</summary>
    public RationalVector Above(RationalVector below) => new([.. values, .. below.values]);

    /// <summary>The inner product.</summary>
    public Rational Dot(RationalVector other) => Fraction.Reduce(new UnreducedVector(values).Dot(other));

    /// <summary>The positive multiple whose entries are integers with no common factor.</summary>
    public RationalVector Primitive()
    {
        var (integers, _) = Fraction.Clear(values);
        Fraction.RemoveContent(integers);
        return new(Array.ConvertAll(integers, integer => new Rational(integer)));
    }

    /// <inheritdoc/>
    public bool Equals(RationalVector? other) => other is not null && Same(values, other.values);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RationalVector);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(Length, (hash, value) => HashCode.Combine(hash, value.Numerator, value.Denominator));

    /// <summary>Prints <c>(-2, 1/3)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", ToStrings())})";

    /// <inheritdoc/>
    public IEnumerator<Rational> GetEnumerator() => ((IEnumerable<Rational>)values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal SparseRow ToSparse() => SparseRow.Of(values);

    /// <summary>A new array of zeros, where <c>new Rational[length]</c> would be full of NaN.</summary>
    internal static Rational[] Zeros(int length)
    {
        Work.Add(Counted.Short * length);
        var zeros = new Rational[length];
        Array.Fill(zeros, Rational.Zero);
        return zeros;
    }

    internal static bool Same(ReadOnlySpan<Rational> x, ReadOnlySpan<Rational> y)
    {
        var same = x.Length == y.Length;
        for (var i = 0; same && i < x.Length; i++)
        {
            same = Fraction.Same(x[i], y[i]);
        }

        return same;
    }

    internal static void RequireLength(RationalVector vector, int length, [CallerArgumentExpression(nameof(vector))] string name = "")
    {
        if (vector.Length != length)
        {
            throw new ArgumentException($"{name} has {vector.Length} entries where {length} are needed.");
        }
    }
}
