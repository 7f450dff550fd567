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
    private readonly Option<long?> budget;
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
        cases = With(Flag.Count("--cases", "How many problems to generate. The default is 1000.", most: 1_000_000_000));
        shard = With(
            Flag.Parsed<Shard?>("--shard", "i/n", "Run part i of n. 'lineal report' merges the parts.", "i/n, with i from 1 to n", text =>
                (JsonReport.TryParseShard(text, out var part), part)));
        timeout = With(Flag.Seconds("--timeout", "How long the solver may take over one problem. The default is 5."));
        budget = With(Flag.Count("--shrink-budget", "The most calls of the solver for shrinking one finding. The default is 1000.", least: 0));
        (reports, judging, recipe, inputs) = (new(this), new(this), new(this), new(this));
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var (given, problems, usual) = (inputs.Any(parsed, terminal, NumberReading.Binary64), new List<Problem>(), new CampaignOptions());
        if (given.Count > 0)
        {
            recipe.RequireUnused(parsed, cases);
        }

        var status = ProblemInputs.ForEach(given, terminal, reports.IsJson(parsed), (name, file) =>
        {
            problems.Add(file.Problem with { Name = name });
            return ExitStatus.Success;
        });
        if (given.Count > 0 && problems.Count == 0)
        {
            return status;
        }

        // A QP solver is owed convex problems, unless its author asks for others.
        ProblemKind?[] kinds = parsed.GetValue(inputs.Kind) is { } kind ? [kind] : [ProblemKind.Lcp, ProblemKind.Avi];
        var options = new CampaignOptions
        {
            Problems = given.Count > 0 ? problems : null,
            Recipe = given.Count > 0
                ? usual.Recipe
                : recipe.Read(parsed, form => form == ProblemKind.Qp ? Families.Monotone : Families.InClass, kinds),
            Cases = parsed.GetValue(cases) ?? usual.Cases,
            Seed = recipe.Seed(parsed),
            Shard = parsed.GetValue(shard) ?? usual.Shard,
            Judging = judging.Read(parsed),
            Timeout = parsed.GetValue(timeout) ?? usual.Timeout,
            ShrinkBudget = (int?)parsed.GetValue(budget) ?? usual.ShrinkBudget,
            OutputFolder = reports.Folder(parsed),
        };
        Directory.CreateDirectory(options.OutputFolder);
        var total = ((options.Problems?.Count ?? options.Cases) - options.Shard.Index + options.Shard.Count) / options.Shard.Count;
        CampaignReport report;
        using (var progress = new ProgressLine<long>(terminal, 0, done => $"{done} of {total} cases"))
        {
            report = Campaign.RunCommand(parsed.GetValue(solver)!, options, progress, terminal.Cancellation);
        }

        report = new(report.Setup with { Unread = given.Count - problems.Count }, report.Shards, report.Tally, report.Findings);
        status = status.And(reports.Publish(report, parsed, terminal));
        return terminal.Cancellation.IsCancellationRequested ? ExitStatus.Interrupted : status;
    }
}
