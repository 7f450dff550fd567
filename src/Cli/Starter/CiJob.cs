using System.Reflection;
using System.Text.RegularExpressions;

namespace Lineal.Cli;

/// <summary>Where the GitHub workflow of a new adapter goes, and where it gets this version of Lineal.</summary>
/// <param name="File">The workflow's file.</param>
/// <param name="Folder">The adapter's folder, from the root of its repository.</param>
/// <param name="Release">The address of the folder with the release's files, if one is known.</param>
internal sealed partial record CiJob(string File, string Folder, string? Release)
{
    private static readonly Assembly Tool = typeof(CiJob).Assembly;

    public static string Version => Tool.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The address that the build was given, at which a tag's workflow attaches the files.</summary>
    public static string? OwnRelease =>
        Tool.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(entry => entry.Key == "RepositoryUrl")?.Value?.TrimEnd('/') is { } repository
        && IsAnAddress(repository)
            ? $"{repository}/releases/download/v{Version}"
            : null;

    /// <summary>Whether the text is a web address that needs no quoting, in YAML or between single quotes in a shell.</summary>
    public static bool IsAnAddress(string text) => Address().IsMatch(text);

    /// <summary>GitHub reads workflows only at the root of a repository. Where the usual name is taken there, a subfolder adds its own.</summary>
    public static CiJob For(string folder, string? release)
    {
        var adapters = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var root = RepositoryOf(adapters) ?? adapters;
        var subfolder = Path.GetRelativePath(root, adapters).Replace(Path.DirectorySeparatorChar, '/');
        if (subfolder.Contains("${{", StringComparison.Ordinal) || subfolder.Any(char.IsControl))
        {
            throw new UsageException($"a workflow cannot name the folder {subfolder}. Name another folder");
        }

        var workflows = Path.Combine(subfolder == "." ? folder : Path.IsPathRooted(folder) ? root : Path.GetRelativePath(".", root), ".github", "workflows");
        var isTaken = subfolder != "." && Path.Exists(Path.Combine(workflows, "lineal.yml"));
        var name = isTaken ? $"lineal-{NotInAName().Replace(subfolder, "-")}.yml" : "lineal.yml";
        return new(Path.Combine(workflows, name), subfolder, release?.TrimEnd('/'));
    }

    /// <summary>A path inside the adapter's folder, from the repository's root, as a YAML string.</summary>
    public string Quoted(string path) =>
        $"'{(Folder == "." ? path : path == "." ? Folder : $"{Folder}/{path}").Replace("'", "''", StringComparison.Ordinal)}'";

    private static string? RepositoryOf(string? folder) =>
        folder is null || Path.Exists(Path.Combine(folder, ".git")) ? folder : RepositoryOf(Path.GetDirectoryName(folder));

    [GeneratedRegex(@"^https?://[\w.\[][\w.~:/%+@=\[\]-]*\z")]
    private static partial Regex Address();

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex NotInAName();
}
