namespace Lineal.Cli.Tests;

public sealed class SolveAndCheckTests : IDisposable
{
    private const string Outside = """{"kind":"lcp","M":[[0,1],[0,1]],"q":[-1,0]}""";
    private const string Concave = """{"kind":"qp","Q":[[-2]],"c":[0],"lower":[0],"upper":[1]}""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_example_is_explained_stage_by_stage()
    {
        var run = Tool.Run("solve", Tool.Example, "--explain");
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Matches(
            @"(?s)\|δ\| = 1.*Lemma 2\.5.*\|α\| = 0, \|β\| = 1.*3\.2.*Lemma 3\.3.*Theorem 3\.4.*H = \[ 1 \].*Theorem 3\.5.*solved\n  z\[0\]  = -2\n  z\[1\]  = 1\n$",
            run.Out);
    }

    [Fact]
    public void Values_are_fractions_with_a_decimal_and_long_ones_are_shortened() => Assert.Matches(
        @"z\[0\]  = 1/3 +≈ 0\.3333333333\n  z\[1\]  = 1/70000000…0000\[41 digits\]  ≈ 1\.428571429e-41",
        Tool.Pipe("""{"kind":"lcp","M":[[3,0],[0,7e40]],"q":[-1,-1]}""", "solve", "-").Out);

    [Theory]
    [InlineData("-2 1.0000001", 0, "")]
    [InlineData("""{"status": "solved", "z": [5, 5]}""", 0, "")]
    [InlineData("1 2 3", 2, "it has 3 entries")]
    [InlineData("1 nan", 2, "z[1]: a hint must be finite")]
    [InlineData("""{"status": "failed"}""", 2, "a hint needs a point")]
    public void A_hint_is_a_reply_or_a_bare_vector(string hint, int status, string error)
    {
        var run = Tool.Run("solve", Tool.Example, "--hint", scratch.Write("hint.txt", hint));
        Assert.Equal(status, run.Status);
        Assert.Contains(error, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hint_may_come_on_standard_input_if_the_problem_does_not()
    {
        Assert.Equal(0, Tool.Pipe("-2 1", "solve", Tool.Example, Tool.Example, "--hint", "-").Status);
        Assert.Contains("only once", Tool.Pipe("-2 1", "solve", "-", "--hint", "-").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void One_bad_file_does_not_stop_the_others()
    {
        var bad = scratch.Write("bad.json", "{\"kind\": \"lcp\",\n\"M\": 1, \"q\": []}");
        var run = Tool.Run("solve", "--json", Tool.Example, bad, scratch.Write("outside.json", Outside));
        Assert.Equal(["solved", "error", "no-solution"], run.Lines.Select(line => (string?)line["status"]));
        Assert.Equal(
            (2, bad, $"{bad}: line 2, column 6: M must be a list, in square brackets"),
            (run.Status, (string?)run.Lines[1]["file"], (string?)run.Lines[1]["message"]));
    }

    [Fact]
    public void The_reference_stops_outside_the_class_and_time_may_run_out()
    {
        var (outside, late) = (
            Tool.Pipe(Outside, "solve", "-", "--json", "--engine", "reference"),
            Tool.Run("solve", Tool.Example, "--json", "--time-limit", "1e-9"));
        Assert.Equal(
            (3, "outside-class", 3, "time-limit"),
            (outside.Status, (string?)outside.Json["status"], late.Status, (string?)late.Json["status"]));
        Assert.Equal(3, Tool.Pipe(late.Out, "check", Tool.Example, "-").Status);
    }

    [Theory]
    [InlineData("""{"kind":"qp","c":[1],"lower":[0]}""", "solved: optimal")]
    [InlineData("""{"kind":"qp","c":[1]}""", "no solution: unbounded")]
    [InlineData("""{"kind":"qp","c":[1],"lower":[1],"upper":[0]}""", "no solution: infeasible")]
    [InlineData(Concave, "solved: a stationary point")]
    [InlineData("NAME\nROWS\n N c\n G floor\nCOLUMNS\n wi\edth c 1 floor 2\nRHS\n r floor 1\nENDATA", "wi\\u001bdth")]
    public void A_program_is_answered_in_its_own_words(string text, string words) => Assert.Contains(words, Tool.Pipe(text, "solve", "-").Out);

    [Fact]
    public void The_two_readings_of_a_number_can_differ_in_solvability()
    {
        const string Sum = """{"kind":"qp","c":[0,0],"H":[[1,0],[0,1],[1,1]],"h":[0.1,0.2,0.3]}""";
        Assert.Equal("solved", (string?)Tool.Pipe(Sum, "solve", "-", "--json").Json["status"]);
        Assert.Equal("no-solution", (string?)Tool.Pipe(Sum, "solve", "-", "--json", "--numbers", "binary64").Json["status"]);
    }

    [Fact]
    public void Loose_files_are_solved_and_checked()
    {
        string[] loose = ["--matrix", scratch.Write("M.csv", "2,1\n1,2"), "--vector", scratch.Write("q.txt", "-5\n-6")];
        var run = Tool.Run(["solve", "--json", .. loose]);
        Assert.Equal("""["4/3","7/3"]""", run.Json["z"]!.ToJsonString());
        Assert.Equal(0, Tool.Pipe(run.Out, ["check", .. loose, "-"]).Status);
    }

    [Fact]
    public void Check_names_the_condition_that_fails()
    {
        Assert.Equal(
            0,
            Tool.Pipe("""{ "format": 1, "status": "solved", "z": ["-2", "1"], "multipliers": { "B": ["0"] } }""", "check", Tool.Example, "-").Status);
        var run = Tool.Pipe("""{"status":"solved","z":["-2","2"]}""", "check", Tool.Example, "-", "--json");
        Assert.Equal((1, "invalid", "stationarity"), (run.Status, (string?)run.Json["status"], (string?)run.Json["failures"]![0]!["condition"]));
    }

    [Fact]
    public void Check_does_not_take_convexity_on_trust()
    {
        var run = Tool.Pipe("""{"status":"solved","z":["0"],"convex":true}""", "check", scratch.Write("concave.json", Concave), "-");
        Assert.Equal(1, run.Status);
        Assert.Contains("convexity: Q is not positive semidefinite", run.Out);
    }

    [Fact]
    public void Classify_gives_the_class_and_a_witness()
    {
        var lines = Tool.Pipe(Outside, "classify", "--json", Tool.Example, "-").Lines;
        Assert.Equal(
            ("copositive-plus", "copositive", """["1","0"]"""),
            ((string?)lines[0]["class"], (string?)lines[1]["class"], lines[1]["witness"]!.ToJsonString()));
    }

    [Fact]
    public void Convert_round_trips_or_says_why_not()
    {
        var mps = Tool.Pipe(Concave, "convert", "-", "--to", "mps").Out;
        Assert.Equal(Tool.Pipe(Concave, "convert", "-", "--to", "json").Out, Tool.Pipe(mps, "convert", "-", "--to", "json").Out);
        Assert.EndsWith("(check-sat)\n", Tool.Run("convert", Tool.Example, "--to", "smt2").Out);
        Assert.Equal((2, ""), Tool.Pipe("""{"kind":"qp","c":["1/3"]}""", "convert", "-", "--to", "mps") is var run ? (run.Status, run.Out) : default);
    }

    [Theory]
    [InlineData("solve", "give a problem file")]
    [InlineData("solve --fast x", "'--fast' is neither an option")]
    [InlineData("solve x --engine quick", "--engine must be one of auto, reference")]
    [InlineData("solve x --time-limit NaN", "a positive number of seconds")]
    [InlineData("solve x --time-limit", "--time-limit")]
    [InlineData("solve - -", "only once")]
    [InlineData("solve --matrix x", "need --vector")]
    [InlineData("solve x --kind qp", "states its own kind")]
    [InlineData("check x", "and then an answer")]
    [InlineData("convert x", "--to")]
    [InlineData("generate --family skew --kind qp", "No problem of these families")]
    [InlineData("generate --family nope", "--family must be one of")]
    [InlineData("verify x --cases 5", "cannot go with files")]
    [InlineData("crosscheck --solver x --shard 5/4", "i from 1 to n")]
    [InlineData("grade x y --tolerance 0", "between 0 and 1")]
    [InlineData("prove", "prove")]
    public void Bad_usage_is_one_line_and_status_2(string line, string cause)
    {
        var run = Tool.Run(line.Split(' '));
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, Assert.Single(run.Error.TrimEnd().Split('\n')));
    }
}
