namespace Lineal.Cli.Tests;

public sealed class DiagnoseTests : IDisposable
{
    private const string Tenths = """{"kind": "qp", "c": [0], "H": [[1], [3]], "h": [0.1, 0.3]}""";

    private static readonly string Conflict = Repository.PathOf("examples/conflict.lp");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_manual_shows_what_is_printed()
    {
        var shown = File.ReadAllText(Repository.PathOf("docs/diagnose.md")).Split("```console\n")[1].Split("```")[0].Split('\n', 2)[1];
        Assert.EndsWith(shown, Tool.Run("diagnose", Conflict).Out.Replace(Conflict, "examples/conflict.lp", StringComparison.Ordinal));
    }

    [Fact]
    public void The_JSON_has_the_fields_of_solve_and_its_own()
    {
        var (run, solved) = (Tool.Run("diagnose", Conflict, "--json"), Tool.Run("solve", Conflict, "--json").Json.AsObject());
        Assert.All(solved, member => Assert.NotNull(run.Json[member.Key]));
        Assert.Equal("""[{"list":"B","index":0},{"list":"B","index":1},{"list":"upper","index":1}]""", run.Json["conflict"]!.ToJsonString());
        Assert.Equal((0, "1/4", null), (run.Status, (string?)run.Json["relaxation"], (bool?)run.Json["unique"]));
    }

    [Fact]
    public void The_other_solution_is_an_answer_that_checks()
    {
        var problem = scratch.Write("edge.json", """{"kind": "qp", "c": [1, 1], "B": [[1, 1]], "b": [2], "lower": [0, 0]}""");
        var json = Tool.Run("diagnose", problem, "--json").Json;
        Assert.False((bool)json["unique"]!);
        Assert.NotEqual(json["z"]!.ToJsonString(), json["other"]!["z"]!.ToJsonString());
        Assert.Equal(0, Tool.Pipe(json["other"]!.ToJsonString(), "check", problem, "-").Status);
        Assert.Contains("2 of 2 variables can move:\n    z[0]  from 0  to 2\n", Tool.Run("diagnose", problem).Out);
    }

    [Fact]
    public void A_row_that_is_rounding_is_explained_in_two_lines() => Assert.Equal(
        "-: no solution: infeasible, but only at the level of rounding: it is enough that every row and bound gives way by 7e-18\n  B[0] cannot hold: 0 ≥ 7e-18\n",
        Tool.Pipe("""{"kind": "qp", "c": [1], "B": [[0]], "b": [7e-18]}""", "diagnose", "-").Out);

    [Fact]
    public void Two_readings_that_differ_are_said_first_from_either_side()
    {
        const string Said = "the reading of the numbers decides: as typed it has a solution, and as doubles it is infeasible. What follows is as ";
        var problem = scratch.Write("tenths.json", Tenths);
        Assert.StartsWith($"{problem}: {Said}typed", Tool.Run("diagnose", problem).Out);
        Assert.StartsWith($"{problem}: {Said}doubles", Tool.Run("diagnose", problem, "--numbers", "binary64").Out);
        Assert.Equal("""{"numbers":"binary64","status":"no-solution","emptySet":true}""", Tool.Run("diagnose", problem, "--json").Json["otherReading"]!.ToJsonString());
    }

    [Theory]
    [InlineData("Maximize\n gain: 3 x + y\nSubject To\n cap: y <= 1\nEnd", "x  from 0  by 1\n  After t steps the objective has changed by 3 t, without end.")]
    [InlineData("""{"kind": "qp", "Q": [[-2]], "c": [-1], "lower": [0]}""", "changed by -1 t - 1 t², without end.")]
    [InlineData("""{"kind": "lcp", "M": [[0]], "q": [-2]}""", "A solution needs dᵀ(Mz + q) ≥ 0. That is -2 at the start")]
    [InlineData("""{"kind": "lcp", "M": [[-1]], "q": [-1]}""", "A solution needs dᵀ(Mz + q) ≥ 0. That is -1 at the start")]
    [InlineData("""{"A": [[-2, 1], [0, 1]], "b": [1, 0], "lo": [0, -1], "hi": [null, 1], "findex": [-1, 0]}""", "A solution needs dᵀ(Ax − b) ≥ 0.")]
    [InlineData("""{"kind": "lcp", "M": [[0, 1], [0, 1]], "q": [-1, 0]}""", "it takes more than one direction")]
    public void A_direction_is_told_with_what_it_does(string problem, string expected) => Assert.Contains(expected, Tool.Pipe(problem, "diagnose", "-").Out);

    [Fact]
    public void Two_stationary_points_each_have_their_objective() => Assert.Contains(
        "objective 0 at one, and 0.5 at another", Tool.Pipe("""{"kind": "qp", "Q": [[-1]], "c": [1], "lower": [0]}""", "diagnose", "-").Out);

    [Fact]
    public void Out_of_time_it_says_what_is_unsettled()
    {
        var run = Tool.Run("diagnose", Conflict, "--time-limit", "1e-9");
        Assert.Equal(3, run.Status);
        Assert.Contains("Unsettled, for lack of time or for the problem's size: whether there is a solution.", run.Out);
    }

    [Fact]
    public void Solve_points_to_it_only_where_there_is_no_solution()
    {
        Assert.Contains("'lineal diagnose'", Tool.Run("solve", Conflict).Out);
        Assert.DoesNotContain("diagnose", Tool.Run("solve", Tool.Example).Out);
    }

    [PosixFact]
    public void A_finding_carries_the_short_form_in_every_report()
    {
        const string Fails = """while read -r line; do id=${line#*: }; echo "{\"id\": ${id%%,*}, \"status\": \"failed\"}"; done""";
        const string Special =
            "the solution is not unique: z[0] can move; it is degenerate, that is, not strictly complementary: lower[0] is active with a zero multiplier";
        var problem = scratch.Write("flat.json", """{"kind": "lcp", "M": [[0]], "q": [0]}""");
        Assert.Contains($"  special   {Special}", Tool.Run("crosscheck", problem, "--solver", Fails, "--out", scratch.Folder).Out);
        Assert.All(["report.json", "report.html", "report.xml", "gave-up-case-0/finding.md"], name => Assert.Contains(Special, File.ReadAllText(scratch.PathOf(name))));
        Assert.Contains(Special, Tool.Run("report", scratch.PathOf("report.json"), "--out", scratch.PathOf("again")).Out);
    }
}
