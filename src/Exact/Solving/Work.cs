namespace Lineal.Exact;

/// <summary>
/// The count of the work that this thread has done, and the limit on it. A unit is about a nanosecond of one core, but each loop
/// estimates its cost from the sizes of its data. So the count depends on the input alone, and never on a clock.
/// </summary>
internal static class Work
{
    [ThreadStatic]
    private static long done;

    // The count at which work stops, or 0 if there is no limit.
    [ThreadStatic]
    private static long end;

    public static long Done => done;

    /// <summary>The work that this thread may still do, or null if there is no limit.</summary>
    public static long? Left => end == 0 ? null : end - done;

    /// <summary>Counts work, and never throws. The next <see cref="Interruption.Check()"/> stops the thread if it was too much.</summary>
    public static void Add(long work) => done += work;

    /// <summary>Counts work, and stops if that reaches the limit. The count then stays at the limit, by however much it was passed.</summary>
    public static void Spend(long work)
    {
        done += work;
        if (end != 0 && done >= end)
        {
            done = end;
            throw new AbandonedException();
        }
    }

    /// <summary>Until it is disposed, this thread stops at a count, as well as at the limit that it had already.</summary>
    public static Scope Until(long count) => new(end == 0 ? count : Math.Min(end, count), isCounted: true);

    /// <summary>Until it is disposed, this thread has no limit.</summary>
    public static Scope Unlimited() => new(limit: 0, isCounted: true);

    /// <summary>Until it is disposed, this thread has only the allowance given, if any. Then the count goes back to what it is now.</summary>
    public static Scope Uncounted(long? allowance = null) => new(allowance is { } left ? done + Math.Max(left, 1) : 0, isCounted: false);

    /// <summary>A stretch of work with a limit of its own.</summary>
    internal readonly struct Scope : IDisposable
    {
        private readonly long start;
        private readonly long outerEnd;
        private readonly bool isCounted;

        public Scope(long limit, bool isCounted)
        {
            start = done;
            this.isCounted = isCounted;
            (outerEnd, end) = (end, limit);
        }

        /// <summary>The work since it began.</summary>
        public long Spent => done - start;

        public void Dispose()
        {
            end = outerEnd;
            done = isCounted ? done : start;
        }
    }
}
