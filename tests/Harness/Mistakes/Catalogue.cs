using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Pivoting;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>The method with one mistake in it, the law that must notice, and the problems on which it is tried.</summary>
internal sealed record Mistake(string Name, string KilledBy, Func<Problem, Derivation> Derive)
{
    public Recipe Recipe { get; init; } = AnyFamily;
}

/// <summary>The mistakes that mathematicians make, and that a mutation tool does not.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Mistake> All { get; } =
    [
        At(Stage.BoundsAsRows, "Bounds: the upper ones forgotten", "Bounds as rows: solvability is kept, by Z3", (right, _) =>
            With(right, C: right.Before.C.WithBounds(right.Before.C.Lower, null).WithBoundsAsRows())),
        At(Stage.LinealitySplit, "Equation (2): T⁻¹AT for TᵀAT", "Equation (2): Z3's solution lifts", (right, _) =>
            With(right, A: T(right).Inverse() * right.Before.A * T(right))),
        At(Stage.LinealitySplit, "Equation (2): Ta for Tᵀa", "Equation (2): solvability is kept, by Z3", (right, _) =>
            With(right, a: T(right) * right.Before.a)),
        At(Stage.LinealitySplit, "Equation (2): the metric dropped", "Equation (2): (NE) lifts", (right, _) =>
            new WrongReduction(right, NormalEquation.Of(right.After))),
        At(Stage.LinealitySplit, "Equation (2): the stage skipped", "Equation (2): the lines come first", (right, _) =>
            Basis(right, RationalMatrix.Identity(T(right).RowCount))),
        At(Stage.KernelSplit, "Lemma 2.5: α and β swapped", "Lemma 2.5: A is [D 0; 0 0] on the lines", (right, α) =>
            Basis(right, T(right)[.., α.End..].Beside(T(right)[.., α]))),
        At(Stage.KernelSplit, "Lemma 2.5: lifting by Qᵀ", "Lemma 2.5: Z3's solution lifts", (right, _) =>
            new WrongReduction(right) { Solution = (z, multipliers) => new(T(right).Transposed * z, multipliers) }),
        Schur("a plus for the minus", "Proposition 3.2: Z3's solution lifts", (right, b) => With(right, A: b.Aδδ + (b.Aδα * b.D.Inverse() * b.Aαδ))),
        Schur("A_αδᵀ for A_δα", "Proposition 3.2: solvability is kept, by Z3", (right, b) =>
            With(right, A: b.Aδδ - (b.Aαδ.Transposed * b.D.Inverse() * b.Aαδ))),
        Schur("D for D⁻¹", "Lemma 3.1: copositive-plus is kept", (right, b) => With(right, A: b.Aδδ - (b.Aδα * b.D * b.Aαδ))),
        Schur("D⁻ᵀ for D⁻¹", "Proposition 3.2: Z3's solution lifts", (right, b) =>
            With(right, A: b.Aδδ - (b.Aδα * b.D.Inverse().Transposed * b.Aαδ))),
        Schur("the terms swapped", "Lemma 3.1: copositive-plus is kept, by Z3", (right, b) =>
            With(right, A: (b.Aδα * b.D.Inverse() * b.Aαδ) - b.Aδδ)),
        Schur("a left as it was", "Proposition 3.2: (NE) reduces", (right, b) => With(right, a: right.Before.a[b.D.RowCount..])),
        Schur("y for π(y)", "Proposition 3.2: (NE) lifts", (right, b) =>
            new WrongReduction(right) { Raise = y => (b.D.Inverse() * (right.Before.a[..b.D.RowCount] - (b.Aαδ * y))).Above(y) }),
        Schur("D⁻¹ for D⁻ᵀ in a direction", "Proposition 3.2: certificates lift", (right, b) => new WrongReduction(right)
        {
            Refutation = (d, multipliers, point) =>
                right.LiftNoSolution(d, multipliers, point) with { Direction = (-(b.D.Inverse() * (b.Aδα.Transposed * d))).Above(d) },
        }),
        Schur("a witness padded with zeros", "Proposition 3.2: certificates lift", (right, b) =>
            new WrongReduction(right) { Witness = RationalVector.Zero(b.D.RowCount).Above }),
        new("Lemma 3.3: taken on trust", "Lemma 3.3: the coupling is skew", problem => LinealityRemoval.Derive(problem) is var right && right.Reductions[^1].Stage == Stage.Schur
            ? new([.. right.Reductions, EqualityReduction.Of(right.Reductions[^1].To, 0)], right.Gamma, right.Alpha, right.ReducedAnswer)
            : right),
        At(Stage.Equalities, "Theorem 3.4: the equalities forgotten", "Theorem 3.4: solvability is kept, by Z3", (right, _) =>
            With(right, C: Polyhedron.Space(right.After.Dimension).AndAtLeast(right.After.C.B, right.After.C.b))),
        At(Stage.Equalities, "Theorem 3.4: x_δ as printed", "Theorem 3.4: (NE) reduces", (right, _) =>
            new WrongReduction(right) { Reduce = x => x[^right.After.Dimension..] }),
        At(Stage.Equalities, "Theorem 3.4: the sign of z_β", "Theorem 3.4: Z3's solution lifts", (right, _) => new WrongReduction(right)
        {
            Solution = (z, multipliers) =>
                right.LiftSolution(z, multipliers) with { Z = (-right.LiftSolution(z, multipliers).Z[..^z.Length]).Above(z) },
        }),
        At(Stage.Equalities, "Theorem 3.4: the stage skipped", "Theorem 3.4: the last set has no lines", (right, _) =>
            new WrongReduction(right, right.From)),
        Pivoting("an all-ones covering vector", (M, q, _) => Lemke.Run(M, q, RationalVector.Build(q.Length, _ => 1))),
        Pivoting("no lexicographic rule", (M, q, covering) => PlainLemke.Run(M, q, covering, prefersArtificial: true, tolerance: 0)) with
        {
            Recipe = new() { Hazards = Hazards.TiedRatios, Kind = ProblemKind.Lcp, Families = [Family.StrictlyCopositive], Solvability = Solvability.Chance },
        },
    ];

    /// <summary>Only one stage is replaced. The later ones still start from the right problem, so that their laws have no cause to fail.</summary>
    private static Mistake At(Stage stage, string name, string killedBy, Func<Reduction, Range, Reduction> wrong) => new(name, killedBy, problem =>
    {
        var right = LinealityRemoval.Derive(problem);
        return new(
            [.. right.Reductions.Select(reduction => reduction.Stage == stage ? wrong(reduction, ..(right.Alpha ?? 0)) : reduction)],
            right.Gamma,
            right.Alpha,
            right.ReducedAnswer);
    });

    private static Mistake Schur(string name, string killedBy, Func<Reduction, SchurBlocks, Reduction> wrong) => At(Stage.Schur, $"Schur: {name}", killedBy, (right, α) =>
    {
        var (A, δ) = (right.Before.A, α.End..);
        return wrong(right, new(A[α, α], A[α, δ], A[δ, α], A[δ, δ]));
    });

    private static Mistake Pivoting(string name, Func<RationalMatrix, RationalVector, RationalVector, LemkeEnd> lemke) => new($"Pivoting: {name}", "Pivoting: it ends with a certificate", problem =>
    {
        var right = LinealityRemoval.Derive(problem);
        return right.Reductions[^1].Stage == Stage.Equalities
            ? new(right.Reductions, right.Gamma, right.Alpha, PivotalMethod.Run(right.Reductions[^1].After, lemke))
            : right;
    });

    private static RationalMatrix T(Reduction change) => ((ChangeOfBasis)change).T;

    private static ChangeOfBasis Basis(Reduction right, RationalMatrix T) => new(right.Stage, right.From, T);

    private static WrongReduction With(Reduction right, RationalMatrix? A = null, RationalVector? a = null, Polyhedron? C = null) =>
        new(right, right.To with { Problem = Problem.Avi(A ?? right.After.A, a ?? right.After.a, C ?? right.After.C) });

    private sealed record SchurBlocks(RationalMatrix D, RationalMatrix Aαδ, RationalMatrix Aδα, RationalMatrix Aδδ);
}
