using System.CommandLine;
using System.CommandLine.Help;
using Lineal.Formats;
using Lineal.Harness;
using Lineal.Oracles;

namespace Lineal.Cli;

/// <summary>The command line: finds the command, runs it, and turns whatever goes wrong into one line and a status.</summary>
internal static class App
{
    public static ExitStatus Run(string[] args, Terminal terminal)
    {
        var root = new Command("lineal", "The exact referee for complementarity solvers.") { new HelpOption(), new VersionOption() };

        // Building every command's options would be a good part of a short solve.
        Array.ForEach(args is ["solve", ..] ? [new SolveCommand()] : Commands(), root.Add);
        var parsed = Parse(args is [] ? ["--help"] : args);
        try
        {
            if (parsed.Action is { ClearsParseErrors: true })
            {
                return (ExitStatus)parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error });
            }

            parsed = args is ["crosscheck", ..] ? Parse(SettingsFile.Apply(args, parsed)) : parsed;
            return parsed is { Errors: [], CommandResult.Command: LinealCommand command }
                ? command.Run(parsed, terminal with { AddsText = Flag.IsWithText(parsed) })
                : throw Misuse(parsed, root);
        }
        catch (OperationCanceledException)
        {
            terminal.Complain("interrupted");
            return ExitStatus.Interrupted;
        }
        catch (Exception error) when (
            error is InputException or UsageException or SolverStartException or Z3UnavailableException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(error.Message);
            if (Flag.IsJson(parsed))
            {
                terminal.ErrorLine((error as InputException)?.File, error.Message);
            }

            return ExitStatus.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Complain("out of memory");
            return ExitStatus.Undecided;
        }

        ParseResult Parse(string[] words) => root.Parse(words, new() { ResponseFileTokenReplacer = null });
    }

    private static UsageException Misuse(ParseResult parsed, Command root)
    {
        var errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
        var command = parsed.CommandResult.Command;
        return new($"{errors} See 'lineal {(command == root ? "" : command.Name + " ")}--help'.");
    }

    private static Command[] Commands() =>
    [
        new SolveCommand(), new DiagnoseCommand(), new CheckCommand(), new ClassifyCommand(), new VerifyCommand(),
        new GenerateCommand(), new GradeCommand(), new CaptureCommand(), new CrossCheckCommand(), new ReportCommand(),
        new ConvertCommand(), new InitCommand(),
    ];
}

/// <summary>The command line asks for something that cannot be done.</summary>
internal sealed class UsageException(string message) : Exception(message);
