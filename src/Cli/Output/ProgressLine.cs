using System.Diagnostics;
using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>The kinds of progress that commands show.</summary>
internal static class ProgressLine
{
    public static ProgressLine<SolveProgress> OfSolving(Terminal terminal) => new(terminal, new("preparing", 0), step => $"{step.Activity}: {step.Steps}");

    public static ProgressLine<long> OfCases(Terminal terminal, long total) => new(terminal, 0, done => $"{done} of {total} cases");

    public static ProgressLine<double> OfCalls(Terminal terminal) => new(terminal, 0, part => $"{(int)(100 * part)}% of the calls are graded");
}

/// <summary>One line of progress on standard error, only on a terminal, and only once the work has taken a moment.</summary>
internal sealed class ProgressLine<T> : IProgress<T>, IDisposable
{
    private const string Erase = "\r\e[K";

    private readonly Terminal terminal;
    private readonly Func<T, string> describe;
    private readonly Timer? timer;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private T latest;
    private bool isShown;
    private bool isOver;

    public ProgressLine(Terminal terminal, T start, Func<T, string> describe)
    {
        this.terminal = terminal;
        this.describe = describe;
        latest = start;
        timer = terminal.ShowsProgress ? new(_ => Draw(), null, dueTime: 500, period: 200) : null;
    }

    public void Report(T value)
    {
        lock (gate)
        {
            latest = value;
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            terminal.Error.Write(isShown ? Erase : "");
            isOver = true;
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            isShown = !isOver;
            terminal.Error.Write(isOver ? "" : $"{Erase}{(int)clock.Elapsed.TotalSeconds} s  {PlainText.Printable(describe(latest))}");
        }
    }
}
