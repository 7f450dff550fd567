namespace Lineal.Exact;

/// <summary>
/// The claim that Q + diag(δ) is positive semidefinite, for a δ within rounding. Then the objective at any y ∈ C is at most
/// Σδⱼ(yⱼ − zⱼ)²/2 below that at a stationary point z.
/// </summary>
/// <param name="Diagonal">δ, with 0 ≤ δⱼ ≤ 2⁻⁴⁰Qⱼⱼ.</param>
public sealed record ConvexUpToRounding(RationalVector Diagonal)
{
    /// <summary>The optimality gap: no point of C is better than z by more than this. It is null unless C was shown to be bounded.</summary>
    public Rational? Gap { get; init; }

    /// <summary>Weights u ≥ 0 and t on the rows, whose sums (Bᵀu + Hᵀt)ᵀz ≥ bᵀu + hᵀt bound the variables that no single row does.</summary>
    public IReadOnlyList<Multipliers> Cuts { get; init; } = [];

    /// <summary>Whether the claims and the cuts are the same.</summary>
    public bool Equals(ConvexUpToRounding? other) => other is not null && Diagonal == other.Diagonal && Gap == other.Gap && Cuts.SequenceEqual(other.Cuts);

    /// <inheritdoc/>
    public override int GetHashCode() => Diagonal.GetHashCode();
}
