using System.Xml.Linq;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>What a run of the laws counts as what, and whom it blames.</summary>
public class CountingTests
{
    private static readonly Problem WithEveryStage = Problem.Avi(
        [[0, 0, 1], [0, 2, 1], [-1, 0, 1]], [1, 2, 3], Polyhedron.Space(3).WithBounds([null, null, 0], null));

    [Theory]
    [InlineData(0, "Bounds as rows")]
    [InlineData(1, "Equation (2)")]
    [InlineData(2, "Lemma 2.5")]
    [InlineData(3, "Lemma 3.1, Proposition 3.2")]
    [InlineData(4, "Lemma 3.3, Theorem 3.4")]
    [InlineData(5, "Pivoting")]
    public void Only_the_stage_that_throws_is_blamed(int finished, string places)
    {
        var report = Verification.Run(new() { Problems = [WithEveryStage], Code = new() { Derive = Throwing } });

        Assert.Equal(places, string.Join(", ", report.Failures.Select(failure => failure.Law.Place).Distinct()));
        Assert.All(report.Failures, failure => Assert.Equal("InvalidOperationException: a slip", failure.Reason));
        Assert.Equal(1, report.Count(Named("Theorem 3.5: a copositive-plus problem is decided"), LawStatus.Undecided));
        Assert.Equal(Math.Min(finished, 1), report.Count(Named("Bounds as rows: Z3's solution lifts"), LawStatus.Held));

        Derivation Throwing(Problem problem, List<Reduction> stages)
        {
            var right = LinealityRemoval.Derive(problem);
            stages.AddRange(right.Reductions.Take(finished));
            return problem == WithEveryStage ? throw new InvalidOperationException("a slip") : right;
        }
    }

    [Fact]
    public void A_lift_that_throws_is_not_blamed_on_the_stages_before_it()
    {
        var report = Verification.Run(new() { Problems = [WithEveryStage], Code = new() { Derive = Throwing } });

        Assert.Equal(["Lemma 2.5"], report.Failures.Select(failure => failure.Law.Place).Distinct());

        static Derivation Throwing(Problem problem, List<Reduction> stages)
        {
            var right = LinealityRemoval.Derive(problem, stages);
            if (problem == WithEveryStage)
            {
                stages[2] = new WrongReduction(stages[2]) { Solution = (_, _) => throw new InvalidOperationException("a slip") };
            }

            return right;
        }
    }

    [Theory]
    [InlineData("Definition 1.1: the class test agrees with Z3")]
    [InlineData("Bounds as rows: copositive-plus is kept, by Z3")]
    [InlineData("Any matrix: the case search agrees with Z3")]
    public void A_case_that_is_too_large_is_skipped(string law) =>
        Assert.Equal(LawStatus.Skipped, Check(law, Problem.Lcp(RationalMatrix.Identity(13), RationalVector.Zero(13))));

    [Fact]
    public void A_lemma_that_a_witness_stops_has_not_held()
    {
        Assert.Equal(LawStatus.NotApplicable, Check("Lemma 2.5: A is [D 0; 0 0] on the lines", Problem.Avi([[0, 0], [1, 1]], [1, 1], Polyhedron.Space(2))));
        Assert.Equal(LawStatus.NotApplicable, Check("Lemma 3.3: the coupling is skew", Problem.Avi([[0, 1], [1, 0]], [1, 1], HalfPlane)));
    }

    [Fact]
    public void Laws_that_never_apply_do_not_pass()
    {
        var report = Verification.Run(new() { Laws = LawBook.OfReduction("Mine", _ => null), Cases = 3 });

        Assert.Contains("none held", Assert.Throws<LawException>(report.ThrowUnlessHeld).Message);
        Assert.Equal(7, XDocument.Parse(report.ToJUnit()).Descendants("skipped").Count());
    }

    [Fact]
    public void Laws_that_never_apply_exhaust_a_property() => Assert.Contains(
        "exhausted",
        Assert.ThrowsAny<Exception>(() => FsCheck.Check.One(
            FsCheck.Config.QuickThrowOnFailure.WithMaxRejected(5), Verification.AsProperty(LawBook.OfReduction("Mine", _ => null)))).Message);

    [Fact]
    public void A_reduction_that_throws_has_failed()
    {
        var report = Verification.Run(new() { Laws = LawBook.OfReduction("Mine", _ => throw new InvalidOperationException("a slip")), Problems = [Paper] });

        Assert.Equal(7, XDocument.Parse(report.ToJUnit()).Descendants("failure").Count());
    }

    [Fact]
    public void A_pivoting_method_is_held_to_its_certificate_and_to_a_verdict()
    {
        var laws = LawBook.OfPivoting("Mine", _ => new OutOfTime());

        Assert.Equal(laws, Verification.Run(new() { Laws = laws, Problems = [Paper] }).Failures.Select(failure => failure.Law));
    }

    [Fact]
    public void A_broken_law_is_saved_with_the_command_that_replays_it()
    {
        using var scratch = new Scratch();
        var report = Verification.Run(new()
        {
            Laws = [Named("Theorem 3.5: a copositive-plus problem is decided")],
            Problems = [Paper],
            Code = new() { Derive = (problem, _) => LinealityRemoval.Derive(Problem.Avi(problem.A, -problem.a, problem.C)) },
            OutputFolder = scratch.Folder,
        });

        Assert.True(report.HasFailed);
        Assert.Contains($"replay     lineal verify {Assert.Single(Directory.GetFiles(scratch.Folder))}", report.ToString());
    }

    private static Law Named(string name) => LawBook.All.Single(law => law.Name == name);

    private static LawStatus Check(string law, Problem problem) => Named(law).Check(new(problem, StageLawTests.Z3)).Status;
}
