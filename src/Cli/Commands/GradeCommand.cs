using System.CommandLine;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class GradeCommand : LinealCommand
{
    private const string CodeAdvice = "If it is a status code, give its name, such as infeasible: solvers number their statuses differently";

    private readonly Option<bool> json;
    private readonly JudgeFlags judging;
    private readonly ProblemInputs inputs;

    public GradeCommand()
        : base("grade", "Judge one floating-point answer, on the problem as its solver saw it: in doubles.")
    {
        json = With(Flag.Json());
        With(Flag.WithText());
        judging = new(this);
        inputs = new(this, "PROBLEM ANSWER", "The problem, and the solver's reply: a status, a vector, or JSON with both. - is standard input.");
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (input, path) = inputs.Pair(parsed, terminal, NumberReading.Binary64);
        var file = input.Read();
        var reply = terminal.ReadReply(path);
        if (reply.Status == ReplyStatus.Solved && reply.Z.Count != file.Problem.Dimension)
        {
            var entries = PlainText.Count(reply.Z.Count, "entry", "entries");
            var cause = $"it has {entries}, and {input.Name} has {PlainText.Count(file.Problem.Dimension, "variable")}";
            var mayBeCode = reply.Z is [var only] && double.IsInteger(only);
            throw new InputException(path, "z", mayBeCode ? $"{cause}. {CodeAdvice}" : cause);
        }

        var options = judging.Read(parsed);
        JudgeFlags.WarnOfIdle(options, hasFriction: file.Problem.Kind == ProblemKind.Friction, terminal);
        return terminal.Show(Report.OfGrading(path, file, reply, options, terminal.Cancellation), parsed.GetValue(json));
    }
}
