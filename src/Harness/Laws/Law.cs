using Lineal.Oracles;

namespace Lineal.Harness;

/// <summary>How a law fared on one problem, from best to worst.</summary>
internal enum LawStatus
{
    NotApplicable,
    Held,
    Undecided,
    Failed,
}

internal readonly record struct Outcome(LawStatus Status, string? Reason = null)
{
    public static Outcome NotApplicable => new(LawStatus.NotApplicable);

    public static Outcome Undecided => new(LawStatus.Undecided);

    /// <summary>Null is undecided: it is counted, and never passed.</summary>
    public static Outcome That(bool? holds, string otherwise) => holds switch
    {
        true => new(LawStatus.Held),
        false => new(LawStatus.Failed, otherwise),
        null => Undecided,
    };

    public static Outcome Same(bool? first, bool? second, string otherwise) => That(!(first ^ second), otherwise);

    /// <summary>The law is checked if its premise holds, and is undecided if the premise is.</summary>
    public static Outcome Given(bool? premise, Func<Outcome> conclusion) => premise switch
    {
        true => conclusion(),
        false => NotApplicable,
        null => Undecided,
    };

    /// <summary>The worst of several outcomes.</summary>
    public static Outcome All(params IEnumerable<Outcome> outcomes) => outcomes.DefaultIfEmpty().MaxBy(outcome => outcome.Status);
}

/// <summary>A statement of the paper that can be tried on any problem. It is written once, for the test suite and for <c>lineal verify</c>.</summary>
/// <param name="Place">Its place in the paper.</param>
/// <param name="Claim">What it says.</param>
/// <param name="Body">The trial.</param>
internal sealed record Law(string Place, string Claim, Func<Specimen, Outcome> Body)
{
    public string Name => $"{Place}: {Claim}";

    /// <summary>Whether it applies to a friction problem. The paper's own laws are about a fixed set.</summary>
    public bool TakesFriction { get; init; }

    /// <summary>Code that throws where the paper promises a result has broken the law.</summary>
    public Outcome Check(Specimen specimen)
    {
        try
        {
            return specimen.Problem.Kind != ProblemKind.Friction || TakesFriction ? Body(specimen) : Outcome.NotApplicable;
        }
        catch (Exception error) when (error is not (OperationCanceledException or Z3UnavailableException or OutOfMemoryException))
        {
            return new(LawStatus.Failed, $"{error.GetType().Name}: {error.Message}");
        }
    }
}
