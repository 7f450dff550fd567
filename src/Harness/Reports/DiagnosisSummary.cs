using Lineal.Exact.LinearAlgebra;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A diagnosis in one line, which tells a maintainer what is special about a failing problem.</summary>
internal static class DiagnosisSummary
{
    private const int MostNames = 6;

    /// <summary>The line for a problem with a known answer, or null if nothing could be settled.</summary>
    public static string? Of(ProblemFile file, Answer answer)
    {
        var diagnosis = Diagnoser.Of(file.Problem, answer, otherReading: file.Problem, new(new(), progress: null, Deadline.ShortSearch));
        return Facts(diagnosis, new(file)).OfType<string>().ToList() is [_, ..] facts ? string.Join("; ", facts) : null;
    }

    /// <summary>Whether a solution has what troubles solvers.</summary>
    public static IEnumerable<string> Troubles(Regularity regularity, Naming naming)
    {
        var (degenerate, dependent, singular) = regularity;
        string[] troubles =
        [
            degenerate is []
                ? "it is not degenerate"
                : $"it is degenerate: {Listed(degenerate.Select(naming.Name))} {(degenerate.Count == 1 ? "is" : "are")} tight with a zero multiplier",
            dependent is [] ? "its active constraints are independent" : $"its active constraints are dependent: {Listed(dependent.Select(naming.Name))}",
        ];
        return singular is [] ? troubles : [.. troubles, $"the matrix is singular on the variables that are off their bounds: {Listed(singular.Select(naming.Variable))}"];
    }

    /// <summary>What there is to say of equalities that are dependent only up to rounding, or null if there are none.</summary>
    public static string? OfEqualities(Diagnosis diagnosis, Naming naming) => diagnosis.NearlyDependent is [_, ..] rows
        ? $"its equalities are dependent up to rounding, and as they stand that rounding is a constraint too: {Listed(rows.Select(naming.Name))}"
        : null;

    private static string Listed(IEnumerable<string> names) => names.ToList() is var all && all.Count > MostNames
        ? $"{string.Join(", ", all.Take(MostNames))} and {all.Count - MostNames} more"
        : string.Join(", ", all);

    private static IEnumerable<string?> Facts(Diagnosis diagnosis, Naming naming) =>
    [
        diagnosis.Conflict is { } conflict ? $"the set is empty: {Listed(conflict.Select(naming.Name))} cannot hold{(conflict.Count > 1 ? " together" : "")}" : null,
        diagnosis.Relaxation is var (amount, _, isRounding) ? $"it misses by {Decimals.Rough(amount)}{(isRounding ? ", which is only rounding" : "")}" : null,
        diagnosis.Ray is { } ray ? $"the direction that rules out a solution moves {Listed(ray.Direction.Support().Select(naming.Variable))}" : null,
        diagnosis.IsUnique switch
        {
            true => "the solution is unique",
            false => $"the solution is not unique{(diagnosis.Movable is { } movable ? $": {Listed(movable.Select(naming.Variable))} can move" : "")}",
            null => null,
        },
        .. diagnosis.Regularity is { } regularity ? Troubles(regularity, naming) : [],
        OfEqualities(diagnosis, naming),
    ];
}
