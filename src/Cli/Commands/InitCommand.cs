using System.CommandLine;
using Lineal.Formats;

namespace Lineal.Cli;

internal sealed class InitCommand : LinealCommand
{
    private readonly Argument<string> folder;
    private readonly Option<Language?> language;
    private readonly Option<ProblemForm?> form;
    private readonly Option<ProblemKind?> kind;

    public InitCommand()
        : base("init", "Write an adapter for your solver, its settings and a CI job. No file is overwritten.")
    {
        folder = With(new Argument<string>("FOLDER") { Description = "Where to write them.", DefaultValueFactory = _ => "." });
        language = With(Flag.Choice<Language>("--language", "The adapter's language. The default is python."));
        form = With(Flag.Choice<ProblemForm>("--form", "The form in which your solver takes a problem. The default is lcp."));
        kind = With(Flag.Parsed<ProblemKind?>("--kind", "friction", "Set the campaign to friction problems, in the form ode.", "friction", text =>
            (text.Equals("friction", StringComparison.OrdinalIgnoreCase), ProblemKind.Friction)));
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var root = parsed.GetValue(folder) is { Length: > 0 } given ? given : throw new UsageException("FOLDER must be a path, not ''");
        var hasFriction = parsed.GetValue(kind) is not null;
        var chosen = parsed.GetValue(form) ?? (hasFriction ? ProblemForm.Ode : ProblemForm.Lcp);
        if (hasFriction && chosen != ProblemForm.Ode)
        {
            throw new UsageException("only the form ode holds problems of kind friction");
        }

        var starter = new Starter(StarterLanguage.Of(parsed.GetValue(language) ?? Language.Python), StarterForm.Of(chosen), hasFriction);
        var files = starter.Files().ConvertAll(file => root == "." ? file : file with { Path = Path.Combine(root, file.Path) });

        NewFiles.WriteAll(files);
        terminal.Say(files.Select(file => $"wrote {file.Path}"));
        terminal.Say("", starter.NextSteps(root));
        return ExitStatus.Success;
    }
}
