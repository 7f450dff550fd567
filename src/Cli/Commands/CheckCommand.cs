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
        timeLimit = With(Flag.Seconds("--time-limit", "How long a claim about convexity, or a list of stages, may take to settle. The default is 60."));
        inputs = new(this, "PROBLEM ANSWER", "The problem, and the answer as solve --json writes it. - is standard input.");
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (input, path) = inputs.Pair(parsed, terminal);
        var file = input.Read();
        var problem = file.Problem;
        var (answer, stages) = AnswerReader.From(terminal.Read(path, Source.FromFile, Source.FromStream), file);
        var failures = CertificateChecker.Check(problem, answer).Select(violation => new Failure(Words.Of(violation.Condition), violation.Message)).ToList();
        if (failures.Count > 0 && HoldsInDoubles(problem, answer))
        {
            terminal.Complain("note: the answer does hold for the nearest doubles. To check that, give --numbers binary64");
        }

        // Substitution cannot settle these two claims, so they are worked out afresh.
        if (failures.Count == 0)
        {
            var limit = parsed.GetValue(timeLimit) ?? TimeSpan.FromSeconds(60);
            Failure?[] others = [CheckConvexity(problem, answer, limit, terminal.Cancellation), CheckStages(problem, stages, limit, terminal.Cancellation)];
            failures.AddRange(others.OfType<Failure>());
        }

        var isUndecided = answer is OutOfTime || (failures.Count > 0 && failures.TrueForAll(failure => failure.IsUnsettled));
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

    private static Failure? CheckConvexity(Problem problem, Answer answer, TimeSpan limit, CancellationToken cancellationToken) =>
        answer is not Solved { Convex: { } claim } ? null : Convexity.IsPositiveSemidefinite(problem.A, limit, cancellationToken) switch
        {
            null => new("convexity", "whether Q is convex could not be settled", IsUnsettled: true),
            true when !claim => new("convexity", "Q is positive semidefinite, and the answer says otherwise"),
            false when claim => new("convexity", "Q is not positive semidefinite, and the answer says otherwise"),
            _ => null,
        };

    private static Failure? CheckStages(Problem problem, List<StatedStage>? stages, TimeSpan limit, CancellationToken cancellationToken) =>
        stages is null ? null : Explanation.Of(problem, limit, progress: null, cancellationToken) switch
        {
            null => new("stages", "the stages could not be derived again in time", IsUnsettled: true),
            var explanation when !stages.SequenceEqual(explanation.Stages) => new("stages", "they are not the stages of this problem"),
            _ => null,
        };

    private static bool HoldsInDoubles(Problem problem, Answer answer) =>
        problem.Numbers().All(value => double.IsFinite(ExactNumber.ToDouble(value))) && CertificateChecker.Accepts(problem.ToBinary64(), answer);

    private sealed record Failure(string Name, string Message, bool IsUnsettled = false);
}
