using System.Text.RegularExpressions;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>One finding as a bug report, to paste into a tracker. Its reader needs no Lineal, and it holds no command or path of this machine.</summary>
internal static partial class MarkdownReport
{
    /// <summary>A problem with more entries in its matrices than this is left to its file.</summary>
    private const int LargestShown = 2500;

    /// <summary>The check of such a problem is shown only if it has at most so many characters.</summary>
    private const int LongestLoneCheck = 4000;

    public static string Of(Finding finding, string? solverName, SourceLanguage language, JudgeOptions judging)
    {
        var (grade, steps) = (finding.Grade, new StepWords(finding));
        var reply = finding.Reply with { Message = LocalPaths.Removed(finding.Reply.Message), Chatter = LocalPaths.Removed(finding.Reply.Chatter) };
        string?[] facts =
            [grade.Why, .. ErrorLines.Of(grade).Select(line => $"{line.Label}: {line.Text}"), $"the exact answer: {Words.Of(grade.Exact)}", finding.Special];
        string?[] blocks =
        [
            $"# {FindingTitle.Of(finding, judging)}{steps.Circumstance}",
            string.IsNullOrWhiteSpace(solverName) ? null : $"Solver: {Inline(LocalPaths.Removed(solverName))}",
            $"On this problem of {Words.Size(finding)} {Words.Meaning(finding)}.{(steps.AreNeeded ? $" It takes these steps: {steps.Summary}." : "")}",
            .. Code(finding, steps, language, judging),
            finding.Steps.Count > 1 ? "To the last step the solver replies:" : "The solver replies:",
            Fenced(Words.Of(reply)),
            $"In exact arithmetic, on the same doubles{(grade.Why is null ? "" : $", and with a tolerance of {Decimals.Rough(judging.Tolerance)}")}:",
            Fenced(string.Join('\n', facts.OfType<string>())),
            .. Words.Cautions(finding).Select(caution => $"Note: {caution}."),
            reply.Chatter is { } chatter ? $"It also printed:\n\n{Fenced(chatter)}" : null,
            $"Found by Lineal {Product.Version}.",
        ];
        return string.Join("\n\n", blocks.OfType<string>()) + "\n";
    }

    /// <summary>One block with the data and the check, or the name of the file that has the data.</summary>
    private static string?[] Code(Finding finding, StepWords steps, SourceLanguage language, JudgeOptions judging)
    {
        var (form, data) = (FormOf(finding, language), finding.Steps[^1].Data);
        var check = ExpectedResult.Of(finding, form, judging) is { } expected ? new CheckSource(language).Of(expected) : null;
        var literals = new SourceLiterals(language);
        if (!steps.AreFew || finding.Steps.Any(step => (long)step.Data.Dimension * (step.Data.Dimension + step.Data.Limits.Count) > LargestShown))
        {
            return
            [
                finding.Steps.Count > 1 ? "The requests are attached as `requests.jsonl`." : "The problem is attached as `request.json`.",
                check?.Length <= LongestLoneCheck ? WithTheCheck(literals.Opening(data, form)) : null,
            ];
        }

        return [WithTheCheck(steps.AreNeeded ? steps.InSource(language, form) : literals.Of(data, form))];

        string WithTheCheck(string source) => Fenced(check is null ? source : $"{CheckSyntax.Of(language).Imports}{source}\n{check}", Words.Of(language));
    }

    /// <summary>A solver without a form is shown one that has a place for what is at fault: its multipliers, or the objective with its constant.</summary>
    private static ProblemForm FormOf(Finding finding, SourceLanguage language) => finding switch
    {
        { Form: { } form } => form,
        { Grade.Evidence.Kind: EvidenceKind.WrongMultiplier } => FormDuals.OwnForm(finding.Steps[^1].Data, finding.Reply.Dual ?? []),
        { Problem.Constant.IsZero: false } => ProblemForm.Osqp,
        _ => SourceLiterals.UsualForm(finding.Problem, language),
    };

    /// <summary>The fence is longer than any run of backticks inside it, so other people's text stays text.</summary>
    private static string Fenced(string text, string language = "")
    {
        var fence = new string('`', Math.Max(3, LongestRun(text) + 1));
        return $"{fence}{language}\n{PlainText.Printable(text.TrimEnd(), keepLines: true)}\n{fence}";
    }

    /// <summary>The same on one line, as a code span. Markdown drops the space on either side, which keeps a backtick there apart from the fence.</summary>
    private static string Inline(string text)
    {
        var line = PlainText.Printable(string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)));
        var fence = new string('`', LongestRun(line) + 1);
        return fence.Length == 1 ? $"`{line}`" : $"{fence} {line} {fence}";
    }

    private static int LongestRun(string text) => Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
