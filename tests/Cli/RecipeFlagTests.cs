namespace Lineal.Cli.Tests;

public class RecipeFlagTests
{
    [Theory]
    [InlineData("generate --kind lcp --hazard zero-row", "--hazard zero-row adds nothing: the problems are LCPs")]
    [InlineData("generate --kind lcp --basis unimodular", "--basis changes nothing")]
    [InlineData("generate --kind qp --only symmetric,bounds", "--only symmetric changes nothing")]
    [InlineData("verify --cases 1 --size 2 --kind lcp --only bounds", "--only bounds changes nothing")]
    public void An_option_with_no_effect_draws_a_warning(string command, string warning)
    {
        var run = Tool.Run(command.Split(' '));
        Assert.Equal(0, run.Status);
        Assert.StartsWith($"lineal: warning: {warning}", Assert.Single(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Fact]
    public void A_hazard_against_a_promise_is_an_error()
    {
        var run = Tool.Run("generate", "--only", "symmetric", "--only", "interior", "--hazard", "split-equality");
        Assert.Equal(2, run.Status);
        Assert.Contains("split-equality contradicts the promise interior", run.Error);
    }

    [Theory]
    [InlineData("integer", "")]
    [InlineData("full", "least-squares mpc portfolio")]
    [InlineData("mixed", "least-squares mpc portfolio singular-as-typed")]
    public void Harder_data_bring_more_families(string data, string added)
    {
        var run = Tool.Run("generate", "--count", "150", "--size", "3", "--data", data);
        var families = run.Lines.Select(line => ((string)line["name"]!).Split("-seed")[0]);
        Assert.Equal("", run.Error);
        Assert.Equal(added, string.Join(' ', families.Except(Families.InClass.Select(Formats.PlainText.Word)).Order(StringComparer.Ordinal)));
    }
}
