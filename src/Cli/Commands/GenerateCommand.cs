using System.CommandLine;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Cli;

internal sealed class GenerateCommand : LinealCommand
{
    private readonly Option<long?> count;
    private readonly Option<string?> folder;
    private readonly Option<ProblemKind?> kind;
    private readonly Option<bool> doubles;
    private readonly Option<bool> json;
    private readonly RecipeFlags recipe;

    public GenerateCommand()
        : base("generate", "Write generated problems, copositive-plus unless another family is named.")
    {
        count = With(Flag.Count("--count", "How many. The default is 1."));
        folder = With(Flag.Path("--out", "The folder. Without it, each problem is one line of standard output.", "DIR"));
        kind = With(Flag.Choice<ProblemKind>("--kind", "The form."));
        doubles = With(Flag.Switch("--doubles", "Make every number a double, as crosscheck does."));
        json = With(Flag.Json());
        recipe = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var wanted = recipe.Read(parsed, _ => Families.InClass, [parsed.GetValue(kind)]) with { DoublesOnly = parsed.GetValue(doubles) };
        RecipeFlags.WarnOfIdle(wanted, terminal);
        for (long index = 0, seed = recipe.Seed(parsed); index < (parsed.GetValue(count) ?? 1); index++)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            var instance = ProblemGenerator.Generate(wanted, seed, index);
            var problem = instance.Problem with { Name = $"{PlainText.Word(instance.Family)}-seed{seed}-{index:0000}" };
            if (parsed.GetValue(folder) is not { } root)
            {
                terminal.Out.WriteLine(ProblemWriter.ToLine(problem));
                continue;
            }

            var path = ProblemWriter.Save(problem, root, problem.Name);
            if (parsed.GetValue(json))
            {
                terminal.Json(new()
                {
                    ["file"] = path,
                    ["family"] = PlainText.Word(instance.Family),
                    ["data"] = PlainText.Word(instance.Data),
                    ["variables"] = problem.Dimension,
                });
            }
            else
            {
                terminal.Say(path);
            }
        }

        return ExitStatus.Success;
    }
}
