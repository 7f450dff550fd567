using System.Diagnostics;

namespace Lineal.Exact;

/// <summary>
/// A moment after which work is abandoned. It is set by the clock, or by the count of <see cref="Work"/>. One of the second kind passes at
/// the same step however busy the machine is, and belongs to the thread that made it.
/// </summary>
internal readonly struct Deadline
{
    /// <summary>The work that one core does in about a second.</summary>
    public const long Second = 1_000_000_000;

    /// <summary>Decades of work. Any more is cut to this, so that sums of counts cannot overflow.</summary>
    private const long MostWork = long.MaxValue / 4;

    /// <summary>The longest wait that a timer accepts, rounded down. Anything longer is no limit.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(45);

    private readonly long start;
    private readonly TimeSpan? limit;

    // The count of work at which it passes.
    private readonly long? end;

    private Deadline(TimeSpan? limit) => (start, this.limit) = (Stopwatch.GetTimestamp(), limit);

    private Deadline(long work) => end = Work.Done + Math.Min(work, MostWork);

    /// <summary>Passes after the work that one core does in about 5 seconds.</summary>
    public static Deadline LongSearch => AfterWork(5 * Second);

    /// <summary>Passes after the work that one core does in about 2 seconds.</summary>
    public static Deadline ShortSearch => AfterWork(2 * Second);

    /// <summary>Passes after the work that one core does in about a third of a second.</summary>
    public static Deadline Glance => AfterWork(Second / 3);

    public static Deadline After(TimeSpan? limit) => new(limit > Longest || limit == Timeout.InfiniteTimeSpan ? null : limit);

    public static Deadline AfterWork(long work) => new(work);

    /// <summary>The time that is left, or null if there is no limit on time.</summary>
    public TimeSpan? Left => limit - Stopwatch.GetElapsedTime(start);

    /// <summary>The deadline that leaves half of what is left of this one, or null if there is no limit.</summary>
    public Deadline? Halfway() => end is { } count ? AfterWork((count - Work.Done) / 2) : Left is { } left ? After(left / 2) : null;

    /// <summary>The result of the work, or the default if this deadline passed or it gave up. Any other interruption passes through.</summary>
    public T? Run<T>(Func<T> work)
    {
        try
        {
            return end is { } count ? Until(count, work) : Left is { } left ? Within(left, work) : work();
        }
        catch (AbandonedException)
        {
            // If it was an outer limit on work that was reached, this throws again.
            Interruption.Check(0);
            return default;
        }
    }

    private static T? Until<T>(long count, Func<T> work)
    {
        if (Work.Done >= count)
        {
            return default;
        }

        using var limit = Work.Until(count);
        return work();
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

/// <summary>A computation gave up: it reached a limit on work, or its result is too long to hold. <see cref="Deadline.Run"/> catches this.</summary>
internal sealed class AbandonedException : Exception;
