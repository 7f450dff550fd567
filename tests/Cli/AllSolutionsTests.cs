using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

public sealed class AllSolutionsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_game_has_its_two_pure_equilibria_and_its_mixed_one()
    {
        var run = Tool.Run("solve", Repository.PathOf("examples/game.json"), "--all", "--json");

        Assert.Equal((0, true), (run.Status, (bool)run.Json["complete"]!));
        Assert.Equal(["0 1 0 1", "3/5 2/5 2/5 3/5", "1 0 1 0"], Solutions(run).Select(Z));
    }

    [Theory]
    [InlineData("""{"M": [[-1, 0], [0, -1]], "q": [1, 2]}""", "4 isolated solutions. There is no other")]
    [InlineData("""{"M": [[0]], "q": [0]}""", "1 polyhedral piece of solutions. There is no other\n  1. a piece around z = (1)\n     z[0]           from 0 up")]
    [InlineData("""{"M": [[0, 1], [1, 0]], "q": [0, 0]}""", "2 polyhedral pieces of solutions")]
    [InlineData("""{"M": [[-1, -1], [-1, -1]], "q": [1, 1]}""", "1 isolated solution and 1 polyhedral piece of solutions")]
    [InlineData("""{"M": [[-1]], "q": [-1]}""", "no solution")]
    [InlineData("""{"c": [1, 1], "A_ub": [[-1, -1]], "b_ub": [-1]}""", "x[0]           from 0 to 1\n     x[1]           from 0 to 1\n     active         A_ub[0]")]
    [InlineData("""{"P": [[-1]], "q": [0], "lb": [-1], "ub": [2]}""", "Q is not known to be convex.\n  1. z = (-1), with the objective -1/2")]
    public void Points_and_pieces_are_told_apart(string problem, string text)
    {
        var run = Tool.Pipe(problem, "solve", "-", "--all");
        Assert.Equal(0, run.Status);
        Assert.Contains(text, run.Out);
    }

    [Fact]
    public void A_point_of_a_piece_is_not_isolated_for_having_other_multipliers()
    {
        // The solutions are the ray z[1] = 0, z[0] ≥ 0. At its end, the opposite rows B[0] and B[1] may both have multipliers.
        const string Problem = """{"kind": "avi", "A": [[0, 0], [0, -1]], "a": [0, 0], "B": [[0, 1], [0, -1], [1, -1]], "b": [0, 0, 0]}""";
        Assert.All(Solutions(Tool.Pipe(Problem, "solve", "-", "--all", "--json")), solution => Assert.NotNull(solution["conditions"]));
    }

    [Fact]
    public void A_list_that_a_limit_cuts_short_says_so_and_keeps_what_it_has()
    {
        // It has 2⁴⁰ solutions.
        var problem = Formats.ProblemWriter.ToJson(Problem.Lcp(-RationalMatrix.Identity(40), RationalVector.Build(40, _ => 1)));

        var run = Tool.Pipe(problem, "solve", "-", "--all", "--json", "--time-limit", "1");

        Assert.Equal((3, false), (run.Status, (bool)run.Json["complete"]!));
        Assert.All(Solutions(run), solution => Assert.Matches("^[01 ]+$", Z(solution)));
    }

    [Fact]
    public void Each_solution_is_an_answer_that_checks()
    {
        var problem = scratch.Write("problem.json", """{"M": [[-1, -1], [-1, -1]], "q": [1, 1]}""");
        var solutions = Solutions(Tool.Run("solve", problem, "--all", "--json"));

        Assert.Equal([false, true], solutions.Select(solution => solution["conditions"] is not null));
        Assert.All(solutions, solution => Assert.Equal(0, Tool.Pipe(solution.ToJsonString(), "check", problem, "-").Status));
    }

    [Theory]
    [InlineData("", "neither the slack nor the multiplier of")]
    [InlineData("""{"list": "lower", "index": 0, "zero": "slack"}""", "is not zero at z")]
    [InlineData("""{"list": "upper", "index": 0, "zero": "multiplier"}""", "the problem has no inequality")]
    public void Conditions_that_do_not_describe_a_piece_are_invalid(string conditions, string flaw)
    {
        var problem = scratch.Write("problem.json", """{"M": [[0]], "q": [0]}""");
        var run = Tool.Pipe($$"""{"status": "solved", "z": ["1"], "conditions": [{{conditions}}]}""", "check", problem, "-");
        Assert.Equal(1, run.Status);
        Assert.Contains(flaw, run.Out);
    }

    private static List<JsonNode> Solutions(Tool run) => [.. run.Json["solutions"]!.AsArray().Select(solution => solution!)];

    private static string Z(JsonNode solution) => string.Join(' ', solution["z"]!.AsArray().Select(entry => (string)entry!));
}
