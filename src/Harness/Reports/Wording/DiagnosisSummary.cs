using Lineal.Exact.LinearAlgebra;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A diagnosis in one line, which tells a maintainer what is special about a failing problem.</summary>
internal static class DiagnosisSummary
{
    private const int MostNames = 6;

    /// <summary>The line for a problem with a known answer, or null if nothing special was found.</summary>
    public static string? Of(ProblemFile file, Answer answer)
    {
        var diagnosis = Diagnoser.Of(file.Problem, answer, otherReading: file.Problem, new(new(), progress: null, Deadline.ShortSearch));
        return Facts(diagnosis, new(file)).OfType<string>().ToList() is [_, ..] facts ? string.Join("; ", facts) : null;
    }

    /// <summary>Whether a solution is strictly complementary, has independent active constraints, and has a regular matrix on the rest.</summary>
    public static IEnumerable<string> OfRegularity(Regularity regularity, Naming naming) => new[]
    {
        Degeneracy(regularity, naming) ?? "it is strictly complementary",
        Dependence(regularity, naming) ?? "its active constraints are independent",
        Singularity(regularity, naming),
    }.OfType<string>();

    /// <summary>What there is to say of equalities that are dependent only up to rounding, or null if there are none.</summary>
    public static string? OfEqualities(Diagnosis diagnosis, Naming naming) => diagnosis.NearlyDependent is [_, ..] rows
        ? $"its equalities are dependent up to rounding, and as they stand that rounding is a constraint too: {Listed(rows.Select(naming.Name))}"
        : null;

    private static string? Degeneracy(Regularity regularity, Naming naming) => regularity.Degenerate is [_, ..] rows
        ? "it is degenerate, that is, not strictly complementary: "
            + $"{Listed(rows.Select(naming.Name))} {(rows.Count == 1 ? "is" : "are")} active with a zero multiplier"
        : null;

    private static string? Dependence(Regularity regularity, Naming naming) =>
        regularity.Dependent is [_, ..] rows ? $"its active constraints are dependent: {Listed(rows.Select(naming.Name))}" : null;

    private static string? Singularity(Regularity regularity, Naming naming) => regularity.Singular is [_, ..] variables
        ? $"the matrix is singular on the variables that are off their bounds: {Listed(variables.Select(naming.Variable))}"
        : null;

    private static string Listed(IEnumerable<string> names) => names.ToList() is var all && all.Count > MostNames
        ? $"{string.Join(", ", all.Take(MostNames))} and {all.Count - MostNames} more"
        : string.Join(", ", all);

    private static IEnumerable<string?> Facts(Diagnosis diagnosis, Naming naming) =>
    [
        diagnosis.Conflict is { } conflict ? $"the set is empty: {Listed(conflict.Select(naming.Name))} cannot hold{(conflict.Count > 1 ? " together" : "")}" : null,
        diagnosis.Relaxation is var (amount, _, isRounding) ? $"it misses by {Decimals.Rough(amount)}{(isRounding ? ", which is only rounding" : "")}" : null,
        diagnosis.Ray is { } ray ? $"the direction that rules out a solution moves {Listed(ray.Direction.Support().Select(naming.Variable))}" : null,
        diagnosis.IsUnique == false
            ? $"the solution is not unique{(diagnosis.Movable is { } movable ? $": {Listed(movable.Select(naming.Variable))} can move" : "")}"
            : null,
        .. diagnosis.Regularity is { } regularity
            ? new[] { Degeneracy(regularity, naming), Dependence(regularity, naming), Singularity(regularity, naming) }
            : [],
        OfEqualities(diagnosis, naming),
    ];
}
