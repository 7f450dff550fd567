namespace Lineal.Exact.Certificates;

/// <summary>Checks answers by substitution. It calls no solver code, since a shared bug would agree with itself.</summary>
public static class CertificateChecker
{
    /// <summary>
    /// The conditions that the answer breaks: none if it is proved. Substitution cannot settle whether a matrix is semidefinite, as
    /// <see cref="Solved.Convex"/>, <see cref="Solved.ConvexUpToRounding"/> and <see cref="Answer.Nearby"/> claim.
    /// <see cref="Copositivity.Convexity.Recheck"/> does.
    /// </summary>
    public static IReadOnlyList<Violation> Check(Problem problem, Answer answer)
    {
        var misfits = Shapes.Check(problem, answer).ToList();
        var violations = misfits is not [] ? misfits : [.. Evidence(problem, answer), .. Nearby(problem, answer.Nearby)];
        return [.. violations.DistinctBy(violation => violation.Condition)];
    }

    /// <summary>Whether the answer breaks no condition.</summary>
    public static bool Accepts(Problem problem, Answer answer) => Check(problem, answer) is [];

    /// <summary>The gate through which every answer leaves the library.</summary>
    internal static Answer Confirm(Problem problem, Answer answer) => Accepts(problem, answer)
        ? answer
        : throw new InvalidOperationException($"Lineal's own answer failed its check, which is a bug in Lineal: {Check(problem, answer)[0].Message}");

    /// <summary>The conditions on this one claim, which the solver adds to a solution that it has checked already.</summary>
    internal static Violation[] UpToRounding(Problem problem, ConvexUpToRounding? claim) =>
        claim is null ? [] : [.. Conditions.Rounding(problem.A, claim.Diagonal), .. Conditions.Gap(problem.C, claim)];

    private static Violation[] Evidence(Problem problem, Answer answer) => answer switch
    {
        Solved solved => [.. Solution(problem.BoxAt(solved.Z), solved), .. UpToRounding(problem, solved.ConvexUpToRounding)],
        NoSolution none => [.. Refutation(problem, none.Direction, none.Multipliers, []), .. Conditions.NonemptySet(problem, none)],
        NoSolutionByCases tree => [.. CaseTree.Completeness(tree.Cases), .. tree.Cases.SelectMany((dead, index) => Case(problem, dead, index))],
        OutsideClass outside => [.. Conditions.Recession(problem.C, outside.Witness, []), .. Conditions.Witness(problem.A, outside.Witness)],
        { Nearby: not null } => [],
        _ => [new(Condition.Evidence, "the answer only says that the solve ended at a limit")],
    };

    private static Violation[] Nearby(Problem problem, NearbyAnswer? nearby) => nearby is null ? [] :
    [
        .. Conditions.Rounding(problem.A, nearby.Diagonal),
        .. Check(nearby.ProblemNear(problem), nearby.Answer).Select(violation => violation with { Message = $"in the nearby answer, {violation.Message}" }),
    ];

    private static Violation[] Solution(Problem problem, Solved solved)
    {
        var (C, z) = (problem.C, solved.Z);
        var multipliers = solved.Multipliers.InFull(C);
        var (residual, slacks) = (problem.A.Times(z) - problem.a, Constraints.Slacks(C, z));
        return
        [
            .. Conditions.Feasibility(C, z, slacks),
            .. Conditions.MultiplierSign(C, multipliers, []),
            .. Conditions.Stationarity(C, residual, multipliers),
            .. Conditions.Complementarity(slacks, multipliers),
            .. Conditions.NormalMapPoint(solved, residual),
            .. Conditions.Objective(problem, solved, residual),
        ];
    }

    private static Violation[] Refutation(Problem problem, RationalVector d, Multipliers given, IReadOnlyList<Assumption> assumptions)
    {
        var multipliers = given.InFull(problem.C);
        return
        [
            .. Conditions.Recession(problem.C, d, assumptions),
            .. Conditions.MultiplierSign(problem.C, multipliers, assumptions),
            .. Conditions.Balance(problem, d, multipliers),
            .. Conditions.Separation(problem, d, multipliers),
        ];
    }

    private static IEnumerable<Violation> Case(Problem problem, DeadCase dead, int index) =>
        Refutation(problem, dead.Direction, dead.Multipliers, dead.Assumptions)
            .Select(violation => violation with { Message = $"in case {index}, {violation.Message}" });
}
