using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>The forms that the paper promises for A and C along the way.</summary>
internal static class FormLaws
{
    public static Outcome Equation2(Specimen specimen)
    {
        var (stage, γ) = (specimen.At(Stage.LinealitySplit)!, specimen.Derivation.Gamma);
        var rows = Rows(stage.After);
        return All(
            That(rows[.., ..γ].IsZero, "a constraint involves γ"),
            That(rows[.., γ..].Rank() == specimen.Derivation.Delta, "δ contains a line"),
            Orthogonal(stage));
    }

    /// <summary>
    /// Lemma 2.3 and Corollary 2.4, on A if it is semidefinite and else on A_γγ, in a basis that starts with vectors of the kernel.
    /// The search for a witness must find none there, and must find one once the row of the last such vector is spoiled.
    /// </summary>
    public static Outcome ZeroColumnsHaveZeroRows(Specimen specimen, int most)
    {
        var γ = specimen.Derivation.Gamma;
        RationalMatrix[] candidates = [specimen.Problem.A, specimen.At(Stage.LinealitySplit)!.After.A[..γ, ..γ]];
        if (Array.Find(candidates, candidate => Convexity.IsPositiveSemidefinite(candidate) == true) is not { } M
            || M.Kernel() is not { ColumnCount: > 0 } kernel)
        {
            return NotApplicable;
        }

        var k = Math.Min(most, kernel.ColumnCount);
        var (V, U) = Elimination.OrthogonalSplit(kernel[.., ..k], RationalMatrix.Identity(M.RowCount));
        var rotated = V.Beside(U).Transposed * M * V.Beside(U);
        var n = M.RowCount;
        return All(
            That(rotated[.., ..k].IsZero && rotated[..k, ..].IsZero, "a zero column of a semidefinite matrix has a row that is not zero"),
            That(specimen.Code.FindKernelWitness(OnAllSpace(rotated), n) is null, "a witness is found against a semidefinite matrix"),
            Given(n > 1, () => HasWitness(specimen, OnAllSpace(rotated + RationalMatrix.FromEntries(n, n, [new(k - 1, k % n, 1)])))));
    }

    public static Outcome Lemma25(Specimen specimen)
    {
        var (derivation, γ) = (specimen.Derivation, specimen.Derivation.Gamma);
        if (specimen.At(Stage.KernelSplit) is not { } stage || derivation.Alpha is not { } α)
        {
            return Specimen.Certified(derivation.Reductions[^1].After, derivation.ReducedAnswer, "the witness that stops the lemma").Aside();
        }

        var (A, D) = (stage.After.A, stage.After.A[..α, ..α]);
        return γ == 0 ? NotApplicable : All(
            That(α + derivation.Beta == γ && A[α..γ, ..γ].IsZero && A[..γ, α..γ].IsZero, "the rows and columns of β are not zero on the lines"),
            That(D.Rank() == α, "D is singular"),
            That(Rows(stage.After) == Rows(stage.Before), "the constraints changed"),
            Orthogonal(stage),
            Given(specimen.IsInClass, () => That(Convexity.IsPositiveSemidefinite(D), "D is not positive semidefinite")));
    }

    public static Outcome Lemma33(Specimen specimen)
    {
        if (specimen.At(Stage.Schur) is not { After: var problem } || specimen.Derivation.Beta is not (> 0 and var β))
        {
            return NotApplicable;
        }

        var isSkew = problem.A[β.., ..β] == -problem.A[..β, β..].Transposed;
        var outcome = All(
            Given(specimen.IsInClass, () => That(isSkew, "Ã_δβ ≠ −A_βδᵀ")),
            That(isSkew == (specimen.At(Stage.Equalities) is not null), "the method must go on exactly if the coupling is skew"),
            Given(!isSkew, () => Specimen.Certified(problem, specimen.Derivation.ReducedAnswer, "the witness against the lemma")));
        return isSkew ? outcome : outcome.Aside();
    }

    public static Outcome NoLinesAreLeft(Specimen specimen) => specimen.At(Stage.Equalities) is { After: var last }
        ? That(last.Dimension == specimen.Derivation.Delta && Rows(last).Rank() == last.Dimension, "the last set contains a line")
        : NotApplicable;

    private static Problem OnAllSpace(RationalMatrix A) => Problem.Avi(A, RationalVector.Zero(A.RowCount), Polyhedron.Space(A.RowCount));

    private static Outcome HasWitness(Specimen specimen, Problem spoiled) => specimen.Code.FindKernelWitness(spoiled, spoiled.Dimension) is { } d
        ? Specimen.Certified(spoiled, new OutsideClass(d), "the witness")
        : That(false, "no witness is found against a zero column whose row is not zero");

    private static RationalMatrix Rows(Problem problem) => problem.C.B.Above(problem.C.H);

    private static Outcome Orthogonal(Reduction stage) => That(
        stage.To.W.NonZeroCount == stage.Before.Dimension && stage.To.W.Entries.All(entry => entry.Row == entry.Column && entry.Value.Sign > 0),
        "the new basis is not orthogonal");
}
