using System.Diagnostics;

namespace Lineal.Exact;

/// <summary>A moment after which work is abandoned.</summary>
internal readonly struct Deadline
{
    /// <summary>The longest wait that a timer accepts, rounded down. Anything longer is no limit.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(45);

    private readonly long start;
    private readonly TimeSpan? limit;

    private Deadline(TimeSpan? limit) => (start, this.limit) = (Stopwatch.GetTimestamp(), limit);

    public static Deadline After(TimeSpan? limit) => new(limit > Longest || limit == Timeout.InfiniteTimeSpan ? null : limit);

    /// <summary>The time that is left, or null if there is no limit.</summary>
    public TimeSpan? Left => limit - Stopwatch.GetElapsedTime(start);

    /// <summary>The result of the work, or the default if time ran out or it gave up. Any other cancellation passes through.</summary>
    public T? Run<T>(Func<T> work)
    {
        try
        {
            return Left is { } left ? Within(left, work) : work();
        }
        catch (AbandonedException)
        {
            return default;
        }
    }

    private static T? Within<T>(TimeSpan left, Func<T> work)
    {
        if (left <= TimeSpan.Zero)
        {
            return default;
        }

        using var timer = new CancellationTokenSource(left);
        try
        {
            using var watch = Interruption.Watch(timer.Token);
            return work();
        }
        catch (OperationCanceledException) when (timer.IsCancellationRequested)
        {
            Interruption.Check();
            return default;
        }
    }
}

/// <summary>The work under a deadline cannot be finished, however much time is left.</summary>
internal sealed class AbandonedException : Exception;
