using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>
/// Propositions 2.2 and 3.2: lines α on which D = A_αα is invertible are eliminated by the Schur complement.
/// By Lemma 3.1 that keeps copositive-plus. Here δ stands for all the other variables, β included.
/// </summary>
public sealed class SchurReduction : Reduction
{
    private readonly RationalMatrix inverseD;
    private readonly RationalMatrix Aαδ;
    private readonly RationalMatrix Aδα;
    private readonly RationalVector aα;

    private SchurReduction(NormalEquation from, NormalEquation to, RationalMatrix inverseD, RationalMatrix Aαδ, RationalMatrix Aδα, RationalVector aα)
        : base(Stage.Schur, from, to) => (this.inverseD, this.Aαδ, this.Aδα, this.aα) = (inverseD, Aαδ, Aδα, aα);

    /// <summary>Eliminates the first <paramref name="alpha"/> variables.</summary>
    /// <exception cref="ArgumentException">They are not lines, or D is singular.</exception>
    public static SchurReduction Of(NormalEquation equation, int alpha)
    {
        var (A, a) = (equation.Problem.A, equation.Problem.a);
        var (α, δ) = (..alpha, alpha..);
        var (inverseD, Aαδ, Aδα) = (A[α, α].Inverse(), A[α, δ], A[δ, α]);

        // (7) and (8): Ã = A_δδ − A_δα D⁻¹ A_αδ and ã = a_δ − A_δα D⁻¹ a_α.
        var Ã = A[δ, δ] - (Aδα * inverseD * Aαδ);
        var ã = a[δ] - (Aδα * (inverseD * a[α]));
        var reduced = Problem.Avi(Ã, ã, LeadingLines.Drop(equation, alpha));
        return new(equation, new(reduced, equation.W[δ, δ]), inverseD, Aαδ, Aδα, a[α]);
    }

    /// <inheritdoc/>
    public override RationalVector ReducePoint(RationalVector x) => x[aα.Length..];

    /// <summary>(D⁻¹(a_α − A_αδ π(y)), y). The propositions print y for π(y); the proof of 2.2 has it right.</summary>
    public override RationalVector LiftPoint(RationalVector y) => Alpha(To.Project(y)).Above(y);

    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) => new(Alpha(z).Above(z), multipliers);

    // d_α = −D⁻ᵀ A_δαᵀ d_δ makes the α rows of Aᵀd vanish.
    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point) =>
        new(
            (-(inverseD.Transposed * (Aδα.Transposed * d))).Above(d),
            multipliers,
            point is null ? null : RationalVector.Zero(aα.Length).Above(point));

    // d_α = −D⁻¹ A_αδ d_δ makes the α rows of Ad vanish, as in the proof of Lemma 3.1.
    internal override RationalVector LiftWitness(RationalVector d) => (-(inverseD * (Aαδ * d))).Above(d);

    // z_α = D⁻¹(a_α − A_αδ z_δ)
    private RationalVector Alpha(RationalVector zδ) => inverseD * (aα - (Aαδ * zδ));
}
