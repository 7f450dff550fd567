using System.CommandLine;
using System.Diagnostics;
using Lineal.Formats;

namespace Lineal.Cli;

internal sealed class SolveCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly Option<bool> explain;
    private readonly Option<Engine?> engine;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly ProblemInputs inputs;

    public SolveCommand()
        : base("solve", "Solve each problem exactly, with a certificate.")
    {
        json = With(Flag.Json());
        explain = With(Flag.Switch("--explain", "Show every stage of the paper's method."));
        engine = With(
            Flag.Choice<Engine>("--engine", "auto, the default, is fast and goes on outside the class. reference is the paper's method alone."));
        timeLimit = With(Flag.Seconds("--time-limit", "For each file. Without it, only the search outside the class is limited, to 5 seconds."));
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) => ProblemInputs.ForEach(inputs.Some(parsed, terminal), terminal, parsed.GetValue(json), (name, file) =>
    {
        var (explanation, answer) = Solve(file.Problem, parsed, terminal);
        if (parsed.GetValue(json))
        {
            terminal.Json(writer =>
            {
                writer.WriteString("file", name);
                AnswerWriter.WriteMembers(writer, answer, file);
                explanation?.Write(writer);
            });
        }
        else
        {
            terminal.Say([.. explanation?.Lines() ?? [], .. AnswerText.Lines(name, file, answer)]);
            terminal.Say(answer.IsSolvable == false ? ["  'lineal diagnose' on the same problem says why, in your own names."] : []);
        }

        return ExitStatuses.Of(failed: false, undecided: answer.IsSolvable is null);
    });

    private (Explanation?, Answer) Solve(Problem problem, ParseResult parsed, Terminal terminal)
    {
        using var progress = new ProgressLine<SolveProgress>(terminal, new("preparing", 0), step => $"{step.Activity}: {step.Steps}");
        var (limit, clock) = (parsed.GetValue(timeLimit), Stopwatch.StartNew());
        var explanation = parsed.GetValue(explain) ? Explanation.Of(problem, limit, progress, terminal.Cancellation) : null;

        // Where the stages that are shown decide, the answer is theirs, though another engine might find another solution.
        var options = new SolverOptions
        {
            Engine = explanation?.Answer?.IsSolvable is null ? parsed.GetValue(engine) ?? Engine.Auto : Engine.Reference,
            TimeLimit = limit - clock.Elapsed,
        };
        var answer = Solver.Solve(problem, options, progress, terminal.Cancellation);
        return (explanation, answer is OutOfTime ? explanation?.Answer ?? answer : answer);
    }
}
