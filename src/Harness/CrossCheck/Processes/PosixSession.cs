using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Lineal.Harness;

/// <summary>A command under /bin/sh, as the leader of a new session and process group.</summary>
/// <param name="command">The command.</param>
/// <param name="leader">The program that makes the session, with its first arguments.</param>
internal sealed class PosixSession(string command, string[] leader) : ProcessTree(StartInfo([.. leader, "/bin/sh", "-c", command]))
{
    /// <summary>.NET cannot make a session. Linux has a program for that, and macOS has Perl.</summary>
    public static readonly string[][] Leaders =
    [
        ["/usr/bin/setsid"],
        ["/bin/setsid"],
        ["/usr/bin/perl", "-MPOSIX=setsid", "-e", "setsid; exec @ARGV"],
    ];

    private const int KillSignal = 9;

    /// <summary>After a process's name, /proc lists its state, its parent, its group, its session, and later four counts of time.</summary>
    private const int SessionField = 3;

    private const int FirstTimeField = 11;

    public PosixSession(string command)
        : this(command, Array.Find(Leaders, leader => File.Exists(leader[0])) ?? [])
    {
    }

    public override TimeSpan? ProcessorTime => leader.Length > 0 && OperatingSystem.IsLinux() && Directory.Exists("/proc/self")
        ? TimeSpan.FromSeconds(Directory.EnumerateDirectories("/proc").Where(folder => char.IsAsciiDigit(folder[^1])).Sum(Hundredths) / 100.0)
        : null;

    protected override void KillTheGroup()
    {
        if (leader.Length > 0)
        {
            _ = Kill(-Shell.Id, KillSignal);
        }
    }

    private static ProcessStartInfo StartInfo(string[] words) => new(words[0], words[1..]);

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int processId, int signal);

    /// <summary>The hundredths of a second that a process has used, if it is of this session.</summary>
    private long Hundredths(string folder)
    {
        try
        {
            var text = File.ReadAllText(Path.Combine(folder, "stat"));
            var fields = text[(text.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return fields.Length > FirstTimeField + 4 && Number(fields[SessionField]) == Shell.Id ? fields[FirstTimeField..(FirstTimeField + 4)].Sum(Number) : 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The process has ended, or is another user's.
            return 0;
        }

        static long Number(string field) => long.Parse(field, CultureInfo.InvariantCulture);
    }
}
