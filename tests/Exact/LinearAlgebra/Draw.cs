namespace Lineal.Exact.Tests;

/// <summary>Small fractions by chance, with many zeros.</summary>
internal static class Draw
{
    public static Rational Fraction(this Random random) => random.Next(4) == 0 ? 0 : new Rational(random.Next(-9, 10), random.Next(1, 5));

    public static RationalVector Vector(this Random random, int length) => RationalVector.Build(length, _ => random.Fraction());

    public static RationalMatrix Matrix(this Random random, int rows, int columns) =>
        RationalMatrix.Build(rows, columns, (_, _) => random.Fraction());
}
