using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;

namespace Lineal.Exact;

/// <summary>
/// A matrix such as GᵀG is semidefinite as it was meant, and slightly indefinite once it is rounded. Its entries are at most √(AᵢᵢAⱼⱼ),
/// so raising its diagonal by 2⁻⁴⁰ of itself makes up for any rounding, whatever the units. That is Tikhonov's regularisation.
/// </summary>
internal static class Regularisation
{
    /// <summary>With so few bits in δⱼ, Aⱼⱼ + δⱼ is about as long as a double, and the solution no longer than that of the given problem.</summary>
    private const int Bits = 12;

    /// <summary>δⱼ = 2⁻⁴⁰Aⱼⱼ, cut to its leading bits, or 0 where Aⱼⱼ is negative.</summary>
    public static RationalVector DiagonalFor(RationalMatrix A) =>
        RationalVector.Build(A.RowCount, j => A[j, j].Sign > 0 ? Binary64.Truncated(Conditions.RoundingUnit * A[j, j], Bits) : 0);

    /// <summary>A + diag(δ).</summary>
    public static RationalMatrix Of(RationalMatrix A) => A + RationalMatrix.Diagonal(DiagonalFor(A));

    /// <summary>Whether A + diag(δ) is positive semidefinite, or null if that is not settled by the deadline.</summary>
    public static bool? MakesMonotone(RationalMatrix A, Deadline deadline)
    {
        var raised = Of(A);
        return Convexity.Decide(raised + raised.Transposed, deadline);
    }
}
