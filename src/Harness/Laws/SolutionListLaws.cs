using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>What a list of all the solutions claims, held against Z3.</summary>
internal static class SolutionListLaws
{
    public static Law IsTheSolutionSet { get; } = new("All solutions", "the pieces make up the solution set", Check) { TakesFriction = true };

    private static Outcome Check(Specimen specimen) => IfSmall(Specimen.IsSmallForZ3(specimen.Problem), () =>
    {
        var list = specimen.Code.ListSolutions(specimen.Problem);
        var isOneMissing = specimen.Z3.HasSolutionInNoPiece(specimen.Problem, [.. list.Pieces.Select(piece => piece.Conditions)]);
        var points = list.Pieces.Where(piece => piece.IsAPoint).Select(piece => piece.Solution.Z).ToList();
        return All(
        [
            list.IsComplete ? That(!isOneMissing, "Z3 finds a solution that is in no piece") : Undecided,
            That(points.Distinct().Count() == points.Count, "a point is listed twice"),
            .. list.Pieces.Select(piece => HoldsOnlySolutions(specimen, piece)),
        ]);
    });

    /// <summary>Conditions that settle every complementary pair admit only solutions. Those of a point admit no other z.</summary>
    private static Outcome HoldsOnlySolutions(Specimen specimen, SolutionPiece piece)
    {
        var problem = specimen.Problem;
        var box = DiagnosisLaws.BoxOf(piece.Solution.Z, piece.Ranges);
        return All(
            Specimen.Certified(problem, piece.Solution, "a piece's solution"),
            That(!problem.C.Inequalities.Except(piece.Conditions.Select(zero => zero.Inequality)).Any(), "a piece leaves a complementary pair open"),
            That(!specimen.Z3.LeavesTheSet(problem, piece.Conditions, box), "Z3 finds a point of a piece outside its ranges"));
    }
}
