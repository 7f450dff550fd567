using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Tests.WrongReduction;

namespace Lineal.Harness.Tests;

/// <summary>Mistakes in one reduction of the method.</summary>
internal static class StageMistakes
{
    private const string Class = "copositive-plus is kept";
    private const string ClassByZ3 = "copositive-plus is kept, by Z3";
    private const string Solvability = "solvability is kept, by Z3";
    private const string Solutions = "Z3's solution lifts";
    private const string Certificates = "certificates lift";
    private const string Reduces = "(NE) reduces";
    private const string Lifts = "(NE) lifts";

    private delegate Reduction Wrong(Reduction right, int α);

    public static IEnumerable<Mistake> All => [.. OfBounds, .. OfEquation2, .. OfLemma25, .. OfSchur, .. OfTheorem34];

    private static Mistake[] OfBounds =>
    [
        Bounds("the upper ones forgotten", [Solvability, Reduces, Lifts], (right, _) =>
            With(right, C: right.Before.C.WithBounds(right.Before.C.Lower, null).WithBoundsAsRows())),
        Bounds("all forgotten", [Class, ClassByZ3], (right, _) => With(right, C: right.Before.C.WithBounds(null, null))),
        Bounds("their multipliers dropped", [Solutions, Certificates], (right, _) => new WrongReduction(right)
        {
            Solution = (z, multipliers) => new(z, right.LiftSolution(z, multipliers).Multipliers with { Lower = [], Upper = [] }),
        }),
    ];

    private static Mistake[] OfEquation2 =>
    [
        Equation2("T⁻¹AT for TᵀAT", [Solutions, Class, ClassByZ3], (right, _) => With(right, A: T(right).Inverse() * right.Before.A * T(right))),
        Equation2("Ta for Tᵀa", [Solvability], (right, _) => With(right, a: T(right) * right.Before.a)),
        Equation2("the metric dropped", [Reduces, Lifts], (right, _) => new WrongReduction(right, NormalEquation.Of(right.After))),
        Equation2("a witness left in the new basis", [Certificates], (right, _) => new WrongReduction(right) { Witness = d => d }),
        Equation2("the stage skipped", ["the lines come first"], (right, _) => Basis(right, RationalMatrix.Identity(T(right).RowCount))),
    ];

    private static Mistake[] OfLemma25 =>
    [
        Lemma25("α and β swapped", ["A is [D 0; 0 0] on the lines"], (right, α) => Basis(right, T(right)[.., α..].Beside(T(right)[.., ..α]))),
        Lemma25("lifting by Qᵀ", [Solutions, Certificates], (right, _) =>
            new WrongReduction(right) { Solution = (z, multipliers) => new(T(right).Transposed * z, multipliers) }),
        Lemma25("AQ for QᵀAQ", [Class, ClassByZ3], (right, _) => With(right, A: right.Before.A * T(right))),
        Lemma25("a left as it was", [Solvability, Reduces, Lifts], (right, _) => With(right, a: right.Before.a)),
    ];

    private static Mistake[] OfSchur =>
    [
        Schur("a plus for the minus", [$"Proposition 3.2: {Solutions}"], (right, b) => With(right, A: b.Aδδ + (b.Aδα * b.D.Inverse() * b.Aαδ))),
        Schur("A_αδᵀ for A_δα", [$"Proposition 3.2: {Solvability}"], (right, b) => With(right, A: b.Aδδ - (b.Aαδ.Transposed * b.D.Inverse() * b.Aαδ))),
        Schur("D for D⁻¹", [$"Lemma 3.1: {Class}"], (right, b) => With(right, A: b.Aδδ - (b.Aδα * b.D * b.Aαδ))),
        Schur("D⁻ᵀ for D⁻¹", [$"Proposition 3.2: {Solutions}"], (right, b) => With(right, A: b.Aδδ - (b.Aδα * b.D.Inverse().Transposed * b.Aαδ))),
        Schur("the terms swapped", [$"Lemma 3.1: {ClassByZ3}"], (right, b) => With(right, A: (b.Aδα * b.D.Inverse() * b.Aαδ) - b.Aδδ)),
        Schur("a left as it was", [$"Proposition 3.2: {Reduces}", $"Proposition 2.2: {Reduces}, for any lines"], (right, b) =>
            With(right, a: right.Before.a[b.D.RowCount..])),
        Schur("y for π(y)", [$"Proposition 3.2: {Lifts}", $"Proposition 2.2: {Lifts}, for any lines"], (right, b) =>
            new WrongReduction(right) { Raise = y => (b.D.Inverse() * (right.Before.a[..b.D.RowCount] - (b.Aαδ * y))).Above(y) }),
        Schur("D⁻¹ for D⁻ᵀ in a direction", [$"Proposition 3.2: {Certificates}"], (right, b) => new WrongReduction(right)
        {
            Refutation = (d, multipliers, point) =>
                right.LiftNoSolution(d, multipliers, point) with { Direction = (-(b.D.Inverse() * (b.Aδα.Transposed * d))).Above(d) },
        }),
        Schur("a witness padded with zeros", [$"Proposition 3.2: {Certificates}"], (right, b) =>
            new WrongReduction(right) { Witness = RationalVector.Zero(b.D.RowCount).Above }),
        Mistake.OfMethod("Lemma 3.3: taken on trust", WithoutLemma33, "Lemma 3.3: the coupling is skew"),
    ];

    private static Mistake[] OfTheorem34 =>
    [
        Theorem34("the equalities forgotten", [Solvability], (right, _) =>
            With(right, C: Polyhedron.Space(right.After.Dimension).AndAtLeast(right.After.C.B, right.After.C.b))),
        Theorem34("the equalities in place of the set", [Class, ClassByZ3], (right, _) =>
            With(right, C: Polyhedron.Space(right.After.Dimension).AndEqualTo(right.After.C.H, right.After.C.h))),
        Theorem34("x_δ as printed", [Reduces], (right, _) => new WrongReduction(right) { Reduce = x => x[^right.After.Dimension..] }),
        Theorem34("x_β left at zero", [Lifts], (right, _) =>
            new WrongReduction(right) { Raise = RationalVector.Zero(right.Before.Dimension - right.After.Dimension).Above }),
        Theorem34("the sign of z_β", [Solutions, Certificates], (right, _) => new WrongReduction(right)
        {
            Solution = (z, multipliers) => right.LiftSolution(z, multipliers) with { Z = (-right.LiftSolution(z, multipliers).Z[..^z.Length]).Above(z) },
        }),
        Theorem34("the stage skipped", ["the last set has no lines"], (right, _) => new WrongReduction(right, right.From)),
    ];

    private static Mistake Bounds(string name, string[] claims, Wrong wrong) => At(Stage.BoundsAsRows, "Bounds as rows", name, claims, wrong);

    private static Mistake Equation2(string name, string[] claims, Wrong wrong) => At(Stage.LinealitySplit, "Equation (2)", name, claims, wrong);

    private static Mistake Lemma25(string name, string[] claims, Wrong wrong) => At(Stage.KernelSplit, "Lemma 2.5", name, claims, wrong);

    private static Mistake Theorem34(string name, string[] claims, Wrong wrong) => At(Stage.Equalities, "Theorem 3.4", name, claims, wrong);

    private static Mistake At(Stage stage, string place, string name, string[] claims, Wrong wrong) =>
        Mistake.OfMethod($"{place}: {name}", problem => Replaced(problem, stage, wrong), [.. claims.Select(claim => $"{place}: {claim}")]);

    /// <summary>The mistake is made in the method, and wherever else a law eliminates lines.</summary>
    private static Mistake Schur(string name, string[] laws, Func<Reduction, SchurBlocks, Reduction> wrong)
    {
        var code = new CodeOnTrial
        {
            Derive = (problem, _) => Replaced(problem, Stage.Schur, InBlocks),
            Schur = (equation, α) => InBlocks(SchurReduction.Of(equation, α), α),
        };
        return new($"Schur: {name}", code, laws);

        Reduction InBlocks(Reduction right, int size)
        {
            var (A, α, δ) = (right.Before.A, ..size, size..);
            return wrong(right, new(A[α, α], A[α, δ], A[δ, α], A[δ, δ]));
        }
    }

    /// <summary>Only one stage is replaced. The later ones still start from the right problem, so that their laws have no cause to fail.</summary>
    private static Derivation Replaced(Problem problem, Stage stage, Wrong wrong)
    {
        var right = LinealityRemoval.Derive(problem);
        var reductions = right.Reductions.Select(reduction => reduction.Stage == stage ? wrong(reduction, right.Alpha ?? 0) : reduction);
        return new([.. reductions], right.Gamma, right.Alpha, right.ReducedAnswer);
    }

    private static Derivation WithoutLemma33(Problem problem) => LinealityRemoval.Derive(problem) is var right && right.Reductions[^1].Stage == Stage.Schur
        ? new([.. right.Reductions, EqualityReduction.Of(right.Reductions[^1].To, 0)], right.Gamma, right.Alpha, right.ReducedAnswer)
        : right;

    private static RationalMatrix T(Reduction change) => ((ChangeOfBasis)change).T;

    private static ChangeOfBasis Basis(Reduction right, RationalMatrix T) => new(right.Stage, right.From, T);

    private sealed record SchurBlocks(RationalMatrix D, RationalMatrix Aαδ, RationalMatrix Aδα, RationalMatrix Aδδ);
}
