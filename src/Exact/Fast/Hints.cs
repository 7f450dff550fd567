namespace Lineal.Exact.Fast;

/// <summary>Reads an active set off a floating-point solution.</summary>
internal static class Hints
{
    /// <summary>How near to its bound a solver leaves what is at it.</summary>
    private const double Near = 1e-7;

    public static RationalVector? Checked(IReadOnlyList<double>? hint, int dimension) =>
        hint is null ? null
        : hint.Count == dimension && hint.All(double.IsFinite) ? RationalVector.FromDoubles(hint)
        : throw new ArgumentException($"The hint must have one finite number for each of the {dimension} variables.", nameof(hint));

    public static Place PlaceOf(Rational value, Rational? lower, Rational? upper) =>
        lower is { } low && IsWithin(value - low, low) ? Place.AtLower
        : upper is { } high && IsWithin(high - value, high) ? Place.AtUpper
        : Place.Between;

    private static bool IsWithin(Rational slack, Rational bound) => Binary64.Nearest(Fraction.Reduce(slack)) <= Near * (1 + Math.Abs(Binary64.Nearest(bound)));
}
