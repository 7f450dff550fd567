using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Lineal.Cli.Tests;

/// <summary>
/// Runs the first block of docs/crosscheck.md in an empty folder, and holds each line to the exit status in its comment.
/// The variable LINEAL names another executable, such as the standalone one.
/// </summary>
public sealed partial class WalkTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PosixFact]
    public void A_maintainer_gets_from_an_empty_folder_to_green_and_then_to_red()
    {
        var lineal = Environment.GetEnvironmentVariable("LINEAL") ?? Path.Combine(AppContext.BaseDirectory, "Lineal.Cli");
        File.CreateSymbolicLink(Path.Combine(Directory.CreateDirectory(scratch.PathOf("bin")).FullName, "lineal"), Path.GetFullPath(lineal));
        Directory.CreateDirectory(scratch.PathOf("empty"));
        var walk = File.ReadAllText(Repository.PathOf("docs/crosscheck.md")).Split("```")[1];
        walk = walk.Replace("lineal crosscheck", "lineal crosscheck --cases 150", StringComparison.Ordinal);

        // A machine that runs these tests has .NET, and may lack Python.
        if (Run("command -v python3").Status != 0)
        {
            walk = walk.Replace("lineal init", "lineal init --language csharp", StringComparison.Ordinal).Replace("adapter.py", "adapter.cs", StringComparison.Ordinal);
        }

        var steps = Step().Matches(walk).Select(step => (Expected: step.Groups["status"].Value is "1" ? 1 : 0, Result: Run(step.Groups["command"].Value))).ToList();

        Assert.Equal([0, 1, 1, 0, 0, 1], steps.Select(step => step.Expected));
        Assert.All(steps, step => Assert.True(step.Result.Status == step.Expected, step.Result.Output));
        Assert.Contains("no new fault", steps[3].Result.Output);
        Assert.Contains("new finding", steps[5].Result.Output);
    }

    [GeneratedRegex(@"^(?<command>(lineal|sed) .*?)(# (exit (?<status>\d))?.*)?$", RegexOptions.Multiline)]
    private static partial Regex Step();

    private (int Status, string Output) Run(string command)
    {
        var start = new ProcessStartInfo("sh", ["-c", $"exec 2>&1; {command}"]) { WorkingDirectory = scratch.PathOf("empty"), RedirectStandardOutput = true };
        start.Environment["PATH"] = $"{scratch.PathOf("bin")}{Path.PathSeparator}{start.Environment["PATH"]}";
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output);
    }
}
