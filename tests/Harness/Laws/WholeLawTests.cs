namespace Lineal.Harness.Tests;

/// <summary>The laws that belong to no one stage, and the run of all laws together.</summary>
public class WholeLawTests
{
    [Property]
    public Property Projections_and_the_normal_map() => StageLawTests.Hold(AnyFamily, "Section 1", "Lemma 2.1");

    [Property]
    public Property Semidefinite_matrices() => StageLawTests.Hold(AnyFamily, "Lemma 2.3", "Corollary 2.4");

    [Property]
    public Property The_class_test() => StageLawTests.Hold(AnyFamily with { Size = 4 }, "Definition 1.1");

    [Property]
    public Property Invariance() => StageLawTests.Hold(new(), "Invariance");

    [Property]
    public Property Both_engines() => StageLawTests.Hold(AnyFamily, "Engines");

    [Property]
    public Property The_case_search() => StageLawTests.Hold(new() { Families = [Family.Arbitrary] }, "Any matrix");

    [Property(MaxTest = 40)]
    public Property All_the_solutions() => StageLawTests.Hold(new() { Families = [Family.Arbitrary], Size = 3 }, "All solutions");

    [Fact]
    public void Every_law_of_the_paper_holds_and_coverage_has_not_thinned()
    {
        const int Cases = 1500;
        var run = AssertHoldOften(Cases, law => !law.TakesFriction);
        Assert.All([Spread.BothBlocks, Spread.NoSolution, Spread.NotMonotone, Spread.Degenerate], trait =>
            Assert.True(run.Count(trait) >= Cases / 5, trait));
    }

    [Fact]
    public void So_do_the_laws_of_convexity_of_friction_and_of_diagnosis() => AssertHoldOften(cases: 200, law => law.TakesFriction);

    [Fact]
    public void Diagnoses_hold_on_the_applied_families_and_on_scenes() => Assert.All(
        [.. Families.Applied, Family.SingularAsTyped, .. Families.Contact],
        family => Assert.All(Generated(new() { Families = [family], Size = 4 }, 6), instance => StageLawTests.AssertHold(instance.Problem, "Diagnosis")));

    [Fact]
    public void Out_of_time_is_undecided_and_never_held()
    {
        var run = Verification.Run(new()
        {
            Laws = [new("Stall", "it outlasts the limit", Stall), .. LawBook.All],
            Problems = [Paper],
            TimeLimit = TimeSpan.FromMilliseconds(50),
        });
        Assert.Throws<LawException>(run.ThrowUnlessHeld);
        Assert.Equal(run.Laws.Count, System.Xml.Linq.XDocument.Parse(run.ToJUnit()).Descendants("error").Count());
        Assert.All(run.Laws, law => Assert.Equal(1, run.Count(law, LawStatus.Undecided)));

        static Outcome Stall(Specimen specimen)
        {
            Interruption.Token.WaitHandle.WaitOne();
            return Outcome.That(specimen.Derivation.Answer is Solved, "");
        }
    }

    [Fact]
    public void A_failure_is_shrunk_and_fails_again_by_itself()
    {
        var mistake = Catalogue.Named("Schur: a plus for the minus");
        var law = LawBook.All.Single(law => law.Name == mistake.KilledBy[0]);
        var run = Verification.Run(new() { Code = mistake.Code, Laws = [law], Recipe = new() { Size = 6 }, Cases = 30 });
        var failure = Assert.Single(run.Failures);
        Assert.InRange(failure.Problem.Dimension, 2, 4);
        Assert.Equal(LawStatus.Failed, failure.Law.Check(new(failure.Problem, StageLawTests.Z3, mistake.Code)).Status);
    }

    private static VerificationReport AssertHoldOften(int cases, Func<Law, bool> isChosen)
    {
        var run = Verification.Run(new() { Laws = [.. LawBook.All.Where(isChosen)], Cases = cases, Seed = SeededPropertiesAttribute.Seed });
        Assert.Empty(run.Failures.Select(failure => $"{failure.Law.Name}: {failure.Reason} on {failure.Problem}"));
        Assert.All(run.Laws, law => Assert.True(run.Count(law, LawStatus.Held) >= cases / 10, law.Name));
        Assert.All(run.Laws, law => Assert.True(run.Count(law, LawStatus.Undecided) * 50 < run.Count(law, LawStatus.Held), law.Name));
        return run;
    }
}
