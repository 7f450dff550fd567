using System.Collections.Concurrent;
using Lineal.Generators;
using Lineal.Oracles;

namespace Lineal.Harness;

/// <summary>A law's first failure, shrunk.</summary>
internal sealed record LawFailure(Law Law, long Case, Problem Problem, string Reason);

/// <summary>One run of the laws over many problems, on every core.</summary>
internal sealed class Verification
{
    private static readonly TimeSpan ShrinkTime = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<(string Law, LawStatus Status), long> counts = [];
    private readonly ConcurrentDictionary<string, long> traits = [];
    private readonly ConcurrentDictionary<string, LawFailure> failures = [];
    private long cases;

    /// <summary>The problems of <c>lineal verify</c>: the class, its near misses, and matrices with no structure.</summary>
    public static Recipe Recipe { get; } = new() { Families = Families.All };

    public IReadOnlyList<Law> Laws { get; init; } = LawBook.All;

    /// <summary>For all the laws on one problem. Those that are left when it passes are undecided.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Where a test swaps in a wrong method.</summary>
    public Func<Problem, Exact.Reductions.Derivation>? Method { get; init; }

    public long Cases => cases;

    public IEnumerable<LawFailure> Failures => Laws.Select(law => failures.GetValueOrDefault(law.Name)).OfType<LawFailure>();

    public long Count(Law law, LawStatus status) => counts.GetValueOrDefault((law.Name, status));

    public long Count(string trait) => traits.GetValueOrDefault(trait);

    public Verification Run(long count, Func<long, Problem> problemAt, Action<long>? progress = null, CancellationToken cancellationToken = default)
    {
        _ = Z3Oracle.Version;
        var next = -1L;
        var workers = Enumerable.Range(0, Environment.ProcessorCount)
            .Select(_ => Task.Factory.StartNew(Work, cancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();
        foreach (var failure in Failures.ToList())
        {
            failures[failure.Law.Name] = Shrink(failure, cancellationToken);
        }

        return this;

        void Work()
        {
            for (var index = Interlocked.Increment(ref next); index < count; index = Interlocked.Increment(ref next))
            {
                Examine(index, problemAt(index), cancellationToken);
                var done = Interlocked.Increment(ref cases);
                progress?.Invoke(done);
            }
        }
    }

    private void Examine(long index, Problem problem, CancellationToken cancellationToken)
    {
        using var trial = new Trial(this, problem, cancellationToken);
        foreach (var law in Laws)
        {
            var outcome = trial.Check(law);
            counts.AddOrUpdate((law.Name, outcome.Status), 1, (_, count) => count + 1);
            if (outcome.Status == LawStatus.Failed)
            {
                var failure = new LawFailure(law, index, problem, outcome.Reason!);
                failures.AddOrUpdate(law.Name, failure, (_, other) => other.Case < index ? other : failure);
            }
        }

        foreach (var (name, _) in Spread.Traits.Where(trait => trial.Has(trait.Has)))
        {
            traits.AddOrUpdate(name, 1, (_, count) => count + 1);
        }
    }

    private LawFailure Shrink(LawFailure failure, CancellationToken cancellationToken)
    {
        using var budget = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        budget.CancelAfter(ShrinkTime);
        Shrinker.Minimise(failure.Problem, StillFails, cancellationToken: budget.Token);
        return failure;

        bool StillFails(Problem smaller)
        {
            using var trial = new Trial(this, smaller, cancellationToken);
            var outcome = trial.Check(failure.Law);
            failure = outcome.Status == LawStatus.Failed ? failure with { Problem = smaller, Reason = outcome.Reason! } : failure;
            return outcome.Status == LawStatus.Failed;
        }
    }

    /// <summary>One problem and its clock.</summary>
    private sealed class Trial : IDisposable
    {
        private readonly CancellationTokenSource clock;
        private readonly CancellationToken cancellationToken;
        private readonly Specimen specimen;

        public Trial(Verification run, Problem problem, CancellationToken cancellationToken)
        {
            (this.cancellationToken, clock) = (cancellationToken, CancellationTokenSource.CreateLinkedTokenSource(cancellationToken));
            clock.CancelAfter(run.TimeLimit);
            specimen = new(problem, new(Specimen.Z3TimeLimit, clock.Token), run.Method);
        }

        public Outcome Check(Law law)
        {
            try
            {
                using var watch = Interruption.Watch(clock.Token);
                Interruption.Check();
                return law.Check(specimen);
            }
            catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
            {
                return Outcome.Undecided;
            }
        }

        /// <summary>A trait that cannot be told in time is not counted.</summary>
        public bool Has(Func<Specimen, bool> trait) =>
            Check(new("", "", specimen => Outcome.That(trait(specimen), "")) { TakesFriction = true }).Status == LawStatus.Held;

        public void Dispose() => clock.Dispose();
    }
}
