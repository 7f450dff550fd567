using Lineal.Generators;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>Writing a copositive-plus problem another way leaves its verdict alone, though every pivot may change.</summary>
internal static class InvarianceLaws
{
    public static Outcome Permuting(Specimen specimen) => Survives(specimen, (C, dice) =>
        (Permutation(C.Dimension, dice), Combine(C, Permutation(C.b.Length, dice), Permutation(C.h.Length, dice))));

    public static Outcome ScalingRows(Specimen specimen) => Survives(specimen, (C, dice) =>
        (RationalMatrix.Identity(C.Dimension), Combine(C, Scales(C.b.Length, dice), dice.Sign() * Scales(C.h.Length, dice))));

    public static Outcome RedundantRows(Specimen specimen) => Survives(specimen, (C, dice) =>
        (RationalMatrix.Identity(C.Dimension), Combine(C, AndSums(C.b.Length, dice), AndSums(C.h.Length, dice))));

    public static Outcome ChangingBasis(Specimen specimen) => Survives(specimen, (C, dice) => (dice.Unimodular(C.Dimension), C));

    /// <summary>Rewrites the set, substitutes z = Tw with code of its own, and solves again.</summary>
    private static Outcome Survives(Specimen specimen, Func<Polyhedron, Dice, (RationalMatrix T, Polyhedron Set)> rewrite) => Given(specimen.IsInClass, () =>
    {
        var verdict = specimen.Answer.IsSolvable;
        var (A, a) = (specimen.Problem.A, specimen.Problem.a);
        var (T, C) = rewrite(specimen.Problem.C.WithBoundsAsRows(), specimen.NewDice());
        var rewritten = Problem.Avi(
            T.Transposed * A * T, T.Transposed * a, Polyhedron.Space(C.Dimension).AndAtLeast(C.B * T, C.b).AndEqualTo(C.H * T, C.h));
        var answer = specimen.Code.Derive(rewritten, []).Answer;
        return All(
            Specimen.Certified(rewritten, answer, "the new answer"),
            That(answer.IsSolvable == verdict, "the verdict changed"));
    });

    private static Polyhedron Combine(Polyhedron C, RationalMatrix ofB, RationalMatrix ofH) =>
        Polyhedron.Space(C.Dimension).AndAtLeast(ofB * C.B, ofB * C.b).AndEqualTo(ofH * C.H, ofH * C.h);

    private static RationalMatrix Permutation(int n, Dice dice) =>
        RationalMatrix.FromEntries(n, n, dice.Permutation(n).Select((j, i) => new MatrixEntry(i, j, 1)));

    private static RationalMatrix Scales(int n, Dice dice) =>
        RationalMatrix.Diagonal(RationalVector.Build(n, _ => new Rational(1 << dice.Between(0, 30), dice.Between(1, 9))));

    private static RationalMatrix AndSums(int n, Dice dice) =>
        RationalMatrix.Build(2, n, (_, _) => dice.Between(0, 2)).Above(RationalMatrix.Identity(n));
}
