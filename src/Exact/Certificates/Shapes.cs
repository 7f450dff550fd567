namespace Lineal.Exact.Certificates;

/// <summary>Whether an answer fits its problem, which every other condition takes for granted.</summary>
internal static class Shapes
{
    public static IEnumerable<Violation> Check(Problem problem, Answer answer)
    {
        var (C, n) = (problem.C, problem.Dimension);
        IEnumerable<string> misfits = answer switch
        {
            Solved solved =>
            [
                .. Length("z", solved.Z, n), .. Length("x", solved.X, n), .. Misfits(C, solved.Multipliers.InFull(C)),
                .. OnlyOfAQp(problem, solved), .. Misfits(C, solved.ConvexUpToRounding),
            ],
            NoSolution none =>
                [.. Length("direction", none.Direction, n), .. Length("point", none.Point, n), .. Misfits(C, none.Multipliers.InFull(C))],
            NoSolutionByCases tree => tree.Cases.SelectMany(dead => Misfits(C, dead)),
            OutsideClass when problem.Kind == ProblemKind.Friction => ["it speaks of the class, and a friction problem has no fixed set"],
            OutsideClass outside => Length("witness", outside.Witness, n),
            _ => [],
        };
        return misfits.Concat(OfNearby(problem, answer)).Select(misfit => new Violation(Condition.Shape, misfit));
    }

    private static IEnumerable<string> OnlyOfAQp(Problem problem, Solved solved) =>
        problem.Kind == ProblemKind.Qp || (solved.Objective is null && solved.Convex is null && solved.ConvexUpToRounding is null)
            ? []
            : ["it speaks of an objective or of convexity, and the problem is no QP"];

    private static IEnumerable<string> OfNearby(Problem problem, Answer answer) => answer.Nearby switch
    {
        null => [],
        _ when answer.IsSolvable is not null => ["it has a nearby answer, though it decides the problem itself"],
        _ when problem.Kind == ProblemKind.Friction => ["it has a nearby answer, and a friction problem is never monotone"],
        { Answer.IsSolvable: null } => ["its nearby answer decides nothing"],
        { Answer: Solved { Convex: false } or Solved { ConvexUpToRounding: not null } } => ["its nearby answer denies that the nearby problem is convex"],
        var nearby => Length("nearby.change.diagonal", nearby.Diagonal, problem.Dimension),
    };

    private static IEnumerable<string> Misfits(Polyhedron C, ConvexUpToRounding? claim) => claim is null ? [] :
    [
        .. Length("convexUpToRounding.change.diagonal", claim.Diagonal, C.Dimension),
        .. claim.Cuts.SelectMany(cut => Misfits(C, cut.InFull(C))),
    ];

    private static IEnumerable<string> Misfits(Polyhedron C, DeadCase dead) =>
    [
        .. Length("direction", dead.Direction, C.Dimension),
        .. Misfits(C, dead.Multipliers.InFull(C)),
        .. Absent(C, dead.Assumptions.Select(assumption => assumption.Inequality), "a case splits on"),
    ];

    private static IEnumerable<string> Misfits(Polyhedron C, Multipliers multipliers) =>
    [
        .. Length("multipliers.B", multipliers.B, C.b.Length),
        .. Length("multipliers.H", multipliers.H, C.h.Length),
        .. Length("multipliers.lower", multipliers.Lower, C.Dimension),
        .. Length("multipliers.upper", multipliers.Upper, C.Dimension),
        .. Absent(
            C,
            [.. Used(InequalityKind.Lower, multipliers.Lower), .. Used(InequalityKind.Upper, multipliers.Upper)],
            "a multiplier is given for"),
    ];

    private static IEnumerable<Inequality> Used(InequalityKind kind, RationalVector multipliers) =>
        Enumerable.Range(0, multipliers.Length).Where(j => !multipliers[j].IsZero).Select(j => new Inequality(kind, j));

    private static IEnumerable<string> Absent(Polyhedron C, IEnumerable<Inequality> named, string use) =>
        named.Except(C.Inequalities).Select(inequality => $"{use} {inequality}, which the problem does not have");

    private static IEnumerable<string> Length(string name, RationalVector? vector, int needed) =>
        vector is null || vector.Length == needed ? [] : [$"{name} has {vector.Length} entries where {needed} are needed"];
}
