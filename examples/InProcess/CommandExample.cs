using Lineal.Harness;
using Lineal.Tests;
using Xunit;

namespace Lineal.Examples;

public class CommandExample
{
    [PosixFact]
    public void ACampaignRunsOnACommand()
    {
        // In place of an adapter: a shell loop that gives up on every problem.
        var command = """while read -r line; do id=${line#*: }; echo "{\"id\": ${id%%,*}, \"status\": \"failed\"}"; done""";

        var report = Campaign.RunCommand(command, new() { Cases = 20 });

        Assert.Equal(Verdict.GaveUp, Assert.Single(report.Findings).Verdict);
    }
}
