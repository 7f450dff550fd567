using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The requests of a finding that needs more than its problem: earlier problems, or a point to start from.</summary>
internal sealed class StepWords(Finding finding)
{
    /// <summary>A longer sequence is left to its file.</summary>
    private const int MostSteps = 12;

    private readonly IReadOnlyList<Step> steps = finding.Steps;

    /// <summary>Whether there is anything to say beside the problem.</summary>
    public bool AreNeeded => steps is not [{ HasStart: false }];

    public bool AreFew => steps.Count <= MostSteps;

    /// <summary>The steps in a few words, such as "set up, update q, solve".</summary>
    public string Summary => AreFew
        ? $"{string.Join(", ", steps.Select((_, k) => Action(k, finding.Form)))}, solve{(steps[^1].HasStart ? " from a given start" : "")}"
        : $"{steps.Count} requests, of which the last gets the wrong reply";

    /// <summary>A line for each step, with the arrays that it sets in short decimals.</summary>
    public IEnumerable<string> Lines => steps.Take(AreFew ? MostSteps : 0).Select((step, k) =>
    {
        var start = step.Start is { } point ? $", from {Decimals.List(point.Select(Decimals.Of))}" : "";
        var changes = Changes(k, finding.Form).Select(change => $"{change.Key} = {change.Value}").DefaultIfEmpty("nothing");
        var action = step.IsUpdate ? $"update {string.Join(", ", changes)}" : $"set up {TextReport.InDecimals(step.Data, finding.Form)}";
        return $"{k + 1}. {action}, and solve{start}";
    });

    /// <summary>What the last request follows or starts from, to end a sentence about its reply. It is empty if the problem alone shows the fault.</summary>
    public string Circumstance
    {
        get
        {
            var changed = Changes(steps.Count - 1, finding.Form).ConvertAll(change => change.Key);
            var history = (steps.Count, steps[^1].IsUpdate) switch
            {
                (1, _) => null,
                (_, true) => changed is [] ? "on solving it again" : $"after an update of {string.Join(" and ", changed)}",
                (2, _) => "after another problem",
                _ => "after other problems",
            };
            string?[] parts = [steps[^1].HasStart ? "from a warm start" : null, history];
            return string.Concat(parts.OfType<string>().Select(part => $", {part}"));
        }
    }

    /// <summary>The same as source code. An update assigns only the arrays that change.</summary>
    public string InSource(SourceLanguage language, ProblemForm lastForm)
    {
        var source = new SourceLiterals(language);
        var blocks = steps.Select((step, k) =>
        {
            var form = FormOf(step);
            var changed = Changes(k, form).Select(change => change.Key).ToList();
            var parts = FormWriter.Parts(step.Data, form).Where(part => !step.IsUpdate || changed.Contains(part.Name));
            FormPart[] start = step.Start is { } point ? [new VectorPart("start", [.. point.Select(value => (Rational?)value)])] : [];
            var otherForm = form == lastForm ? "" : $" in the form {Words.Of(form)}";
            return source.Block($"{k + 1}. {Action(k, form)}{otherForm}, and solve{(step.HasStart ? " from start" : "")}{Outcome(k)}", parts.Concat(start));
        });
        var statements = string.Join('\n', blocks);

        // C++ allows no assignment outside a function.
        var body = language == SourceLanguage.Cpp ? $"void steps() {{\n{Indented(statements)}}}\n" : statements;
        return $"{source.Opening(steps[^1].Data, lastForm)}\n{body}";

        ProblemForm FormOf(Step step) => step.Data.Kind == steps[^1].Data.Kind && FormWriter.CanHold(step.Data.Problem, lastForm)
            ? lastForm
            : finding.Form ?? SourceLiterals.UsualForm(step.Data.Problem, language);

        static string Indented(string text) => string.Join('\n', text.Split('\n').Select(line => line.Length > 0 ? $"    {line}" : line));
    }

    /// <summary>An earlier step without a solution is often what leaves a solver in a bad state, so the reader is told of it.</summary>
    private string Outcome(int k) => k == steps.Count - 1
        ? ". This reply is wrong"
        : Deadline.ShortSearch.Run(() => Solver.Solve(steps[k].Data.Problem))?.IsSolvable == false ? ". There is no solution" : "";

    private List<(string Key, string Value)> Changes(int k, ProblemForm? form) =>
        k > 0 && steps[k].IsUpdate ? JsonProblemWriter.Changes(steps[k - 1].Data, steps[k].Data, form) : [];

    private string Action(int k, ProblemForm? form) => (steps[k].IsUpdate, k) switch
    {
        (true, _) => $"update {string.Join(" and ", Changes(k, form).Select(change => change.Key).DefaultIfEmpty("nothing"))}",
        (_, 0) => "set up",
        _ => "set up another problem",
    };
}
