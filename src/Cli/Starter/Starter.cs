using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>What a solver's maintainer starts from: an adapter, its settings and a CI job.</summary>
internal sealed record Starter(StarterLanguage Language, StarterForm Form, CiJob Job)
{
    public bool HasFriction { get; init; }

    /// <summary>Whether the solver's command is to run under cmd.exe. The CI job runs on Linux all the same.</summary>
    public bool IsForWindows { get; init; } = OperatingSystem.IsWindows();

    /// <summary>Only the command that compiles C++ cannot be the same for both shells.</summary>
    private bool NeedsABatchFile => IsForWindows && Language.Name == Cli.Language.Cpp;

    public List<NewFile> Files(string folder)
    {
        NewFile[] header = Language.Name == Cli.Language.Cpp ? [new("lineal.hpp", Template.Read("lineal.hpp"))] : [];
        NewFile[] batch = NeedsABatchFile ? [new("run-adapter.cmd", Template.Read("batch.txt").ReplaceLineEndings("\r\n"))] : [];
        NewFile[] own = [new(Language.File, Fill($"{PlainText.Word(Language.Name)}.txt")), .. header, .. batch, new("lineal.settings", Fill("settings.txt"))];
        return [.. own.Select(file => file with { Path = Plain(Path.Combine(folder, file.Path)) }), new(Plain(Job.File), Fill("workflow.txt"))];
    }

    public string NextSteps(string folder) => $"Next{(folder == "." ? "" : $", in the folder {folder}")}:\n{Fill("steps.txt").TrimEnd()}";

    private static string Plain(string path) => path.StartsWith($".{Path.DirectorySeparatorChar}", StringComparison.Ordinal) ? path[2..] : path;

    private string Fill(string template)
    {
        string[] bounds = Form.Name != ProblemForm.Ode ? [] : [HasFriction ? "friction" : "box"];
        string[] solver = Form.Call is null ? ["working"] : Form.Name == ProblemForm.Avi ? ["empty"] : ["empty", "qp"];
        string[] job = [Job.Release is null ? "unreleased" : "released", Language.Name == Cli.Language.Python ? "wheel" : "archive"];
        string[] chosen = [PlainText.Word(Language.Name), PlainText.Word(Form.Name), .. solver, .. bounds, .. job, NeedsABatchFile ? "batch" : "portable"];
        return Template.Fill(template, chosen, new Dictionary<string, string>
        {
            ["file"] = Language.File,
            ["command"] = IsForWindows ? Language.WindowsCommand : Language.Command,
            ["linuxcommand"] = Language.Command,
            ["language"] = PlainText.Word(Language.Name),
            ["form"] = PlainText.Word(Form.Name),
            ["meaning"] = Form.Meaning,
            ["call"] = Form.Call?.Text ?? "",
            ["signs"] = Form.Call?.Signs ?? "",
            ["dual"] = Language.Dual(Form.Call?.Multipliers ?? []),
            ["parts"] = string.Join('\n', Form.Parts.Select(part => Language.Unpack(part.Name, part.Shape))),
            ["version"] = CiJob.Version,
            ["release"] = Job.Release ?? "",
            ["workflow"] = Plain(Job.File),
            ["folder"] = Job.Quoted("."),
            ["findings"] = Job.Quoted(OutputFolderFlags.UsualFolder),
        });
    }
}
