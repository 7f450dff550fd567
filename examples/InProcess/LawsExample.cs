using FsCheck;
using FsCheck.Xunit;
using Lineal.Exact.Pivoting;
using Lineal.Harness;
using Xunit;

namespace Lineal.Examples;

public class LawsExample
{
    [Fact]
    public void EveryLawHolds()
    {
        Verification.Run(new() { Cases = 10 }).ThrowUnlessHeld();
    }

    [Property(MaxTest = 20, Replay = "1,1")]
    public Property MySchurComplementKeepsTheStageLaws() =>
        Verification.AsProperty(LawBook.OfReduction("My Schur", MySchur.Right), MySchur.WithALine);

    [Fact]
    public void AWrongSchurComplementIsCaughtAndShrunk()
    {
        var laws = LawBook.OfReduction("My Schur", MySchur.WithAPlusForTheMinus);
        var report = Verification.Run(new() { Laws = laws, Recipe = MySchur.WithALine, Cases = 20 });

        var failure = Assert.Single(report.Failures, failure => failure.Law.Name == "My Schur: Z3's solution lifts");
        Assert.Equal(2, failure.Problem.Dimension);
        Assert.Contains("Z3 rejects the lifted solution", Assert.Throws<LawException>(report.ThrowUnlessHeld).Message);
    }

    [Fact]
    public void APivotingMethodKeepsItsLaws()
    {
        var laws = LawBook.OfPivoting("My pivoting", problem => PivotalMethod.Solve(problem));
        Verification.Run(new() { Laws = laws, Cases = 20 }).ThrowUnlessHeld();
    }
}
