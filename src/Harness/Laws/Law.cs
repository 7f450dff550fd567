using Lineal.Oracles;

namespace Lineal.Harness;

/// <summary>A statement that can be tried on any problem. It is written once, for test suites and for <c>lineal verify</c>.</summary>
public sealed class Law
{
    private readonly Func<Specimen, Outcome> body;

    internal Law(string place, string claim, Func<Specimen, Outcome> body)
    {
        Place = place;
        Name = $"{place}: {claim}";
        this.body = body;
    }

    /// <summary>Its place in the paper, such as <c>Lemma 2.5</c>, or its subject.</summary>
    public string Place { get; }

    /// <summary>Its place, and what it says.</summary>
    public string Name { get; }

    /// <summary>Whether it applies to a friction problem. The paper's own laws are about a fixed set.</summary>
    internal bool TakesFriction { get; init; }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    /// <summary>Code that throws where the paper promises a result has broken the laws of its own stage. The others cannot be told.</summary>
    internal Outcome Check(Specimen specimen)
    {
        try
        {
            return specimen.Problem.Kind != ProblemKind.Friction || TakesFriction ? body(specimen) : Outcome.NotApplicable;
        }
        catch (Exception error) when (IsOfTheCodeOnTrial(error))
        {
            var breakdown = error as BreakdownException ?? specimen.Breakdown;
            var cause = error.GetBaseException();
            return breakdown is null || breakdown.Blames(Place) ? new(LawStatus.Failed, $"{cause.GetType().Name}: {cause.Message}") : Outcome.Undecided;
        }
    }

    internal static bool IsOfTheCodeOnTrial(Exception error) => error is not (OperationCanceledException or Z3UnavailableException or OutOfMemoryException);
}
