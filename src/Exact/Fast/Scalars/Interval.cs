namespace Lineal.Exact.Fast;

/// <summary>A variable's bounds in floating point. One that is not there has no value.</summary>
internal record struct Interval<T>(T Lower, T Upper, bool HasLower, bool HasUpper)
    where T : struct, IReal<T>
{
    public readonly double Width => HasLower && HasUpper ? (Upper + -Lower).Approximation : double.PositiveInfinity;

    /// <summary>The bounds times 2^shift.</summary>
    public static Interval<T> Of(Rational? lower, Rational? upper, int shift) =>
        new(lower is { } low ? T.From(low, shift) : default, upper is { } high ? T.From(high, shift) : default, lower is not null, upper is not null);

    /// <summary>By how much a value is above the upper bound, or minus by how much it is below the lower one. Within them it is 0.</summary>
    public readonly double Excess(T value) =>
        HasLower && (value + -Lower).Approximation is < 0 and var below ? below
        : HasUpper && (value + -Upper).Approximation is > 0 and var above ? above
        : 0;

    public readonly T At(Place place) => place switch
    {
        Place.AtLower => Lower,
        Place.AtUpper => Upper,
        _ => default,
    };

    /// <summary>The place that is asked for if it exists, and otherwise one that does.</summary>
    public readonly Place Nonbasic(Place wanted) =>
        HasUpper && (wanted == Place.AtUpper || !HasLower) ? Place.AtUpper
        : HasLower ? Place.AtLower
        : Place.AtZero;
}
