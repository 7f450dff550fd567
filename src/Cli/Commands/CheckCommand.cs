using System.CommandLine;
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
        var stream = path == "-" ? terminal.OpenInput() : null;
        return terminal.Show(Report.OfChecking(file, path, stream, parsed.GetValue(timeLimit), terminal.Cancellation), parsed.GetValue(json));
    }
}
