using System.CommandLine;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class ClassifyCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly ProblemInputs inputs;

    public ClassifyCommand()
        : base("classify", "Decide whether the matrix is copositive-plus on rec C, only copositive, or neither.")
    {
        json = With(Flag.Json());
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) =>
        ProblemInputs.Show(inputs.Some(parsed, terminal), terminal, parsed.GetValue(json), (input, file) =>
            Report.OfClassifying(input.Name, file, terminal.Cancellation));
}
