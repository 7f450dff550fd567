namespace Lineal.Exact.Certificates;

/// <summary>Checks the conditions of a polyhedral piece of solutions.</summary>
internal static class PieceChecker
{
    /// <summary>
    /// Why the conditions do not describe a piece around a solution that has been checked, or null if they do. If they settle every
    /// complementary pair, then whatever meets them and the linear conditions is a solution.
    /// </summary>
    public static string? Flaw(Problem problem, Solved solved, IReadOnlyList<Assumption> conditions)
    {
        var C = problem.BoxAt(solved.Z).C;
        var slacks = Constraints.Slacks(C, solved.Z).ToDictionary();
        var multipliers = solved.Multipliers.InFull(C);
        foreach (var (inequality, isTight) in conditions)
        {
            if (!slacks.TryGetValue(inequality, out var slack))
            {
                return $"the problem has no inequality {inequality}";
            }

            if (!(isTight ? slack : Constraints.Multiplier(multipliers, inequality)).IsZero)
            {
                return $"the {(isTight ? "slack" : "multiplier")} of {inequality} is not zero at z";
            }
        }

        var open = slacks.Keys.Except(conditions.Select(condition => condition.Inequality));
        return open.Select(inequality => $"neither the slack nor the multiplier of {inequality} is held at zero").FirstOrDefault();
    }
}
