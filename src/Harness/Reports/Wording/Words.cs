using System.Globalization;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>The words that every report uses for the same things.</summary>
internal static class Words
{
    /// <summary><c>WrongSolution</c> is written <c>wrong-solution</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => PlainText.Word(value);

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), Of);

    /// <summary>The single shapes among some.</summary>
    public static IEnumerable<ProblemShapes> Each(ProblemShapes shapes) =>
        Enum.GetValues<ProblemShapes>().Where(shape => int.IsPow2((int)shape) && shapes.HasFlag(shape));

    /// <summary>The single promises among some.</summary>
    public static IEnumerable<Promises> Each(Promises promises) => Enum.GetValues<Promises>().Where(promise => (promises & promise) != 0);

    public static T Parse<T>(string word)
        where T : struct, Enum => Enum.GetValues<T>().First(value => Of(value).Equals(word, StringComparison.OrdinalIgnoreCase));

    public static string Meaning(Verdict verdict) => verdict switch
    {
        Verdict.Agrees => "the reply is right, to within the tolerance",
        Verdict.Borderline => "exactly the reply is wrong, but only by a margin that the tolerance does not see",
        Verdict.Undecided => "the truth could not be settled",
        Verdict.Inaccurate => "the reply misses the tolerance, though not by enough to call it wrong",
        Verdict.Unreliable => "the reply may be far from right, though it passes the usual stopping test",
        Verdict.GaveUp => "the solver gave up, and there is a solution",
        Verdict.WrongSolution => "the solver says solved, and its solution is wrong",
        Verdict.MissedNoSolution => "the solver says solved, and there is no solution",
        Verdict.FalseNoSolution => "the solver says no solution, infeasible or unbounded, and that is false",
        Verdict.Crashed => "the solver ended without a reply",
        Verdict.Skipped => "the problem is outside what the solver takes",
        _ => "the solver gave no reply in time",
    };

    /// <summary>A point that is only stationary must not read as plainly right.</summary>
    public static string Meaning(Grade grade) => grade switch
    {
        { Evidence.Kind: EvidenceKind.NoSolution } => "the solver gave up, and there is plainly no solution",
        { Verdict: Verdict.WrongSolution, Evidence.Kind: EvidenceKind.WrongMultiplier } => "the solver says solved, and its multipliers are wrong",
        { Verdict: Verdict.WrongSolution, Evidence.Kind: EvidenceKind.WrongObjective } => "the solver says solved, and its objective is wrong",
        { IsOnlyStationary: false } => Meaning(grade.Verdict),
        { Exact: Solved { Convex: false } } => "z is at best only a stationary point, since Q is not convex",
        _ => "z is at best only a stationary point, since Q is not known to be convex",
    };

    public static string Meaning(Finding finding) => Meaning(finding.Grade with { IsOnlyStationary = false });

    /// <summary>What a verdict means in a campaign, where a promise may have widened it.</summary>
    public static string Meaning(Verdict verdict, CampaignReport report) =>
        report.Findings.Any(finding => finding.Verdict == verdict && finding.Grade.Evidence?.Kind == EvidenceKind.NoSolution)
            ? "the solver gave up, and there is a solution, or plainly none"
            : Meaning(verdict);

    /// <summary>What the problem asks, in its own letters.</summary>
    public static string Convention(ProblemFile file)
    {
        var (problem, C) = (file.Problem, file.Problem.C);
        string?[] rules = [C.b.Length > 0 ? "Bz ≥ b" : null, C.h.Length > 0 ? "Hz = h" : null, C.HasBounds ? "lower ≤ z ≤ upper" : null];
        var set = file.Names is null ? string.Join(", ", rules.OfType<string>()) : "the file's rows and bounds";
        var objective = $"{(problem.A.IsZero ? "" : "zᵀQz/2 + ")}cᵀz{(problem.Constant.IsZero ? "" : " + constant")}";
        return file.Convention ?? problem.Kind switch
        {
            ProblemKind.Lcp => "0 ≤ z ⊥ w = Mz + q ≥ 0",
            ProblemKind.Qp => $"{(file.Maximises ? "maximise" : "minimise")} {objective} {(set.Length == 0 ? "over all z" : $"subject to {set}")}",
            ProblemKind.Friction => FormWords.OfFriction(("lower", "upper")),
            _ => FormWords.OfAnAvi(set),
        };
    }

    /// <summary>It differs for each finding of a campaign.</summary>
    public static string Heading(Finding finding) => Heading(finding.Symptom, finding.Conditioning) + (finding.IsRegression ? ", on cases that passed before" : "");

    public static string Heading(Symptom symptom, Conditioning? conditioning) => Heading(symptom) + (conditioning == Conditioning.Ill ? ", ill-conditioned" : "");

    public static string Heading(Symptom symptom) => Of(symptom.Verdict) + (symptom.Cause.Length > 0 ? $" ({symptom.Cause})" : "");

    /// <summary>The number that makes a problem hard.</summary>
    public static string Of(Condition condition)
    {
        var ratio = condition.Ratio.ToString("0.#e0", CultureInfo.InvariantCulture);
        return condition.Of switch
        {
            Magnitudes.Numbers => $"its numbers span a ratio of {ratio}",
            Magnitudes.SingularValuesOfTheMatrix => $"the singular values of its matrix span a ratio of {ratio}",
            Magnitudes.SingularValuesOfTheRows => $"the singular values of its rows span a ratio of {ratio}",
            _ => $"its solution has an entry of {ratio}",
        };
    }

    public static string Origin(Finding finding) =>
        $"{PlainText.Count(finding.Count, "case")}, shrunk to {Size(finding)} from case {finding.Case} ({finding.Source})";

    public static string Size(Finding finding) =>
        PlainText.Count(finding.Problem.Dimension, "variable") + (finding.Steps.Count > 1 ? $" and {finding.Steps.Count} steps" : "");

    /// <summary>What a reader should know before acting on a finding.</summary>
    public static IEnumerable<string> Cautions(Finding finding) => new[]
    {
        finding.Standing == Standing.MoreFrequent ? "the baseline has this symptom, but clearly less often, so another fault may share it" : null,
        finding switch
        {
            { IsRegression: false } => null,
            { ShrinkingFinished: null, Recurs: true } => "this case passed in the baseline. It is shown as it is, since it shrinks to the known finding's problem",
            _ => "it comes from a case that passed in the baseline, which original.json holds",
        },
        finding.IsDueToRounding ? "the solver rounds otherwise than in the baseline, and that explains the cases which are new" : null,
        finding.Condition.IsIll ? $"the problem is ill-conditioned: {Of(finding.Condition)}" : null,
        finding.Grade.IsFragile ? Fragile : null,
        finding.Recurs ? null : "it did not happen again in a fresh start, even after the requests before it, and was not shrunk",
        finding.ShrinkingFinished == false ? "shrinking did not finish, so a smaller problem may show it too (see --shrink-budget)" : null,
    }.OfType<string>();

    public static string Fragile => "fragile: a change of the data within the tolerance flips whether there is a solution";

    public static string Of(Residual residual) =>
        $"feasibility {ExactNumber.FormatDecimal(residual.Feasibility, 3)}, complementarity {ExactNumber.FormatDecimal(residual.Complementarity, 3)}";

    public static string Of(SolverReply reply) =>
        JsonReply.Status(reply)
        + (reply.Status == ReplyStatus.Solved ? $", z = {Decimals.List(reply.Z.Select(Decimals.Of))}" : "")
        + string.Concat(
            from list in reply.Dual ?? []
            where list.Values.Count > 0
            select $", dual.{list.Name} = {Decimals.List(list.Values.Select(Decimals.Of))}")
        + (reply.Message is { Length: > 0 } message ? $": {(message.Length > 300 ? message[..300] + "…" : message)}" : "");

    /// <summary>An answer in decimals, to set beside a solver's reply.</summary>
    public static string Of(Answer answer, IReadOnlyList<string>? names = null) => Of(answer, vector => Decimals.Equal(vector, names));

    /// <summary>An answer in fractions.</summary>
    public static string Exactly(Answer answer) => Of(answer, vector => $"= {Exactly(vector)}");

    public static string Exactly(RationalVector vector) => Decimals.List(vector.Select(PlainText.Short));

    private static string Of(Answer answer, Func<RationalVector, string> equal) => answer switch
    {
        Solved { Convex: false } solved => $"a stationary point, z {equal(solved.Z)}",
        Solved solved => $"solved, z {equal(solved.Z)}",
        NoSolution { Point: null } => "no solution: the set is empty",
        NoSolution none => $"no solution, by the direction d {equal(none.Direction)}",
        NoSolutionByCases tree => $"no solution, by {PlainText.Count(tree.Cases.Count, "dead case")}",
        _ => "not settled",
    };
}
