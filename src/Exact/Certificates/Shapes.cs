namespace Lineal.Exact.Certificates;

/// <summary>Whether an answer fits its problem, which every other condition takes for granted.</summary>
internal static class Shapes
{
    public static Violation? Check(Problem problem, Answer answer)
    {
        var (C, n) = (problem.C, problem.Dimension);
        var misfit = answer switch
        {
            Solved solved => Length("z", solved.Z, n) ?? Length("x", solved.X, n) ?? Misfit(C, solved.Multipliers),
            NoSolution none => Length("direction", none.Direction, n) ?? Length("point", none.Point, n) ?? Misfit(C, none.Multipliers),
            NoSolutionByCases tree => tree.Cases.Select(dead => Misfit(C, dead)).OfType<string>().FirstOrDefault(),
            OutsideClass outside => Length("witness", outside.Witness, n),
            _ => null,
        };
        return misfit is null ? null : new(Condition.Shape, misfit);
    }

    private static string? Misfit(Polyhedron C, DeadCase dead) =>
        Length("direction", dead.Direction, C.Dimension)
        ?? Misfit(C, dead.Multipliers)
        ?? Absent(C, dead.Assumptions.Select(assumption => assumption.Inequality), "a case splits on");

    private static string? Misfit(Polyhedron C, Multipliers given)
    {
        var multipliers = given.InFull(C);
        return Length("multipliers.B", multipliers.B, C.b.Length)
            ?? Length("multipliers.H", multipliers.H, C.h.Length)
            ?? Length("multipliers.lower", multipliers.Lower, C.Dimension)
            ?? Length("multipliers.upper", multipliers.Upper, C.Dimension)
            ?? Absent(C, [.. Used(InequalityKind.Lower, multipliers.Lower), .. Used(InequalityKind.Upper, multipliers.Upper)], "a multiplier is given for");
    }

    private static IEnumerable<Inequality> Used(InequalityKind kind, RationalVector multipliers) =>
        Enumerable.Range(0, multipliers.Length).Where(j => !multipliers[j].IsZero).Select(j => new Inequality(kind, j));

    private static string? Absent(Polyhedron C, IEnumerable<Inequality> named, string use) =>
        named.Except(C.Inequalities).Select(inequality => $"{use} {inequality}, which the problem does not have").FirstOrDefault();

    private static string? Length(string name, RationalVector? vector, int needed) =>
        vector is null || vector.Length == needed ? null : $"{name} has {vector.Length} entries where {needed} are needed";
}
