namespace Lineal.Harness;

/// <summary>How a law fared on one problem. Of a law's several parts, the one that comes last here counts.</summary>
public enum LawStatus
{
    /// <summary>The law says nothing of this problem.</summary>
    NotApplicable,

    /// <summary>It was not tried, because the problem is too large for its oracle.</summary>
    Skipped,

    /// <summary>It held.</summary>
    Held,

    /// <summary>Time ran out, Z3 did not know, or the code of another stage threw.</summary>
    Undecided,

    /// <summary>It failed.</summary>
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

    /// <summary>The law applies at any size, and can be afforded only on a small problem.</summary>
    public static Outcome IfSmall(bool isSmall, Func<Outcome> law) => isSmall ? law() : new(LawStatus.Skipped);

    /// <summary>The worst of several outcomes.</summary>
    public static Outcome All(params IEnumerable<Outcome> outcomes) => outcomes.DefaultIfEmpty().MaxBy(outcome => outcome.Status);

    /// <summary>A check on the side: it can fail the law, and is no evidence for it.</summary>
    public Outcome Aside() => Status == LawStatus.Held ? NotApplicable : this;
}
