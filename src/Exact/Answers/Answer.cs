namespace Lineal.Exact;

/// <summary>
/// What is known of a problem, with the evidence: <see cref="Solved"/>, <see cref="NoSolution"/>,
/// <see cref="NoSolutionByCases"/>, <see cref="OutsideClass"/> or <see cref="OutOfTime"/>.
/// Below, Bᵀu + Hᵀt and bᵀu + hᵀt run over all constraints, bounds included.
/// </summary>
public abstract record Answer
{
    private protected Answer()
    {
    }

    /// <summary>Whether the problem has a solution, or null if this answer does not settle that.</summary>
    public bool? IsSolvable => this switch
    {
        Solved => true,
        NoSolution or NoSolutionByCases => false,
        _ => null,
    };

    /// <summary>Where this answer decides nothing, and the problem is monotone up to rounding: the answer to that monotone problem.</summary>
    public NearbyAnswer? Nearby { get; init; }
}

/// <summary>A solution: z ∈ C, u ≥ 0, Az − a = Bᵀu + Hᵀt and uᵀ(Bz − b) = 0.</summary>
/// <param name="Z">The solution.</param>
/// <param name="Multipliers">u and t.</param>
public sealed record Solved(RationalVector Z, Multipliers Multipliers) : Answer
{
    /// <summary>The normal-map point z + a − Az, where the answer states it.</summary>
    public RationalVector? X { get; init; }

    /// <summary>A QP's objective at z, where the answer states it.</summary>
    public Rational? Objective { get; init; }

    /// <summary>Whether a QP's Q is positive semidefinite, or null if that is not settled. Only when it is true is z known to be optimal.</summary>
    public bool? Convex { get; init; }

    /// <summary>Where Q is not known to be positive semidefinite: the proof that it is so up to rounding, if it is.</summary>
    public ConvexUpToRounding? ConvexUpToRounding { get; init; }
}

/// <summary>A proof that there is no solution: d ∈ rec C, u ≥ 0, Aᵀd + Bᵀu + Hᵀt = 0 and aᵀd + bᵀu + hᵀt &gt; 0.</summary>
/// <param name="Direction">d, which is zero exactly when C is empty.</param>
/// <param name="Multipliers">u and t.</param>
/// <param name="Point">A point of C, unless C is empty.</param>
public sealed record NoSolution(RationalVector Direction, Multipliers Multipliers, RationalVector? Point) : Answer;

/// <summary>A proof, for any matrix, that there is no solution: cases that cover every possibility, all of them dead.</summary>
/// <param name="Cases">The leaves of the tree of cases.</param>
public sealed record NoSolutionByCases(IReadOnlyList<DeadCase> Cases) : Answer
{
    /// <summary>Whether the cases are the same, in order.</summary>
    public bool Equals(NoSolutionByCases? other) => other is not null && Cases.SequenceEqual(other.Cases);

    /// <inheritdoc/>
    public override int GetHashCode() => Cases.Count;
}

/// <summary>A proof that A is not copositive-plus on rec C. The problem may have a solution or not.</summary>
/// <param name="Witness">A d ∈ rec C with dᵀAd &lt; 0, or with dᵀAd = 0 and (A + Aᵀ)d ≠ 0.</param>
public sealed record OutsideClass(RationalVector Witness) : Answer;

/// <summary>
/// The time limit passed before anything was proved, or the exact answer is too long to hold. Without a time limit, it is also the answer
/// to a friction problem whose case search used up its work, and to one that has only a nearby answer and no witness.
/// </summary>
public sealed record OutOfTime : Answer
{
    /// <summary>The length of the exact solution that was being worked out, if that was long.</summary>
    public AnswerLength? Length { get; init; }
}
