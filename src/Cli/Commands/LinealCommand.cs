using System.CommandLine;

namespace Lineal.Cli;

/// <summary>A command: its options are its fields, and it holds no mathematics.</summary>
internal abstract class LinealCommand(string name, string description) : Command(name, description)
{
    public abstract ExitStatus Run(ParseResult parsed, Terminal terminal);

    protected T With<T>(T symbol)
        where T : Symbol
    {
        switch (symbol)
        {
            case Option option:
                Add(option);
                break;
            case Argument argument:
                Add(argument);
                break;
        }

        return symbol;
    }
}
