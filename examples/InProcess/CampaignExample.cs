using Lineal.Exact;
using Lineal.Formats;
using Lineal.Generators;
using Lineal.Harness;
using Xunit;

namespace Lineal.Examples;

public class CampaignExample
{
    [Fact]
    public void MySolverSolvesPositiveDefiniteLcps()
    {
        var recipe = new Recipe { Kind = ProblemKind.Lcp, Families = [Family.PositiveDefinite] };
        var report = Campaign.Run(
            problem => MySolver.Solve(problem.M, problem.q) is { } z ? SolverReply.Solved(z) : SolverReply.Failed(),
            new() { Recipe = recipe, Cases = 1000 });
        report.ThrowIfFaulty();
    }

    [Fact]
    public void OnTheWholeClassItFailsWithTheSmallestProblemInTheMessage()
    {
        var report = Campaign.Run(problem => MySolver.Solve(problem.M, problem.q) is { } z ? SolverReply.Solved(z) : SolverReply.Failed());
        Assert.Contains("shrunk to 2 variables", Assert.Throws<SolverFaultException>(report.ThrowIfFaulty).Message);
    }
}
