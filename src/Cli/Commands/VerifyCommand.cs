using System.CommandLine;
using Lineal.Formats;
using Lineal.Generators;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class VerifyCommand : LinealCommand
{
    private static readonly VerificationOptions Usual = new();

    private readonly Option<long?> cases;
    private readonly Option<Shard?> shard;
    private readonly Option<bool> json;
    private readonly Option<string?> junit;
    private readonly Option<string?> folder;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly RecipeFlags recipe;
    private readonly ProblemInputs inputs;

    public VerifyCommand()
        : base("verify", "Run every law of the paper, with Z3 as the oracle, on files or on generated problems.")
    {
        cases = With(Flag.Count("--cases", $"How many problems to generate. The default is {Usual.Cases}."));
        shard = With(Flag.Shard("Run part i of n."));
        json = With(Flag.Json());
        junit = With(Flag.Path("--junit", "Also write JUnit XML, with one test for each law."));
        folder = With(Flag.Path("--out", $"Where a failure is saved. The default is {OutputFolderFlags.UsualFolder}.", "DIR"));
        timeLimit = With(Flag.Seconds("--time-limit", "For all the laws on one problem. The default is 60."));
        recipe = new(this);
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var given = inputs.Any(parsed, terminal);
        if (given.Count == 0)
        {
            return Verify(Generating(parsed, terminal), parsed, terminal);
        }

        recipe.RequireUnused(parsed, cases);
        if (recipe.Only(parsed) != Promises.None)
        {
            throw new UsageException("--only is for generated problems, and cannot go with files");
        }

        var (problems, status) = ProblemInputs.ReadAll(given, terminal, parsed.GetValue(json));
        return problems.Count == 0 ? status : status.And(Verify(Usual with { Problems = [.. problems.Select(read => read.File.Problem)] }, parsed, terminal));
    }

    private static VerificationReport RunWithProgress(VerificationOptions options, Terminal terminal)
    {
        using var progress = ProgressLine.OfCases(terminal, options.Shard.CasesOf(options.Problems?.Count ?? options.Cases));
        return Verification.Run(options, progress, terminal.Cancellation);
    }

    private VerificationOptions Generating(ParseResult parsed, Terminal terminal)
    {
        var wanted = recipe.Read(parsed, _ => Usual.Recipe.Families, [parsed.GetValue(inputs.Kind)]);
        RecipeFlags.WarnOfIdle(wanted, terminal);
        return Usual with { Recipe = wanted, Seed = recipe.Seed(parsed), Cases = parsed.GetValue(cases) ?? Usual.Cases };
    }

    private ExitStatus Verify(VerificationOptions problems, ParseResult parsed, Terminal terminal)
    {
        var options = problems with
        {
            Shard = parsed.GetValue(shard) ?? Usual.Shard,
            TimeLimit = parsed.GetValue(timeLimit) ?? Usual.TimeLimit,
            OutputFolder = parsed.GetValue(folder) ?? OutputFolderFlags.UsualFolder,
        };
        var report = RunWithProgress(options, terminal);
        var status = terminal.Show(report, parsed.GetValue(json));
        if (parsed.GetValue(junit) is { } path)
        {
            PlainText.Write(path, report.ToJUnit());
        }

        return status;
    }
}
