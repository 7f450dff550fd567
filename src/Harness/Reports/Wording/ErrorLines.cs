using static Lineal.Harness.Decimals;

namespace Lineal.Harness;

/// <summary>How wrong a reply's point is, in the lines that every report shows.</summary>
internal static class ErrorLines
{
    /// <summary>The worst row is left out where the line that says why has it already.</summary>
    public static IEnumerable<(string Label, string Text)> Of(Grade grade)
    {
        if (grade.Errors?.WorstRow is { } row && grade.Why?.Contains(row.Text, StringComparison.Ordinal) != true)
        {
            yield return ("worst row", row.Text);
        }

        if (grade.Errors?.Objective is { } objective)
        {
            yield return ("objective", Objective(objective, grade.Errors.Optimum, grade.Exact));
        }

        if (grade.Errors is { FarthestEntry: { } entry, Distance: { } distance } errors)
        {
            var solution = errors.IsOfTheNearestSolution ? "the nearest solution" : "an exact solution";
            var (given, exact) = Apart(entry.Left, entry.Right);
            var apart = $"{Brief(distance)} from {solution}, where {entry.Row} is {exact} and not {given}";
            yield return ("distance", distance.IsZero ? "0: z is an exact solution" : apart);
        }
    }

    /// <summary>The same, indented for a terminal.</summary>
    public static IEnumerable<string> Indented(Grade grade) => Of(grade).Select(line => $"  {line.Label,-9} {line.Text}");

    private static string Objective(Rational atZ, Rational? optimum, Answer exact)
    {
        var (given, best) = Apart(atZ, optimum ?? atZ);
        return (optimum, exact.IsSolvable) switch
        {
            ({ } value, _) when value == atZ => $"{given} at z, which is the optimum",
            ({ } value, _) => $"{given} at z, and the optimum is {best}: a difference of {Brief(Rational.Abs(atZ - value))}",
            (_, false) => $"{given} at z, and there is no optimum",
            _ => $"{given} at z, and the optimum is not known",
        };
    }
}
