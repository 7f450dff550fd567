namespace Lineal.Harness;

/// <summary>One problem under the laws, and its clock.</summary>
internal sealed class LawTrial : IDisposable
{
    private readonly CancellationTokenSource clock;
    private readonly CancellationToken cancellationToken;
    private readonly Specimen specimen;

    public LawTrial(Problem problem, VerificationOptions options, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;
        clock = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        clock.CancelAfter(options.TimeLimit);
        specimen = new(problem, new(Specimen.Z3TimeLimit, clock.Token), options.Code);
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
        Check(new("", "", asked => Outcome.That(trait(asked), "")) { TakesFriction = true }).Status == LawStatus.Held;

    public void Dispose() => clock.Dispose();
}
