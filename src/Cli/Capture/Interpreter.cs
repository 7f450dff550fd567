namespace Lineal.Cli;

/// <summary>Finds the program with which its user would run a script, with the words that go before the script's name.</summary>
internal static class Interpreter
{
    public static string[] Of(string script, string? given)
    {
        if (given is not null)
        {
            return File.Exists(given) ? [given] : Words(given);
        }

        if (!File.Exists(script))
        {
            throw new UsageException($"{script}: there is no such script");
        }

        return Path.GetExtension(script).ToLowerInvariant() switch
        {
            ".py" => Python(script),
            ".m" => [OnThePath("octave-cli", "octave"), "--quiet", "--no-history"],
            ".r" => [OnThePath("Rscript")],
            _ => Shebang(script) ?? throw new UsageException($"{script}: its name does not end in .py, .m or .R. Say what runs it, with --interpreter"),
        };
    }

    /// <summary>The active environment's Python, or the one that the script names, or the one that lineal was installed for, or the path's.</summary>
    private static string[] Python(string script)
    {
        var isInAnEnvironment = Array.Exists(["VIRTUAL_ENV", "CONDA_PREFIX"], name => Environment.GetEnvironmentVariable(name) is { Length: > 0 });
        if (!isInAnEnvironment && Shebang(script) is [var program, ..] named && Path.GetFileName(program) != "env")
        {
            return named;
        }

        // On Windows, python3 is usually a stub that opens the store.
        string[] names = OperatingSystem.IsWindows() ? ["python", "py"] : ["python3", "python"];
        return [(isInAnEnvironment ? null : InstalledFor()) ?? OnThePath(names)];
    }

    /// <summary>The Python of the virtual environment that holds this program, unless pipx or uv made it for this program alone.</summary>
    private static string? InstalledFor()
    {
        var programs = Path.GetDirectoryName(Environment.ProcessPath) ?? "";
        return Holds("pyvenv.cfg") && !Holds("pipx_metadata.json") && !Holds("uv-receipt.toml") ? Find("python", [programs]) : null;

        bool Holds(string file) => File.Exists(Path.Combine(programs, "..", file));
    }

    /// <summary>The words after #! in the first line, if their program is there.</summary>
    private static string[]? Shebang(string script)
    {
        var start = new char[256];
        using var reader = new StreamReader(script);
        var line = new string(start, 0, reader.ReadBlock(start)).Split('\n')[0];
        return line.StartsWith("#!", StringComparison.Ordinal) && Words(line[2..]) is [var program, ..] words && File.Exists(program) ? words : null;
    }

    private static string OnThePath(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return names.Select(name => Find(name, folders)).FirstOrDefault(path => path is not null)
            ?? throw new UsageException($"there is no {string.Join(" or ", names)} on the PATH. Name the program with --interpreter");
    }

    private static string? Find(string name, string[] folders) =>
        folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)).FirstOrDefault(File.Exists);

    private static string[] Words(string command) => command.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
}
