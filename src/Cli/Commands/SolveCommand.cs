using System.CommandLine;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class SolveCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly Option<bool> explain;
    private readonly Option<bool> all;
    private readonly Option<Engine?> engine;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly Option<string?> hint;
    private readonly ProblemInputs inputs;

    public SolveCommand()
        : base("solve", "Solve each problem exactly, with a certificate.")
    {
        json = With(Flag.Json());
        With(Flag.WithText());
        explain = With(Flag.Switch("--explain", "Show every stage of the paper's method."));
        all = With(Flag.Switch("--all", "List every solution of a small problem, as isolated points and polyhedral pieces."));
        engine = With(
            Flag.Choice<Engine>("--engine", "auto, the default, is fast and goes on outside the class. reference is the paper's method alone."));
        timeLimit = With(
            Flag.Seconds("--time-limit", "For each file. Without it, only the case search and the convexity test are limited, to a fixed amount of work."));
        hint = With(Flag.Path("--hint", "A floating-point solution to start from: a solver's reply, or a bare vector."));
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(all) && parsed.GetValue(explain))
        {
            throw new UsageException("--explain shows the way to one solution, so it does not go with --all");
        }

        var (problems, path) = (inputs.Some(parsed, terminal), parsed.GetValue(hint));
        ProblemInputs.RequireStandardInputOnce([path, .. problems.Select(input => input.Name)]);
        var reply = path is null ? null : terminal.ReadReply(path);
        return ProblemInputs.Show(problems, terminal, parsed.GetValue(json), (input, file) =>
        {
            var options = new SolverOptions
            {
                Engine = parsed.GetValue(engine) ?? Engine.Auto,
                TimeLimit = parsed.GetValue(timeLimit),
                Hint = reply is null ? null : Hint(reply, path!, input.Name, file.Problem.Dimension),
            };
            using var progress = ProgressLine.OfSolving(terminal);
            return parsed.GetValue(all)
                ? Report.OfAllSolutions(input.Name, file, options, progress, terminal.Cancellation)
                : Report.OfSolving(input.Name, file, options, parsed.GetValue(explain), progress, terminal.Cancellation);
        });
    }

    private static IReadOnlyList<double> Hint(SolverReply reply, string path, string problem, int variables)
    {
        var z = reply.Status == ReplyStatus.Solved ? reply.Z : throw new InputException(path, "status", "a hint needs a point, and this reply has none");
        if (z.Count != variables)
        {
            throw new InputException(path, "z", $"it has {PlainText.Count(z.Count, "entry", "entries")}, and {problem} has {PlainText.Count(variables, "variable")}");
        }

        return z.ToList().FindIndex(value => !double.IsFinite(value)) is >= 0 and var j ? throw new InputException(path, $"z[{j}]", "a hint must be finite") : z;
    }
}
