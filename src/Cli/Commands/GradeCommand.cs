using System.CommandLine;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class GradeCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly JudgeFlags judging;
    private readonly ProblemInputs inputs;

    public GradeCommand()
        : base("grade", "Judge one floating-point answer, on the problem as its solver saw it: in doubles.")
    {
        json = With(Flag.Json());
        (judging, inputs) = (new(this), new(this, "PROBLEM ANSWER", "The problem, and the solver's reply: JSON with a status, or a bare vector. - is standard input."));
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (input, path) = inputs.Pair(parsed, terminal, NumberReading.Binary64);
        var file = input.Read();
        var reply = terminal.Read(path, SolverReply.Read, SolverReply.ReadStream);
        var (problem, options) = (file.Problem, judging.Read(parsed));
        if (reply.Status == ReplyStatus.Solved && reply.Z.Count != problem.Dimension)
        {
            throw new InputException(
                path,
                "z",
                $"it has {PlainText.Count(reply.Z.Count, "entry", "entries")}, and {input.Name} has {PlainText.Count(problem.Dimension, "variable")}");
        }

        foreach (var warning in reply.Warnings.Concat(reply.Unread is { } unread ? [$"{path}: {unread}"] : []))
        {
            terminal.Complain($"warning: {warning}");
        }

        JudgeFlags.WarnOfIdle(options, hasFriction: problem.Kind == ProblemKind.Friction, terminal);
        var grade = Judge.GradeFile(file, reply, options, terminal.Cancellation);
        if (parsed.GetValue(json))
        {
            terminal.Json(writer =>
            {
                writer.WriteString("file", path);
                writer.WriteBoolean("fault", options.Counts(grade));
                writer.WriteString("convention", Words.Convention(file));
                writer.WriteBoolean("onlyStationary", grade.IsOnlyStationary);
                JsonReport.WriteGrade(writer, grade, problem);
            });
        }
        else
        {
            string?[] lines =
            [
                $"{path}: {Words.Of(grade.Verdict)}: {Words.Meaning(grade)}",
                file.ReadAs is null ? $"  problem   {Words.Convention(file)}" : null,
                grade.Why is { } why ? $"  why       {why}" : null,
                grade.Residual is { } residual ? $"  residual  {Words.Of(residual)}" : null,
                $"  exact     {Words.Of(grade.Exact, file.Names?.Variables)}",
                grade.IsFragile ? $"  note      {Words.Fragile}" : null,
            ];
            terminal.Say(lines.OfType<string>());
        }

        return ExitStatuses.Of(failed: options.Counts(grade), undecided: grade.Verdict is Verdict.Undecided or Verdict.Skipped);
    }
}
