using System.Collections.Concurrent;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>One run of the laws: every case on every core, and then each law's first failure is shrunk and saved.</summary>
internal sealed class VerificationRun(VerificationOptions options, IProgress<long>? progress, CancellationToken cancellationToken)
{
    private static readonly TimeSpan ShrinkTime = TimeSpan.FromSeconds(10);

    private readonly ConcurrentDictionary<(Law Law, LawStatus Status), long> counts = [];
    private readonly ConcurrentDictionary<string, long> traits = [];
    private readonly ConcurrentDictionary<Law, LawFailure> firstFailures = [];
    private long taken;
    private long done;

    public VerificationReport Run()
    {
        var workers = Enumerable.Range(0, Environment.ProcessorCount)
            .Select(_ => Task.Factory.StartNew(Work, cancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();
        var failures = options.Laws.Where(firstFailures.ContainsKey).Select(law => Saved(Shrunk(firstFailures[law])));
        return new(options, counts, traits, [.. failures]);
    }

    private void Work()
    {
        for (var index = NextCase(); index < options.Planned; index = NextCase())
        {
            Examine(index, options.ProblemAt(index));
            var count = Interlocked.Increment(ref done);
            progress?.Report(count);
        }
    }

    private long NextCase() => options.Shard.CaseAt(Interlocked.Increment(ref taken) - 1);

    private void Examine(long index, Problem problem)
    {
        using var trial = new LawTrial(problem, options, cancellationToken);
        foreach (var law in options.Laws)
        {
            var outcome = trial.Check(law);
            counts.AddOrUpdate((law, outcome.Status), 1, (_, count) => count + 1);
            if (outcome.Status == LawStatus.Failed)
            {
                var failure = new LawFailure(law, index, problem, outcome.Reason!);
                firstFailures.AddOrUpdate(law, failure, (_, other) => other.Case < index ? other : failure);
            }
        }

        foreach (var (name, _) in Spread.Traits.Where(trait => trial.Has(trait.Has)))
        {
            traits.AddOrUpdate(name, 1, (_, count) => count + 1);
        }
    }

    private LawFailure Shrunk(LawFailure failure)
    {
        using var budget = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        budget.CancelAfter(ShrinkTime);
        var promises = options.Problems is null ? options.Recipe.Only : Promises.None;
        var smallest = Shrinker.MinimiseWithin(
            promises, failure.Problem, smaller => Check(failure.Law, smaller).Status == LawStatus.Failed, cancellationToken: budget.Token);
        return Check(failure.Law, smallest) is (LawStatus.Failed, { } reason) ? new(failure.Law, failure.Case, smallest, reason) : failure;
    }

    private Outcome Check(Law law, Problem problem)
    {
        using var trial = new LawTrial(problem, options, cancellationToken);
        return trial.Check(law);
    }

    private LawFailure Saved(LawFailure failure) => options.OutputFolder is { } folder
        ? failure with { File = ProblemWriter.Save(failure.Problem, folder, $"law-case-{failure.Case}") }
        : failure;
}
