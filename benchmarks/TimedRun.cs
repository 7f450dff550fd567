using System.ComponentModel;
using System.Diagnostics;

namespace Lineal.Benchmarks;

/// <summary>A whole process, by the wall clock.</summary>
/// <param name="Seconds">How long it took, or null if it was stopped at its limit.</param>
/// <param name="Megabytes">The peak of its resident memory, as last seen while it ran.</param>
/// <param name="Status">Its exit status.</param>
/// <param name="Output">Its standard output, and then its standard error.</param>
internal sealed record TimedRun(double? Seconds, long Megabytes, int Status, string Output)
{
    /// <summary>The run, or null if the program is not installed.</summary>
    public static TimedRun? Of(TimeSpan limit, string program, params string[] arguments)
    {
        // This process must not compete for the two cores with its own garbage, or its own compiler.
        GC.Collect();
        Thread.Sleep(100);
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = new Process { StartInfo = new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            return null;
        }

        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(10) && clock.Elapsed < limit)
        {
            peak = Math.Max(peak, Peak(process));
        }

        var seconds = process.HasExited ? clock.Elapsed.TotalSeconds : (double?)null;
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new(seconds, peak >> 20, process.ExitCode, output.Result + error.Result);
    }

    /// <summary>The median of three runs, or the only one if it is long.</summary>
    public static TimedRun? Median(TimeSpan limit, string program, params string[] arguments) =>
        Of(limit, program, arguments) is var first && first?.Seconds < 10
            ? new[] { first, Of(limit, program, arguments), Of(limit, program, arguments) }.OrderBy(run => run!.Seconds ?? double.MaxValue).ElementAt(1)
            : first;

    private static long Peak(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
