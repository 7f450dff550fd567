namespace Lineal.Exact.Fast;

/// <summary>What an elimination may pivot on, and what it takes for zero.</summary>
/// <param name="Threshold">A pivot may be this much smaller than the largest entry of its column.</param>
/// <param name="Smallest">No pivot is smaller than this.</param>
/// <param name="Zero">An entry that is no larger than this is dropped.</param>
/// <param name="IsOnDiagonal">Whether only the diagonal is used, in the order of minimum degree. That suits a matrix whose form is definite.</param>
internal sealed record PivotRule(double Threshold, double Smallest, double Zero, bool IsOnDiagonal = false)
{
    /// <summary>Modulo a prime, every entry is as good as any other.</summary>
    public static PivotRule Modular { get; } = new(Threshold: 0, Smallest: 0.5, Zero: 0);

    /// <summary>Its zero only keeps the processor clear of denormal numbers.</summary>
    public static PivotRule Diagonal { get; } = new(Threshold: 0, Smallest: 1e-140, Zero: 1e-140, IsOnDiagonal: true);

    /// <summary>For a matrix with entries near 1, in an arithmetic of so many bits.</summary>
    public static PivotRule Stable(int precision) => new(Threshold: 0.1, Smallest: Math.Pow(2, -0.68 * precision), Zero: Math.Pow(2, -0.88 * precision));
}
