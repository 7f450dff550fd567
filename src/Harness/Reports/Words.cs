using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The words that every report uses for the same things.</summary>
internal static class Words
{
    /// <summary><c>WrongSolution</c> is written <c>wrong-solution</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), Of);

    public static T Parse<T>(string word)
        where T : struct, Enum => Enum.GetValues<T>().First(value => Of(value).Equals(word, StringComparison.OrdinalIgnoreCase));

    public static string Meaning(Verdict verdict) => verdict switch
    {
        Verdict.Agrees => "the reply is right, to within the tolerance",
        Verdict.Borderline => "z is within tolerance, though exactly there is no solution",
        Verdict.Undecided => "the truth could not be settled",
        Verdict.Inaccurate => "z misses the tolerance, though not by enough to call it wrong",
        Verdict.GaveUp => "the solver gave up, and there is a solution",
        Verdict.WrongSolution => "there is a solution, and z is not one",
        Verdict.MissedNoSolution => "the solver says solved, and there is no solution",
        Verdict.FalseNoSolution => "the solver says that there is no solution, and there is one",
        Verdict.Crashed => "the solver ended without a reply",
        _ => "the solver gave no reply in time",
    };

    public static string Heading(Finding finding) => Of(finding.Verdict) + (finding.Cause.Length > 0 ? $" ({finding.Cause})" : "");

    public static string Fragile => "fragile: a change of the data within the tolerance flips whether there is a solution";

    public static string Unrepeatable => "it did not happen again in a fresh start, so it may depend on earlier problems, and was not shrunk";

    public static string Of(Residual residual) =>
        $"feasibility {ExactNumber.FormatDecimal(residual.Feasibility, 3)}, complementarity {ExactNumber.FormatDecimal(residual.Complementarity, 3)}";

    public static string Of(SolverReply reply) =>
        JsonReply.Name(reply.Status)
        + (
            reply.Status == ReplyStatus.Solved
                ? $", z = {List([.. reply.Z.Select(value => value.ToString("R", System.Globalization.CultureInfo.InvariantCulture))])}"
                : "")
        + (reply.Message is { Length: > 0 } message ? $": {(message.Length > 300 ? message[..300] + "…" : message)}" : "");

    public static string Of(Answer answer) => answer switch
    {
        Solved solved => $"solved, z = {Of(solved.Z)}",
        NoSolution { Point: null } => "no solution: the set is empty",
        NoSolution none => $"no solution, by the direction {Of(none.Direction)}",
        NoSolutionByCases tree => $"no solution, by {PlainText.Count(tree.Cases.Count, "dead case")}",
        _ => "not settled in time",
    };

    public static string Of(RationalVector vector) => List([.. vector.Select(PlainText.Short)]);

    private static string List(string[] items) => $"({string.Join(", ", items.Take(12))}{(items.Length > 12 ? ", …" : "")})";
}
