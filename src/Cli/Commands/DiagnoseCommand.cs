using System.CommandLine;
using Lineal.Exact.Diagnosing;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class DiagnoseCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly ProblemInputs inputs;

    public DiagnoseCommand()
        : base("diagnose", "Say which constraints conflict and by how much, why there is no solution, or whether the solution is unique.")
    {
        json = With(Flag.Json());
        With(Flag.WithText());
        timeLimit = With(
            Flag.Seconds("--time-limit", "For each file. What is unsettled then is named. Without it, each open-ended step gets a fixed amount of work."));
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) =>
        ProblemInputs.Show(inputs.Some(parsed, terminal), terminal, parsed.GetValue(json), (input, file) =>
        {
            var asTyped = input.AsTyped();
            var options = new DiagnosisOptions { TimeLimit = parsed.GetValue(timeLimit), OtherReading = asTyped == file.Problem ? null : asTyped };
            using var progress = ProgressLine.OfSolving(terminal);
            return Report.OfDiagnosing(input.Name, file, options, progress, terminal.Cancellation);
        });
}
