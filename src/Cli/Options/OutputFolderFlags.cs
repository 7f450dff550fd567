using System.CommandLine;

namespace Lineal.Cli;

/// <summary>Where a command saves what it finds, if anywhere.</summary>
internal sealed class OutputFolderFlags
{
    public const string UsualFolder = "lineal-findings";

    private readonly Option<string?> folder = Flag.Path("--out", $"The folder for findings and reports. The default is {UsualFolder}.", "DIR");
    private readonly Option<bool> noSave = Flag.Switch("--no-save", "Write nothing into that folder.");

    public OutputFolderFlags(Command command) => Array.ForEach<Option>([folder, noSave], command.Add);

    public string? Folder(ParseResult parsed) => parsed.GetValue(noSave) ? null : parsed.GetValue(folder) ?? UsualFolder;
}
