using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Pivoting;

namespace Lineal.Exact.Reductions;

/// <summary>
/// Theorem 3.4: with A = [ 0 A_βδ ; −A_βδᵀ A_δδ ], the lines β are the multipliers of the equalities A_βδ z_δ = a_β.
/// The reduced problem (10) has A_δδ and a_δ, on C̄ = { z_δ ∈ C̃ : A_βδ z_δ = a_β }. C̄ may be empty though C is not.
/// </summary>
public sealed class EqualityReduction : Reduction
{
    private readonly RationalMatrix Aβδ;

    // C̃, where C = ℝ^β × C̃.
    private readonly Polyhedron rest;

    private EqualityReduction(NormalEquation from, NormalEquation to, RationalMatrix Aβδ, Polyhedron rest)
        : base(Stage.Equalities, from, to) => (this.Aβδ, this.rest) = (Aβδ, rest);

    private int Beta => Aβδ.RowCount;

    /// <summary>Turns the first <paramref name="beta"/> variables into equalities.</summary>
    /// <exception cref="ArgumentException">They are not lines, or A is not of the theorem's form.</exception>
    public static EqualityReduction Of(NormalEquation equation, int beta)
    {
        var (A, a) = (equation.Problem.A, equation.Problem.a);
        var (β, δ) = (..beta, beta..);
        if (!A[β, β].IsZero || A[δ, β] != -A[β, δ].Transposed)
        {
            throw new ArgumentException("Theorem 3.4 needs A_ββ = 0 and A_δβ = −A_βδᵀ.");
        }

        var rest = LeadingLines.Drop(equation, beta);
        var reduced = Problem.Avi(A[δ, δ], a[δ], rest.AndEqualTo(A[β, δ], a[β]));
        return new(equation, new(reduced, equation.W[δ, δ]), A[β, δ], rest);
    }

    /// <summary>x_δ − W_δ⁻¹ A_βδᵀ x_β. The theorem prints x_δ alone.</summary>
    public override RationalVector ReducePoint(RationalVector x) => x[Beta..] - (To.W.Inverse() * (Aβδ.Transposed * x[..Beta]));

    /// <summary>Equation (12), at z̄ = π(y) and the ȳ of <see cref="RecoverBeta"/>.</summary>
    public override RationalVector LiftPoint(RationalVector y)
    {
        var z = To.Project(y);
        return From.PointOf(RecoverBeta(z).Above(z));
    }

    /// <summary>
    /// The linear program that follows the theorem: a z_β with A_δδ z̄ − a_δ − A_βδᵀ z_β = Bᵀu + Hᵀt,
    /// where u ≥ 0, and uᵢ = 0 on the rows that are slack at z̄. It needs no multipliers of the reduced problem.
    /// </summary>
    /// <exception cref="ArgumentException"><paramref name="z"/> does not solve the reduced problem.</exception>
    public RationalVector RecoverBeta(RationalVector z)
    {
        var active = RationalMatrix.FromRows(z.Length, rest.B.Where((row, i) => row.Dot(z) == rest.b[i]));

        // The unknowns are z_β, t and the u of the active rows.
        var normals = Aβδ.Above(rest.H).Above(active).Transposed;
        var signs = RationalMatrix.Identity(normals.ColumnCount)[^active.RowCount.., ..];
        var program = Polyhedron.Space(normals.ColumnCount)
            .AndEqualTo(normals, (After.A * z) - After.a)
            .AndAtLeast(signs, RationalVector.Zero(active.RowCount));
        var unknowns = After.C.Contains(z) ? FirstPhase.Of(program).Point : null;
        return unknowns?[..Beta] ?? throw new ArgumentException("The point does not solve the reduced problem.");
    }

    // The multipliers of the new equalities are z_β.
    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) =>
        new(multipliers.H[^Beta..].Above(z), WithoutBeta(multipliers));

    // Here they are d_β. If C̄ is empty there is no point yet, and the first phase on C̃ finds one or proves C empty too.
    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point)
    {
        if (point is null)
        {
            var search = FirstPhase.Of(rest);
            if (search.Contradiction is not null)
            {
                return new(RationalVector.Zero(Before.Dimension), search.Contradiction, Point: null);
            }

            point = search.Point!;
        }

        return new(multipliers.H[^Beta..].Above(d), WithoutBeta(multipliers), RationalVector.Zero(Beta).Above(point));
    }

    internal override RationalVector LiftWitness(RationalVector d) => RationalVector.Zero(Beta).Above(d);

    private Multipliers WithoutBeta(Multipliers multipliers) => Multipliers.OfRows(multipliers.B, multipliers.H[..^Beta]);
}
