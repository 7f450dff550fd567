using System.CommandLine;
using Lineal.Formats;
using Lineal.Generators;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class CrossCheckCommand : LinealCommand
{
    private readonly Option<string?> solver;
    private readonly Option<long?> cases;
    private readonly Option<Shard?> shard;
    private readonly Option<TimeSpan?> timeout;
    private readonly Option<TimeSpan?> startTimeout;
    private readonly Option<string?> baseline;
    private readonly Option<long?> budget;
    private readonly Option<bool> sequences;
    private readonly Option<bool> relay;
    private readonly BugReportFlags bugReports;
    private readonly ReportFlags reports;
    private readonly JudgeFlags judging;
    private readonly RecipeFlags recipe;
    private readonly ProblemInputs inputs;

    public CrossCheckCommand()
        : base("crosscheck", "Judge a floating-point solver on files or generated problems (LCPs by default), and shrink what it gets wrong.")
    {
        solver = With(
            Flag.Parsed<string?>("--solver", "COMMAND", "A shell command that reads one problem a line and replies with one line.", "a command", text =>
                (text.Trim().Length > 0, text)));
        solver.Required = true;
        With(Flag.Path(SettingsFile.Flag, $"Options, one on each line. Without --solver, {SettingsFile.UsualName} is read if it is there."));
        baseline = With(Flag.Path("--baseline", "The --out of an earlier run. Its findings are known, and do not fail this one.", "DIR"));
        cases = With(Flag.Count("--cases", "How many problems to generate. The default is 1000.", most: 1_000_000_000));
        sequences = With(Flag.Switch("--sequences", "Follow each problem with a few updates of it, for a solver that is set up once and solves again."));
        shard = With(Flag.Shard("Run part i of n. 'lineal report' merges the parts."));
        timeout = With(Flag.Seconds("--timeout", "How long the solver may take over one problem. The default is 5."));
        startTimeout = With(Flag.Seconds("--start-timeout", "How long the command may take to load. By default 30 if it is busy, and 8 if it only waits."));
        budget = With(Flag.Count("--shrink-budget", "The most calls of the solver for shrinking one finding. The default is 1000.", least: 0));
        relay = With(Flag.Switch("--relay", "The command only leads to a solver in the calling program, so findings get no command to replay them."));
        bugReports = new(this);
        reports = new(this);
        judging = new(this, hasFindings: true);
        recipe = new(this);
        inputs = new(this) { FormIsForOutput = _ => true };
        inputs.Form.Description = "The convention in which the solver gets its problems.";
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var given = inputs.Any(parsed, terminal, NumberReading.Binary64);
        if (given.Count > 0)
        {
            recipe.RequireUnused(parsed, cases);
        }

        var (read, status) = ProblemInputs.ReadAll(given, terminal, reports.IsJson(parsed));
        var problems = read.ConvertAll(entry => entry.File with { Problem = entry.File.Problem with { Name = entry.Name } });
        if (given.Count > 0 && problems.Count == 0)
        {
            return status;
        }

        var options = given.Count > 0
            ? CampaignOf(parsed) with { Files = problems, UnreadFiles = given.Count - problems.Count, Recipe = new() { Only = recipe.Only(parsed) } }
            : CampaignOf(parsed) with { Recipe = Generating(parsed) };
        RecipeFlags.WarnOfIdle(options.Recipe, terminal);
        var kinds = options.Files?.Select(file => (ProblemKind?)file.Problem.Kind) ?? [options.Recipe.Kind];
        JudgeFlags.WarnOfIdle(options.Judging, hasFriction: kinds.Contains(ProblemKind.Friction), terminal);
        var report = RunWithProgress(parsed.GetValue(solver)!, options, terminal);
        status = status.And(reports.Publish(report, parsed, terminal));
        return terminal.Cancellation.IsCancellationRequested ? ExitStatus.Interrupted : status;
    }

    private static CampaignReport RunWithProgress(string command, CampaignOptions options, Terminal terminal)
    {
        if (options.OutputFolder is { } folder)
        {
            Directory.CreateDirectory(folder);
        }

        using var progress = ProgressLine.OfCases(terminal, options.Shard.CasesOf(options.Files?.Count ?? options.Cases));
        return Campaign.RunCommand(command, options, progress, terminal.Cancellation);
    }

    private CampaignOptions CampaignOf(ParseResult parsed)
    {
        var usual = new CampaignOptions();
        return new()
        {
            Cases = parsed.GetValue(cases) ?? usual.Cases,
            Sequences = parsed.GetValue(sequences),
            Seed = recipe.Seed(parsed),
            Shard = parsed.GetValue(shard) ?? usual.Shard,
            Judging = judging.Read(parsed),
            AllowIllConditioned = judging.AllowsIllConditioned(parsed),
            Form = parsed.GetValue(inputs.Form),
            Timeout = parsed.GetValue(timeout) ?? usual.Timeout,
            StartTimeout = parsed.GetValue(startTimeout),
            ShrinkBudget = (int?)parsed.GetValue(budget) ?? usual.ShrinkBudget,
            BaselineFolder = parsed.GetValue(baseline),
            CommandIsARelay = parsed.GetValue(relay),
            OutputFolder = reports.Folder(parsed),
            SolverName = bugReports.SolverName(parsed),
            Language = bugReports.Language(parsed),
        };
    }

    /// <summary>A QP solver is owed convex problems, unless its author asks for others. A form narrows the problems to those that it can hold.</summary>
    private Recipe Generating(ParseResult parsed)
    {
        var form = parsed.GetValue(inputs.Form);
        ProblemKind?[] kinds = (form, parsed.GetValue(inputs.Kind)) switch
        {
            (null, null) => [ProblemKind.Lcp, ProblemKind.Avi, ProblemKind.Friction],
            (null, var kind) => [kind],
            ({ } named, null) => [.. named.UsualKinds()],
            ({ } named, { } kind) when named.Takes(kind) => [kind],
            ({ } named, { } kind) => throw new UsageException($"the form {PlainText.Word(named)} does not hold problems of kind {PlainText.Word(kind)}"),
        };
        var wanted = recipe.Read(parsed, kind => kind == ProblemKind.Qp ? Families.Monotone : Families.InClass, kinds);
        return Narrowed(wanted, form);
    }

    private static Recipe Narrowed(Recipe wanted, ProblemForm? form)
    {
        var narrowed = form switch
        {
            ProblemForm.Ode when wanted.Kind is ProblemKind.Avi or ProblemKind.Qp => wanted with { Only = wanted.Only | Promises.Bounds },
            ProblemForm.Scipy => wanted with { Families = [.. wanted.Families.Intersect([Family.Lp])] },
            _ => wanted,
        };
        try
        {
            ProblemGenerator.Generate(narrowed, seed: 1);
            return narrowed;
        }
        catch (ArgumentException error) when (form is not null)
        {
            throw new UsageException($"{error.Message} The form {PlainText.Word(form.Value)} holds only some problems");
        }
    }
}
