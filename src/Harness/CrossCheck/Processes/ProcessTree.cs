using System.Diagnostics;
using System.Text;

namespace Lineal.Harness;

/// <summary>A shell command with all that it starts, held together by the system so that even a child whose parent has ended can be ended.</summary>
internal abstract class ProcessTree : IDisposable
{
    protected ProcessTree(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardInputEncoding =
            start.StandardOutputEncoding = start.StandardErrorEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Shell = Process.Start(start)!;
    }

    public Process Shell { get; }

    /// <summary>The processor time that the tree has used, or null where that cannot be known.</summary>
    public abstract TimeSpan? ProcessorTime { get; }

    public static ProcessTree Start(string command) => OperatingSystem.IsWindows() ? new WindowsJob(command) : new PosixSession(command);

    /// <summary>Ends the shell's descendants, some of which may have left the group, and then the group.</summary>
    public void Kill()
    {
        try
        {
            Shell.Kill(entireProcessTree: true);
        }
        catch (AggregateException)
        {
            // A descendant that belongs to another user is not ours to end.
        }

        KillTheGroup();
    }

    public virtual void Dispose() => Shell.Dispose();

    protected abstract void KillTheGroup();
}
