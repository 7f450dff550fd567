namespace Lineal.Exact.Copositivity;

/// <summary>Where A stands on rec C, by Definition 1.1.</summary>
public enum MatrixClass
{
    /// <summary>The problem is too large to tell.</summary>
    Unknown,

    /// <summary>Copositive-plus: Theorem 3.5 applies.</summary>
    CopositivePlus,

    /// <summary>Copositive, and not plus.</summary>
    Copositive,

    /// <summary>Not copositive.</summary>
    NotCopositive,
}

/// <summary>A class, with the checked evidence against a better one.</summary>
/// <param name="Class">The class.</param>
/// <param name="Witness">
/// A d ∈ rec C with dᵀAd &lt; 0 if A is not copositive, or with dᵀAd = 0 and (A + Aᵀ)d ≠ 0 if it is only copositive.
/// An unknown class has the second kind if one turned up.
/// </param>
public sealed record Classification(MatrixClass Class, RationalVector? Witness = null);
