namespace Lineal.Cli.Tests;

public class ConvertWarningTests
{
    [Theory]
    [InlineData("max\n x\nst\n x <= 4\nend", "exact", "Clp ignores that")]
    [InlineData("min\n x + 3\nend", "exact", "GLPK reads with the other sign")]
    [InlineData("min\n 0.1 x\nend", "binary64", "the shortest digits")]
    [InlineData("min\n 1e300 x\nend", "exact", "1e300 or more")]
    [InlineData("min\n 0.123456789012345678901234567890123456789012345678901234 x\nend", "exact", "the cost of x has 54 digits")]
    public void What_other_programs_would_misread_in_MPS_gets_a_warning(string problem, string numbers, string warning)
    {
        var run = Tool.Pipe(problem, "convert", "-", "--to", "mps", "--numbers", numbers);
        Assert.Equal(0, run.Status);
        Assert.Contains(warning, run.Error);
    }

    [Theory]
    [InlineData("osqp", "1e20", true)]
    [InlineData("python", "1e30", true)]
    [InlineData("osqp", "9e19", false)]
    [InlineData("json", "1e30", false)]
    public void A_form_may_lose_a_huge_limit(string target, string upper, bool isSaid) => Assert.Equal(
        isSaid, Tool.Pipe($"{{kind: qp, c: [-1], upper: [{upper}]}}", "convert", "-", "--to", target).Error.Contains("read as infinite", StringComparison.Ordinal));

    [Fact]
    public void A_plain_minimum_gets_none() => Assert.DoesNotContain("warning", Tool.Pipe("min\n 0.1 x\nend", "convert", "-", "--to", "mps", "--format", "lp").Error);
}
