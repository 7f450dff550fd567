namespace Lineal.Harness.Tests;

/// <summary>Campaigns on scenes, with solvers that are exact but for the way in which they treat friction.</summary>
public class FrictionCampaignTests
{
    private static readonly CampaignOptions Coulomb = new() { Recipe = AnyScene with { Size = 6 }, Cases = 60, Seed = SeededPropertiesAttribute.Seed, ShrinkBudget = 100 };
    private static readonly CampaignOptions Frozen = Coulomb with { Judging = new() { FrozenBounds = true } };

    [Fact]
    public void An_exact_solver_agrees_with_and_without_the_promise() => Assert.All([Coulomb, Frozen], options =>
        Assert.Equal(options.Cases, Campaign.Run(p => Exactly(Posed(p)), options).Verdicts[Verdict.Agrees]));

    [Fact]
    public void Two_passes_are_no_fault_under_the_promise_alone()
    {
        Assert.Empty(Campaign.Run(TwoPasses, Frozen).Findings.Select(TextReport.Of));
        Assert.True(Campaign.Run(TwoPasses, Coulomb with { ShrinkBudget = 0 }).Faults > Coulomb.Cases / 10);
    }

    [Fact]
    public void Taking_the_factors_for_bounds_is_found_and_shrunk_to_whole_contacts() => Assert.All([Coulomb, Frozen], options =>
    {
        var report = Campaign.Run(p => Exactly(Problem.Avi(Posed(p).A, Posed(p).a, Posed(p).C)), options with { Cases = 25 });
        var finding = report.Findings.Single(finding => finding.Cause == "a contact exceeds its cone");
        Assert.InRange(finding.Problem.Dimension, 2, 3);
        Assert.Equal(finding.Problem.Dimension - 1, Assert.Single(finding.Problem.Contacts()).Friction.Count);
        Assert.Contains("findex", HtmlReport.Of(report));
    });

    private static Problem Posed(FloatingProblem p) => Problem.Friction(
        RationalMatrix.FromRows(p.a.Length, p.A.Select(RationalVector.FromDoubles)), RationalVector.FromDoubles(p.a), Bounds(p.Lower), Bounds(p.Upper), p.Findex);

    private static Rational?[] Bounds(double[] bounds) => Array.ConvertAll(bounds, bound => double.IsFinite(bound) ? ExactNumber.FromDouble(bound) : (Rational?)null);

    private static SolverReply Exactly(Problem problem) => Solver.Solve(problem) is Solved solved ? SolverReply.Solved(solved.Z.ToDoubles()) : SolverReply.Failed();

    /// <summary>A small ridge makes its first pass another solution than the one that the judge finds.</summary>
    private static SolverReply TwoPasses(FloatingProblem p)
    {
        var problem = Posed(p);
        var first = problem.BoxAt(RationalVector.Zero(problem.Dimension));
        var ridge = RationalMatrix.Diagonal(RationalVector.Build(problem.Dimension, j => Q("1e-14") * problem.A[j, j]));
        return Solver.Solve(first) is Solved && Solver.Solve(Problem.Avi(first.A + ridge, first.a, first.C)) is Solved pass
            ? Exactly(problem.BoxAt(pass.Z))
            : SolverReply.Failed();
    }
}
