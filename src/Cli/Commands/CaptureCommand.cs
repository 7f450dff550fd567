using System.CommandLine;
using Lineal.Formats;

namespace Lineal.Cli;

internal sealed class CaptureCommand : LinealCommand
{
    private readonly Argument<string[]> script;
    private readonly Option<bool> json;
    private readonly Option<string?> interpreter;
    private readonly Option<string?> recorded;
    private readonly OutputFolderFlags output;
    private readonly JudgeFlags judging;

    public CaptureCommand()
        : base(
            "capture",
            "Run your Python, Octave or R script, and judge each solver call that it makes. "
            + "This is the only command that runs a problem file as a program, so give it only a script that you trust.")
    {
        script = With(new Argument<string[]>("SCRIPT")
        {
            Description = "The script, and then its arguments. Put -- before those that start with a dash.",
            Arity = ArgumentArity.ZeroOrMore,
        });
        json = With(Flag.Switch("--json", "Print one JSON object for each call. The script's own output and the summary go to standard error."));
        With(Flag.WithText());
        interpreter = With(Flag.Parsed<string?>(
            "--interpreter", "COMMAND", "What runs the script, such as .venv/bin/python or 'python -m pytest'.", "a command", text =>
                (text.Trim().Length > 0, text)));
        recorded = With(Flag.Path("--recorded", "In place of a script: a log of calls, as the Python package's capture() writes it. Nothing is run."));
        output = new(this);
        judging = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var words = parsed.GetValue(script) ?? [];
        if (parsed.Tokens.TakeWhile(token => token.Value != "--").FirstOrDefault(token => token.Value is ['-', _, ..] && words.Contains(token.Value)) is { } stray)
        {
            throw new UsageException($"'{stray.Value}' is no option of capture. If it is a script's, put -- before it");
        }

        switch (words, parsed.GetValue(recorded))
        {
            case ([], { } log):
                return Capture(log, running: null, parsed, terminal);
            case ([var path, ..], null):
                string[] command = [.. Interpreter.Of(path, parsed.GetValue(interpreter)), .. words];
                using (var hooks = new Hooks())
                using (var running = new ScriptRun(command, hooks, printsToError: parsed.GetValue(json)))
                {
                    return Capture(hooks.Log, running, parsed, terminal);
                }

            default:
                throw new UsageException("give either a script or --recorded");
        }
    }

    private ExitStatus Capture(string path, ScriptRun? running, ParseResult parsed, Terminal terminal)
    {
        using var log = new CallLog(path);
        var grader = new CallGrader(judging.Read(parsed), usesOwnTolerances: !judging.StatesATolerance(parsed), output.Folder(parsed));
        var run = new CaptureRun(log, grader, terminal, parsed.GetValue(json));
        var isCutShort = !run.TryToGradeAll(running);
        var hasDied = running is { ExitCode: not 0 };
        string[] ending = isCutShort ? ["interrupted: any later calls were not graded"]
            : hasDied ? [$"the script ended with status {running!.ExitCode}, run by {PlainText.Printable(running.Program)}"]
            : [];
        var summaryTerminal = parsed.GetValue(json) ? terminal with { Out = terminal.Error } : terminal;
        summaryTerminal.Say([.. run.Summary.Lines(output.Folder(parsed)), .. ending]);
        return isCutShort ? ExitStatus.Interrupted : ExitStatuses.Of(run.Summary.HasFault, undecided: run.Summary.IsUndecided || hasDied);
    }
}
