using Lineal.Exact.Copositivity;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>The laws of the friction split. Z3 is given Coulomb's law as it stands, and knows nothing of the split.</summary>
internal static class FrictionLaws
{
    /// <summary>Up to this many variables, a problem of another kind lends its map to a friction problem.</summary>
    private const int LargestLent = 4;

    /// <summary>The case search is exponential, so it is tried up to this many variables.</summary>
    private const int SearchLimit = 8;

    /// <summary>So is the class test, which is tried on a split of up to this many.</summary>
    private const int ClassLimit = 10;

    public static IEnumerable<Law> All { get; } =
    [
        Of("a monotone matrix becomes copositive", StaysCopositive),
        Of("solvability is kept, by Z3", StageLaws.SolvabilityIsKept),
        Of("Z3's solution lifts", StageLaws.SolutionLifts),
        Of("certificates lift", CertificatesLift),
        Of("(NE) reduces", StageLaws.PointReduces),
        Of("(NE) lifts", StageLaws.PointLifts),
        Of("the case search agrees with Z3", (specimen, split) =>
            IfSmall(split.Before.Dimension <= SearchLimit, () => SolverLaws.Sound(specimen, split.Before, specimen.Code.Search(split.Before)))),
        Of("the solver agrees with Z3", SolverAgrees),
    ];

    /// <summary>The specimen's own problem, or else its A and a with contacts by chance. So the laws meet every family of matrix.</summary>
    public static Problem? ProblemOf(Specimen specimen)
    {
        var (problem, dice) = (specimen.Problem, specimen.NewDice());
        if (problem.Kind == ProblemKind.Friction || problem.Dimension is < 2 or > LargestLent)
        {
            return problem.Kind == ProblemKind.Friction ? problem : null;
        }

        List<(Rational? Lower, Rational? Upper, int Findex)> rows = [(0, null, -1)];
        for (var normal = 0; rows.Count < problem.Dimension;)
        {
            var μ = new Rational(dice.Between(0, 4), 2);
            switch (rows.Count == 1 ? 0 : dice.Between(0, 3))
            {
                case 0 or 1:
                    rows.Add((dice.Percent(75) ? -μ : -dice.Between(0, 2), μ, normal));
                    break;
                case 2:
                    normal = rows.Count;
                    rows.Add((dice.Between(0, 1), dice.Percent(75) ? (Rational?)null : 3, -1));
                    break;
                default:
                    rows.Add((null, null, -1));
                    break;
            }
        }

        return Problem.Friction(problem.A, problem.a, rows.ConvertAll(row => row.Lower), rows.ConvertAll(row => row.Upper), rows.ConvertAll(row => row.Findex));
    }

    private static Law Of(string claim, Func<Specimen, ReductionUnderTest, Outcome> law) =>
        new("Friction", claim, specimen => specimen.Split is { } split ? law(specimen, split) : NotApplicable) { TakesFriction = true };

    /// <summary>The split's own word on its class rests on this, and so it is held against the class test.</summary>
    private static Outcome StaysCopositive(Specimen specimen, ReductionUnderTest split) =>
        Given(Convexity.IsPositiveSemidefinite(split.Before.A), () => IfSmall(split.After.Dimension <= ClassLimit, () =>
        {
            var (stated, found) = (specimen.Code.ClassifySplit(split.Before), specimen.Class(split.After).Class);
            return All(
                That(found == MatrixClass.Unknown ? null : found != MatrixClass.NotCopositive, "the split is not copositive"),
                That(found == MatrixClass.Unknown ? null : found == stated.Class, "the split states another class"),
                stated.Witness is { } witness ? Specimen.Certified(split.After, new OutsideClass(witness), "the witness") : NotApplicable,
                IfSmall(Specimen.IsSmallForZ3(split.After), () => That(specimen.Z3.IsCopositive(split.After), "Z3 finds the split not copositive")));
        }));

    private static Outcome CertificatesLift(Specimen specimen, ReductionUnderTest split) => LinealityRemoval.Derive(split.After).Answer is { IsSolvable: not null } answer
        ? Specimen.Certified(split.Before, split.LiftCertificate!(answer), "the lifted certificate")
        : NotApplicable;

    private static Outcome SolverAgrees(Specimen specimen, ReductionUnderTest split) =>
        specimen.Code.SolveFriction(split.Before) is { IsSolvable: not null } answer ? SolverLaws.Sound(specimen, split.Before, answer) : Undecided;
}
