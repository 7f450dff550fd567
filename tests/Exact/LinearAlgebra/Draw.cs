using System.Numerics;

namespace Lineal.Exact.Tests;

/// <summary>Numbers by chance: small fractions with many zeros, full doubles, and long integers.</summary>
internal static class Draw
{
    public static Rational Fraction(this Random random) => random.Next(4) == 0 ? 0 : new Rational(random.Next(-9, 10), random.Next(1, 5));

    public static RationalVector Vector(this Random random, int length) => RationalVector.Build(length, _ => random.Fraction());

    public static RationalMatrix Matrix(this Random random, int rows, int columns) =>
        RationalMatrix.Build(rows, columns, (_, _) => random.Fraction());

    /// <summary>A matrix of full doubles from −1 to 1.</summary>
    public static RationalMatrix Doubles(this Random random, int rows, int columns) =>
        RationalMatrix.Build(rows, columns, (_, _) => ExactNumber.FromDouble((2 * random.NextDouble()) - 1));

    /// <summary>GᵀG, as a program would compute it.</summary>
    public static RationalMatrix RoundedGram(this Random random, int rank, int size)
    {
        var G = random.Doubles(rank, size);
        return (G.Transposed * G).Rounded();
    }

    public static RationalMatrix Rounded(this RationalMatrix M) => RationalMatrix.FromRows(M.ColumnCount, M.Select(Rounded));

    public static RationalVector Rounded(this RationalVector v) => RationalVector.FromDoubles(v.ToDoubles());

    /// <summary>A positive integer of exactly so many bits.</summary>
    public static BigInteger Integer(this Random random, int bits)
    {
        var bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        return (new BigInteger(bytes, isUnsigned: true) >> ((8 * bytes.Length) - bits)) | (BigInteger.One << (bits - 1));
    }
}
