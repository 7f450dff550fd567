using System.ComponentModel;
using System.Diagnostics;

namespace Lineal.Cli;

/// <summary>The user's script while it runs, with the hooks in place. It has our input and our error stream.</summary>
internal sealed class ScriptRun : IDisposable
{
    /// <summary>A shell's status for a process that SIGILL, SIGABRT, SIGBUS (7 on Linux, 10 on macOS), SIGFPE or SIGSEGV ended.</summary>
    private static readonly int[] FatalSignals = [128 + 4, 128 + 6, 128 + (OperatingSystem.IsLinux() ? 7 : 10), 128 + 8, 128 + 11];

    /// <summary>After Ctrl-C, a script gets this long to end by itself.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly Process process;
    private readonly Task output;

    /// <param name="command">The interpreter, the script and its arguments.</param>
    /// <param name="hooks">What records its calls.</param>
    /// <param name="printsToError">Whether its output goes to our error stream, and not to our output.</param>
    public ScriptRun(string[] command, Hooks hooks, bool printsToError)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = printsToError };
        hooks.AddTo(start.Environment);
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new UsageException($"{command[0]} cannot be run: {new Win32Exception(error.NativeErrorCode).Message}");
        }

        output = printsToError ? process.StandardOutput.BaseStream.CopyToAsync(Console.OpenStandardError()) : Task.CompletedTask;
    }

    public string Program => process.StartInfo.FileName;

    public bool HasEnded => process.HasExited;

    public int ExitCode => process.ExitCode;

    /// <summary>Whether a fault of its own code ended it, such as a bad address. Windows gives those a status from 0xC0000000 on.</summary>
    public bool HasCrashed => HasEnded && (OperatingSystem.IsWindows() ? ExitCode >>> 16 == 0xC000 : FatalSignals.Contains(ExitCode));

    /// <summary>Ends it with all that it started, if it is still running, and passes on the last of its output.</summary>
    public void Stop()
    {
        if (!process.WaitForExit(Grace))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
        }

        // A program that it left running may hold the pipe open.
        Task.WaitAny([output], TimeSpan.FromSeconds(1));
    }

    public void Dispose()
    {
        Stop();
        process.Dispose();
    }
}
