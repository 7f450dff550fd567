using Lineal.Exact.Reductions;

namespace Lineal.Harness;

/// <summary>The laws that <see cref="Verification"/> runs: Lineal's own, or the same for your code.</summary>
public static class LawBook
{
    /// <summary>Every law of Lineal's own code, in the order of the paper.</summary>
    public static IReadOnlyList<Law> All { get; } =
    [
        new("Section 1", "(AVI) and (NE) have the same solutions", NormalMapLaws.Equivalence),
        new("Definition 1.1", "the class test agrees with Z3", SolverLaws.ClassAgreesWithZ3),
        .. StageLaws.Of(Stage.BoundsAsRows, "Bounds as rows"),
        new("Equation (1)", "any basis gives the same map and class", NormalMapLaws.Equation1),
        new("Equation (2)", "the lines come first", FormLaws.Equation2),
        .. StageLaws.Of(Stage.LinealitySplit, "Equation (2)"),
        new("Lemma 2.1", "projections commute along lines", NormalMapLaws.Lemma21),
        new("Proposition 2.2", "(NE) reduces, for any lines", specimen => NormalMapLaws.Proposition22(specimen, StageLaws.PointReduces)),
        new("Proposition 2.2", "(NE) lifts, for any lines", specimen => NormalMapLaws.Proposition22(specimen, StageLaws.PointLifts)),
        new("Lemma 2.3", "a zero column has a zero row", specimen => FormLaws.ZeroColumnsHaveZeroRows(specimen, most: 1)),
        new("Corollary 2.4", "zero columns have zero rows", specimen => FormLaws.ZeroColumnsHaveZeroRows(specimen, most: int.MaxValue)),
        new("Lemma 2.5", "A is [D 0; 0 0] on the lines", FormLaws.Lemma25),
        .. StageLaws.Of(Stage.KernelSplit, "Lemma 2.5"),
        .. StageLaws.Of(Stage.Schur, "Proposition 3.2", classPlace: "Lemma 3.1"),
        new("Lemma 3.3", "the coupling is skew", FormLaws.Lemma33),
        .. StageLaws.Of(Stage.Equalities, "Theorem 3.4"),
        new("Theorem 3.4", "the last set has no lines", FormLaws.NoLinesAreLeft),
        new("Pivoting", "it ends with a certificate", SolverLaws.PivotingIsCertified),
        new("Theorem 3.5", "a copositive-plus problem is decided", SolverLaws.Theorem35),
        new("Near misses", "every answer is still certified", SolverLaws.NearMissIsCertified),
        new("Invariance", "permuting keeps the verdict", InvarianceLaws.Permuting),
        new("Invariance", "scaling rows keeps the verdict", InvarianceLaws.ScalingRows),
        new("Invariance", "redundant rows keep the verdict", InvarianceLaws.RedundantRows),
        new("Invariance", "another basis keeps the verdict", InvarianceLaws.ChangingBasis),
        new("Any matrix", "the case search agrees with Z3", SolverLaws.SearchAgreesWithZ3),
        new("Engines", "the fast engine agrees with the reference", SolverLaws.EnginesAgree),
        ConvexityLaws.Grown,
        RoundingLaws.DecidedOrNearby,
        .. FrictionLaws.All,
        .. DiagnosisLaws.All,
        SolutionListLaws.IsTheSolutionSet,
    ];

    /// <summary>The seven stage laws, for your own reduction. If it throws, it has failed.</summary>
    /// <param name="name">The place under which the laws are reported.</param>
    /// <param name="reduce">Reduces a problem without friction, or one derived from it. It returns null where it does not apply.</param>
    public static IReadOnlyList<Law> OfReduction(string name, Func<Problem, ReductionUnderTest?> reduce) =>
        [.. StageLaws.Of(name, classPlace: name, specimen => reduce(specimen.Problem), (_, after) => LinealityRemoval.Solve(after).Answer)];

    /// <summary>That your own pivoting method ends with a certificate, and decides every copositive-plus problem as Z3 does.</summary>
    /// <param name="name">The place under which the laws are reported.</param>
    /// <param name="pivot">Answers a problem whose set has no lines and no bounds, as <see cref="Exact.Pivoting.PivotalMethod"/> does.</param>
    public static IReadOnlyList<Law> OfPivoting(string name, Func<Problem, Answer> pivot) => [.. SolverLaws.OfPivoting(name, pivot)];
}
