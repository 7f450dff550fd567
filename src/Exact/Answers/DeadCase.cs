namespace Lineal.Exact;

/// <summary>One side of a split. At a solution each inequality is tight or has a zero multiplier.</summary>
/// <param name="Inequality">The inequality that is split on.</param>
/// <param name="IsTight">True if it is assumed tight, false if its multiplier is assumed zero.</param>
public readonly record struct Assumption(Inequality Inequality, bool IsTight);

/// <summary>
/// A proof that no solution meets some assumptions. It is the certificate of <see cref="NoSolution"/>, relaxed:
/// uᵢ may have any sign on a tight row, and (Bd)ᵢ may have any sign on a row whose multiplier is zero.
/// </summary>
/// <param name="Assumptions">The path from the root of the tree to this leaf.</param>
/// <param name="Direction">d.</param>
/// <param name="Multipliers">u and t.</param>
public sealed record DeadCase(IReadOnlyList<Assumption> Assumptions, RationalVector Direction, Multipliers Multipliers)
{
    /// <summary>Whether the assumptions and the certificate are the same.</summary>
    public bool Equals(DeadCase? other) =>
        other is not null && Assumptions.SequenceEqual(other.Assumptions) && Direction == other.Direction && Multipliers == other.Multipliers;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Direction, Multipliers);
}
