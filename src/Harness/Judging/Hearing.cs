namespace Lineal.Harness;

/// <summary>The ruling on a point, with the judge that holds its numbers.</summary>
internal sealed record Hearing(PointJudge Judge, Ruling Ruling)
{
    /// <summary>With z given, a friction problem's bounds are known, so z is substituted into that box.</summary>
    public static Hearing Of(Inquiry inquiry, RationalVector z)
    {
        var contacts = inquiry.Problem.Kind == ProblemKind.Friction ? new ContactFaults(inquiry.Problem, loads: z) : null;
        return Of(new PointJudge(inquiry, new(inquiry.Problem.BoxAt(z), z), contacts));
    }

    public static Hearing Of(PointJudge judge) => new(judge, Ruling.InTime(judge.Rule));
}
