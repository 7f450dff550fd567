using System.CommandLine;
using Lineal.Formats;
using Lineal.Oracles;

namespace Lineal.Cli;

internal sealed class ConvertCommand : LinealCommand
{
    private readonly Option<Target?> target;
    private readonly ProblemInputs inputs;

    public ConvertCommand()
        : base("convert", "Write a problem to standard output in another format.")
    {
        target = With(Flag.Choice<Target>("--to", "The format to write."));
        target.Required = true;
        inputs = new(this, description: "The problem. - is standard input.");
    }

    private enum Target
    {
        Json,
        Smt2,
        Mps,
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var input = inputs.Some(parsed, terminal) is [var only] ? only : throw new UsageException("convert takes one problem");
        var (file, to) = (input.Read(), parsed.GetValue(target));
        try
        {
            terminal.Out.Write(to switch
            {
                Target.Json => ProblemWriter.ToJson(file.Problem),
                Target.Smt2 => SmtQueries.Solvability(file.Problem),
                _ => ProblemWriter.ToMps(file),
            });
        }
        catch (NotSupportedException error)
        {
            throw new InputException(input.Name, null, error.Message);
        }

        if (to == Target.Json && file.Maximises)
        {
            terminal.Complain($"warning: {input.Name}: the maximum is written as the minimum of the negated objective");
        }
        else if (to == Target.Mps && file.Problem.Kind != ProblemKind.Qp)
        {
            terminal.Complain($"warning: {input.Name}: it is written as the QP whose stationary points are its solutions");
        }

        return ExitStatus.Success;
    }
}
