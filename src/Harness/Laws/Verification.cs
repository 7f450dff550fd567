using FsCheck;
using FsCheck.Fluent;
using Lineal.Generators;
using Lineal.Oracles;

namespace Lineal.Harness;

/// <summary>Runs laws over many problems, with Z3 as the oracle, and shrinks what fails.</summary>
public static class Verification
{
    /// <summary>Runs on every core, so your own code under the laws is called from several threads.</summary>
    /// <param name="options">The laws and the problems. By default that is every law, on 200 generated problems.</param>
    /// <param name="progress">Told the number of cases done.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="Z3UnavailableException">Z3's native library cannot be loaded.</exception>
    /// <exception cref="ArgumentException">There is no such shard, or two laws have one name.</exception>
    public static VerificationReport Run(VerificationOptions? options = null, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        options.Shard.RequireValid();
        if (options.Laws.DistinctBy(law => law.Name).Count() < options.Laws.Count)
        {
            throw new ArgumentException("Two laws have the same name.", nameof(options));
        }

        _ = Z3Oracle.Version;
        return new VerificationRun(options, progress, cancellationToken).Run();
    }

    /// <summary>
    /// The laws as an FsCheck property, with FsCheck's own count, seed and shrinking. A problem on which no law holds, or one is
    /// undecided, is discarded. So laws that never apply exhaust the test, and do not pass it.
    /// </summary>
    /// <param name="laws">The laws.</param>
    /// <param name="recipe">The problems. By default they are those of <see cref="VerificationOptions.Recipe"/>.</param>
    public static Property AsProperty(IReadOnlyList<Law> laws, Recipe? recipe = null)
    {
        var usual = new VerificationOptions();
        return Prop.ForAll(ProblemGenerator.Problems(recipe ?? usual.Recipe), problem =>
        {
            using var trial = new LawTrial(problem, usual, CancellationToken.None);
            var worst = Outcome.All(laws.Select(law => Named(trial.Check(law), law)));
            return (worst.Status == LawStatus.Held).When(worst.Status is LawStatus.Held or LawStatus.Failed).Label(worst.Reason ?? "");
        });

        static Outcome Named(Outcome outcome, Law law) => outcome with { Reason = $"{law.Name}: {outcome.Reason}" };
    }
}
