using Lineal.Exact.Certificates;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>What every reduction must do. Each law looks at one stage alone, so a failure names the stage that is wrong.</summary>
internal static class StageLaws
{
    public static IEnumerable<Law> Of(Stage stage, string place, string? classPlace = null)
    {
        return
        [
            At(classPlace ?? place, "copositive-plus is kept", ClassIsKept),
            At(classPlace ?? place, "copositive-plus is kept, by Z3", ClassIsKeptByZ3),
            At(place, "solvability is kept, by Z3", SolvabilityIsKept),
            At(place, "Z3's solution lifts", SolutionLifts),
            At(place, "certificates lift", CertificatesLift),
            At(place, "(NE) reduces", PointReduces),
            At(place, "(NE) lifts", PointLifts),
        ];

        // A stage that changes nothing is no evidence, and is not counted as any.
        Law At(string where, string claim, Func<Specimen, Reduction, Outcome> law) =>
            new(where, claim, specimen =>
                specimen.At(stage) is { } reduction && !ChangesNothing(reduction) ? law(specimen, reduction) : NotApplicable);
    }

    public static Outcome PointReduces(Specimen specimen, Reduction stage) => specimen.WithZ3Solution(stage.Before, solved =>
        That(stage.To.IsSolvedBy(stage.ReducePoint(stage.From.PointOf(solved.Z))), "a solution of the equation does not reduce to one"));

    public static Outcome PointLifts(Specimen specimen, Reduction stage) => specimen.WithZ3Solution(stage.After, solved =>
        That(stage.From.IsSolvedBy(stage.LiftPoint(stage.To.PointOf(solved.Z))), "a solution of the reduced equation does not lift to one"));

    private static bool ChangesNothing(Reduction stage) => stage is ChangeOfBasis change
        ? change.T == RationalMatrix.Identity(change.T.RowCount)
        : stage.Before.A == stage.After.A && stage.Before.a == stage.After.a && stage.Before.C.Equals(stage.After.C);

    private static Outcome ClassIsKept(Specimen specimen, Reduction stage) =>
        Given(specimen.IsCopositivePlus(stage.Before), () =>
            That(specimen.IsCopositivePlus(stage.After), "the reduced problem is not copositive-plus"));

    private static Outcome ClassIsKeptByZ3(Specimen specimen, Reduction stage) => Given(
        Specimen.IsSmallForZ3(stage.Before) ? specimen.Z3IsCopositivePlus(stage.Before) : false,
        () => That(specimen.Z3IsCopositivePlus(stage.After), "Z3 finds the reduced problem not copositive-plus"));

    public static Outcome SolvabilityIsKept(Specimen specimen, Reduction stage) =>
        Same(
            specimen.Z3Answer(stage.Before).IsSolvable,
            specimen.Z3Answer(stage.After).IsSolvable,
            "Z3 finds one problem solvable and the other not");

    public static Outcome SolutionLifts(Specimen specimen, Reduction stage) => specimen.WithZ3Solution(stage.After, solved =>
    {
        var lifted = (Solved)stage.LiftUnchecked(solved);
        return All(
            Specimen.Certified(stage.Before, lifted, "the lifted solution"),
            That(specimen.Z3.IsSolution(stage.Before, lifted.Z), "Z3 rejects the lifted solution"));
    });

    /// <summary>The method's own answer, and the class test's witness. What is wrong already is a later stage's fault.</summary>
    private static Outcome CertificatesLift(Specimen specimen, Reduction stage)
    {
        Answer?[] answers = [specimen.AnswerAfter(stage), specimen.Class(stage.After).Witness is { } witness ? new OutsideClass(witness) : null];
        return All(answers.OfType<Answer>()
            .Where(answer => CertificateChecker.Accepts(stage.After, answer))
            .Select(answer => Specimen.Certified(stage.Before, stage.LiftUnchecked(answer), "the lifted certificate")));
    }
}
