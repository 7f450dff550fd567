using Lineal.Exact.Certificates;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>What every reduction must do. Each law looks at one stage alone, so a failure names the stage that is wrong.</summary>
internal static class StageLaws
{
    /// <summary>A stage that changes nothing is no evidence, and is not counted as any.</summary>
    public static IEnumerable<Law> Of(Stage stage, string place, string? classPlace = null) => Of(
        place,
        classPlace ?? place,
        specimen => specimen.At(stage) is { } reduction && !ChangesNothing(reduction) ? ReductionUnderTest.Of(reduction) : null,
        (specimen, _) => specimen.Method.AnswerAfter(stage));

    /// <param name="place">Where the laws belong.</param>
    /// <param name="classPlace">Where the two about the class belong.</param>
    /// <param name="reduce">The reduction of a specimen, or null if there is none.</param>
    /// <param name="answerAfter">An answer to the reduced problem, to be lifted.</param>
    public static IEnumerable<Law> Of(string place, string classPlace, Func<Specimen, ReductionUnderTest?> reduce, Func<Specimen, Problem, Answer> answerAfter)
    {
        return
        [
            At(classPlace, "copositive-plus is kept", ClassIsKept),
            At(classPlace, "copositive-plus is kept, by Z3", ClassIsKeptByZ3),
            At(place, "solvability is kept, by Z3", SolvabilityIsKept),
            At(place, "Z3's solution lifts", SolutionLifts),
            At(place, "certificates lift", (specimen, stage) =>
                Given(stage.LiftCertificate is not null, () => CertificatesLift(specimen, stage, answerAfter(specimen, stage.After)))),
            At(place, "(NE) reduces", PointReduces),
            At(place, "(NE) lifts", PointLifts),
        ];

        Law At(string where, string claim, Func<Specimen, ReductionUnderTest, Outcome> law) =>
            new(where, claim, specimen => reduce(specimen) is { } reduction ? law(specimen, reduction) : NotApplicable);
    }

    public static Outcome SolvabilityIsKept(Specimen specimen, ReductionUnderTest stage) =>
        Same(
            specimen.Z3Answer(stage.Before).IsSolvable,
            specimen.Z3Answer(stage.After).IsSolvable,
            "Z3 finds one problem solvable and the other not");

    public static Outcome SolutionLifts(Specimen specimen, ReductionUnderTest stage) => specimen.WithZ3Solution(stage.After, solved => All(
        stage.LiftCertificate is { } lift ? Specimen.Certified(stage.Before, lift(solved), "the lifted solution") : NotApplicable,
        That(specimen.Z3.IsSolution(stage.Before, stage.Lift(solved)), "Z3 rejects the lifted solution")));

    public static Outcome PointReduces(Specimen specimen, ReductionUnderTest stage) => stage.ReducePoint is { } reduce
        ? specimen.WithZ3Solution(stage.Before, solved =>
            That(stage.To.IsSolvedBy(reduce(stage.From.PointOf(solved.Z))), "a solution of the equation does not reduce to one"))
        : NotApplicable;

    public static Outcome PointLifts(Specimen specimen, ReductionUnderTest stage) => stage.LiftPoint is { } lift
        ? specimen.WithZ3Solution(stage.After, solved =>
            That(stage.From.IsSolvedBy(lift(stage.To.PointOf(solved.Z))), "a solution of the reduced equation does not lift to one"))
        : NotApplicable;

    private static bool ChangesNothing(Reduction stage) => stage is ChangeOfBasis change
        ? change.T == RationalMatrix.Identity(change.T.RowCount)
        : stage.Before.A == stage.After.A && stage.Before.a == stage.After.a && stage.Before.C.Equals(stage.After.C);

    private static Outcome ClassIsKept(Specimen specimen, ReductionUnderTest stage) =>
        Given(specimen.IsCopositivePlus(stage.Before), () =>
            That(specimen.IsCopositivePlus(stage.After), "the reduced problem is not copositive-plus"));

    private static Outcome ClassIsKeptByZ3(Specimen specimen, ReductionUnderTest stage) => IfSmall(Specimen.IsSmallForZ3(stage.Before), () =>
        Given(specimen.Z3IsCopositivePlus(stage.Before), () =>
            That(specimen.Z3IsCopositivePlus(stage.After), "Z3 finds the reduced problem not copositive-plus")));

    /// <summary>An answer, and the class test's witness. What is wrong already is a later stage's fault.</summary>
    private static Outcome CertificatesLift(Specimen specimen, ReductionUnderTest stage, Answer reduced)
    {
        Answer?[] answers = [reduced, specimen.Class(stage.After).Witness is { } witness ? new OutsideClass(witness) : null];
        return All(answers.OfType<Answer>()
            .Where(answer => CertificateChecker.Accepts(stage.After, answer))
            .Select(answer => Specimen.Certified(stage.Before, stage.LiftCertificate!(answer), "the lifted certificate")));
    }
}
