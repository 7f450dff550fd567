namespace Lineal.Exact.Certificates;

/// <summary>What a certificate must meet. The numbers are those of the manual.</summary>
public enum Condition
{
    /// <summary>The answer claims something: "out of time" alone does not.</summary>
    Evidence = 1,

    /// <summary>Every list is as long as the problem needs, and no multiplier or case names a bound that is not there.</summary>
    Shape = 2,

    /// <summary>z ∈ C.</summary>
    Feasibility = 3,

    /// <summary>u ≥ 0.</summary>
    MultiplierSign = 4,

    /// <summary>Az − a = Bᵀu + Hᵀt.</summary>
    Stationarity = 5,

    /// <summary>uᵢ(Bz − b)ᵢ = 0 for every inequality.</summary>
    Complementarity = 6,

    /// <summary>x = z + a − Az.</summary>
    NormalMapPoint = 7,

    /// <summary>The stated objective is the objective at z.</summary>
    Objective = 8,

    /// <summary>d ∈ rec C.</summary>
    Recession = 9,

    /// <summary>Aᵀd + Bᵀu + Hᵀt = 0.</summary>
    Balance = 10,

    /// <summary>aᵀd + bᵀu + hᵀt &gt; 0.</summary>
    Separation = 11,

    /// <summary>A direction that is not zero comes with a point of C.</summary>
    NonemptySet = 12,

    /// <summary>dᵀAd &lt; 0, or dᵀAd = 0 with (A + Aᵀ)d ≠ 0.</summary>
    Witness = 13,

    /// <summary>The cases are the leaves of a tree in which every split has both sides.</summary>
    Completeness = 14,

    /// <summary>What is added to the diagonal is within rounding: 0 ≤ δⱼ ≤ 2⁻⁴⁰Aⱼⱼ.</summary>
    Rounding = 15,

    /// <summary>The stated gap is at least Σδⱼ(upperⱼ − lowerⱼ)²/2, for the bounds that the rows and the cuts imply.</summary>
    Gap = 16,
}

/// <summary>A condition that a certificate breaks.</summary>
/// <param name="Condition">Which one.</param>
/// <param name="Message">Where it breaks, for people.</param>
public sealed record Violation(Condition Condition, string Message);
