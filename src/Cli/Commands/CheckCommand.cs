using System.CommandLine;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class CheckCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly ProblemInputs inputs;

    public CheckCommand()
        : base("check", "Check an exact answer by substitution, and name the conditions that fail.")
    {
        json = With(Flag.Json());
        timeLimit = With(Flag.Seconds("--time-limit", "How long a claim about convexity may take to settle. The default is 60."));
        inputs = new(this, "PROBLEM ANSWER", "The problem, and the answer as solve --json writes it. - is standard input.");
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (input, path) = inputs.Pair(parsed, terminal);
        var file = input.Read();
        var (problem, answer) = (
            file.Problem,
            terminal.Read(path, name => AnswerReader.Read(name, file), (stream, name) => AnswerReader.ReadStream(stream, name, file)));
        var failures = CertificateChecker.Check(problem, answer)
            .Select(violation => (Name: Words.Of(violation.Condition), violation.Message))
            .ToList();
        if (failures.Count > 0 && HoldsInDoubles(problem, answer))
        {
            terminal.Complain("note: the answer does hold for the nearest doubles. To check that, give --numbers binary64");
        }

        // Substitution cannot settle convexity, and "optimal" rests on it, so that claim is decided afresh.
        var claim = failures.Count == 0 ? (answer as Solved)?.Convex : null;
        var convex = claim is null
            ? null
            : Convexity.IsPositiveSemidefinite(problem.A, parsed.GetValue(timeLimit) ?? TimeSpan.FromSeconds(60), terminal.Cancellation);
        if (convex != claim)
        {
            failures.Add(
                (
                    "convexity",
                    convex is null
                        ? "whether Q is convex could not be settled"
                        : $"Q is {(convex.Value ? "" : "not ")}positive semidefinite, and the answer says otherwise"));
        }

        var isUndecided = answer is OutOfTime || (claim is not null && convex is null);
        var status = isUndecided ? "undecided" : failures.Count == 0 ? "valid" : "invalid";
        if (parsed.GetValue(json))
        {
            terminal.Json(writer =>
            {
                writer.WriteString("file", path);
                writer.WriteString("status", status);
                writer.WriteString("claim", AnswerWriter.Status(answer));
                writer.WriteObjects("failures", failures, failure =>
                {
                    writer.WriteString("condition", failure.Name);
                    writer.WriteString("message", failure.Message);
                });
            });
        }
        else
        {
            terminal.Say(
                [
                    $"{path}: {status}{(failures.Count == 0 ? $": it proves \"{AnswerWriter.Status(answer)}\"" : "")}",
                    .. failures.Select(failure => $"  {failure.Name}: {failure.Message}"),
                ]);
        }

        return ExitStatuses.Of(failed: failures.Count > 0 && !isUndecided, isUndecided);
    }

    private static bool HoldsInDoubles(Problem problem, Answer answer) =>
        problem.Numbers().All(value => double.IsFinite(ExactNumber.ToDouble(value))) && CertificateChecker.Accepts(problem.ToBinary64(), answer);
}
