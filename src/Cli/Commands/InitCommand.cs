using System.CommandLine;
using Lineal.Formats;

namespace Lineal.Cli;

internal sealed class InitCommand : LinealCommand
{
    private readonly Argument<string> folder;
    private readonly Option<Language?> language;
    private readonly Option<ProblemForm?> form;
    private readonly Option<ProblemKind?> kind;
    private readonly Option<string?> release;

    public InitCommand()
        : base("init", "Write an adapter for your solver, its settings and a CI job. No file is overwritten.")
    {
        folder = With(new Argument<string>("FOLDER") { Description = "Where to write them.", DefaultValueFactory = _ => "." });
        language = With(Flag.Choice<Language>("--language", "The adapter's language. The default is python."));
        form = With(Flag.Choice<ProblemForm>("--form", "The form in which your solver takes a problem. The default is lcp."));
        kind = With(Flag.Choice(
            "--kind",
            "Set the campaign to general AVIs, in the form avi, or to friction problems, in the form ode.",
            ["avi", "friction"],
            EnumWords.Find<ProblemKind>));
        release = With(Flag.Parsed<string?>(
            "--release-url",
            "URL",
            "The folder from which the CI job gets this version of Lineal and its SHA256SUMS. By default it is the release that this program came from.",
            "an http or https address without spaces, quotes or a query",
            text => (CiJob.IsAnAddress(text), text)));
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var root = parsed.GetValue(folder) is { Length: > 0 } given ? given : throw new UsageException("FOLDER must be a path, not ''");
        var chosen = ChooseForm(parsed.GetValue(form), parsed.GetValue(kind));
        var job = CiJob.For(root, parsed.GetValue(release) ?? CiJob.OwnRelease);
        var starter = new Starter(StarterLanguage.Of(parsed.GetValue(language) ?? Language.Python), StarterForm.Of(chosen), job)
        {
            HasFriction = parsed.GetValue(kind) == ProblemKind.Friction,
        };
        var files = starter.Files(root);

        NewFiles.WriteAll(files);
        terminal.Say(files.Select(file => $"wrote {file.Path}"));
        terminal.Say("", starter.NextSteps(root));
        if (job.Release is null)
        {
            terminal.Say(
                "",
                $"The CI job cannot run yet: this build does not know the address from which to get Lineal {CiJob.Version}.",
                $"Put it after release= in {files[^1].Path}, as --release-url does, or commit the executable for Linux as tools/lineal.");
        }

        return ExitStatus.Success;
    }

    private static ProblemForm ChooseForm(ProblemForm? form, ProblemKind? kind) => (kind, form) switch
    {
        (ProblemKind.Friction, null or ProblemForm.Ode) => ProblemForm.Ode,
        (ProblemKind.Friction, _) => throw new UsageException("only the form ode holds problems of kind friction"),
        (ProblemKind.Avi, null or ProblemForm.Avi) => ProblemForm.Avi,
        (ProblemKind.Avi, _) => throw new UsageException("only the form avi holds every problem of kind avi"),
        _ => form ?? ProblemForm.Lcp,
    };
}
