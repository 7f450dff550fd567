namespace Lineal.Cli;

/// <summary>
/// The code that records a script's solver calls, unpacked into a temporary folder beside the log that it writes. Each interpreter
/// finds it through an environment variable, so the script runs by its usual command, and programs that it starts are recorded too.
/// </summary>
internal sealed class Hooks : IDisposable
{
    public const string Known = """
        Python  scipy.optimize.linprog; cvxopt's lp, qp, conelp and coneqp; qpsolvers; OSQP; quadprog.solve_qp
        Octave  qp, glpk, quadprog and linprog, unless the file of that name is in the current folder
        R       quadprog's solve.QP
        """;

    private const string Prefix = "Capture/";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("lineal-capture-");

    public Hooks()
    {
        var assembly = typeof(Hooks).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            var place = new FileInfo(Path.Combine(folder.FullName, name[Prefix.Length..].Replace('\\', '/')));
            place.Directory!.Create();
            using var file = place.Create();
            assembly.GetManifestResourceStream(name)!.CopyTo(file);
        }

        File.WriteAllText(Log, "");
    }

    /// <summary>The file to which every hook appends.</summary>
    public string Log => Path.Combine(folder.FullName, "calls.jsonl");

    public void AddTo(IDictionary<string, string?> environment)
    {
        environment["LINEAL_CALLS"] = Log;
        PutFirst("PYTHONPATH", "python");
        PutFirst("OCTAVE_PATH", "octave");

        // R reads one profile of the user's. Ours goes on to read the one that it stands in for.
        environment["LINEAL_R_PROFILE_USER"] = Given("R_PROFILE_USER");
        environment["R_PROFILE_USER"] = Path.Combine(folder.FullName, "r", "profile.R");

        void PutFirst(string variable, string language) =>
            environment[variable] = Path.Combine(folder.FullName, language) + (Given(variable) is "" ? "" : Path.PathSeparator + Given(variable));

        string Given(string variable) => environment.TryGetValue(variable, out var value) ? value ?? "" : "";
    }

    public void Dispose()
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // A program that the script left running still has a file open, on a system where that keeps it.
        }
    }
}
