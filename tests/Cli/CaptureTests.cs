using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

/// <summary>The grading of a log of calls. The tests of the Python package run the hooks that write one, in the real interpreters.</summary>
public sealed class CaptureTests : IDisposable
{
    /// <summary>By its lower triangle, the solution is (1, 1).</summary>
    private const string Problem = """{"form": "qpsolvers", "numbers": "binary64", "symmetrize": "lower", "P": [[2, 9], [1, 2]], "q": [-3, -3]}""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_reply_finds_its_own_call_and_only_what_does_not_agree_is_saved()
    {
        var run = Capture(["--json"], Call("a"), Call("b", solver: "other"), Reply("b", "[1, 2]"), Reply("a", "[1, 1]"));

        Assert.Equal(1, run.Status);
        Assert.Equal([("other", "wrong-solution"), ("qp", "agrees")], run.Lines.Select(line => ((string)line["solver"]!, (string)line["verdict"]!)));
        Assert.Equal(scratch.PathOf("found/wrong-solution-call-1"), Assert.Single(Directory.GetDirectories(scratch.PathOf("found"))));
        var again = Tool.Run("grade", (string)run.Lines[0]["file"]!, scratch.PathOf("found/wrong-solution-call-1/reply.json"), "--json").Json.AsObject();
        Assert.All(again.Where(field => field.Key != "file"), field => Assert.True(JsonNode.DeepEquals(field.Value, run.Lines[0][field.Key]), field.Key));
    }

    [Theory]
    [InlineData("1e-2", "", "agrees")]
    [InlineData("50", "", "agrees")]
    [InlineData("null", "", "wrong-solution")]
    [InlineData("0", "", "wrong-solution")]
    [InlineData("1e-2", "--tolerance=1e-7", "wrong-solution")]
    public void The_solvers_own_tolerance_counts_unless_one_is_given(string own, string flag, string verdict)
    {
        var run = Capture(flag == "" ? ["--json"] : ["--json", flag], Call("a", tolerance: own), Reply("a", "[1, 1.005]"));
        Assert.Equal(verdict, (string)run.Json["verdict"]!);
    }

    [Theory]
    [InlineData("""{"id": "a", "solver": "qp", "skipped": "it has cones"}""", "it has cones")]
    [InlineData("""{"id": "a", "solver": "qp", "problem": {"M": [[1]], "q": [1]}}""", "the script ended before the solver returned")]
    [InlineData("""{"id": "a", "solver": "qp", "prob""", "line 1 of the log of calls is damaged")]
    [InlineData("""{"id": "a", "reply": {"status": "failed"}}""", "line 1 of the log of calls is damaged")]
    [InlineData("[1]", "line 1 of the log of calls is damaged")]
    [InlineData("""{"solver": "qp", "problem": {"M": [["nan"]], "q": [1]}}""" + "\n" + """{"reply": {"status": "failed"}}""", "its problem cannot be read")]
    public void A_call_that_cannot_be_judged_is_counted_and_never_passes(string log, string why)
    {
        var run = Capture(["--json"], log);
        Assert.Equal((3, "skipped"), (run.Status, (string)run.Json["verdict"]!));
        Assert.Contains($"1 skipped: {why}", run.Error);
    }

    [Fact]
    public void The_summary_shows_a_fault_before_milder_verdicts_and_keeps_names_as_text()
    {
        string[] inaccurate = [Call("a"), Reply("a", "[1, 1.0001]")];
        var run = Capture(["--no-save"], [.. inaccurate, .. inaccurate, .. inaccurate, Call("b", solver: @"q\u001bp"), Reply("b", "[0, 0]")]);

        Assert.StartsWith(@"call 4, q\u001bp: wrong-solution", run.Out);
        Assert.Contains("4 solver calls: 1 fault\n  qp        3 inaccurate", run.Out);
        Assert.False(Directory.Exists(scratch.PathOf("found")));
    }

    [Theory]
    [InlineData("give either a script or --recorded")]
    [InlineData("there is no such script", "absent.py")]
    [InlineData("'--size' is no option of capture", "script.py", "--size", "3")]
    [InlineData("no-such-python cannot be run", "script.py", "--interpreter", "no-such-python")]
    public void Bad_usage_says_what_is_wrong(string message, params string[] words)
    {
        var run = Tool.Run(["capture", .. words]);
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Its_help_says_that_it_runs_the_file() => Assert.Contains("only command that runs a problem file", Tool.Run("capture", "--help").Out);

    private static string Call(string id, string solver = "qp", string tolerance = "null") =>
        $$"""{"id": "{{id}}", "solver": "{{solver}}", "tolerance": {{tolerance}}, "problem": {{Problem}}}""";

    private static string Reply(string id, string x) => $$"""{"id": "{{id}}", "reply": {"status": "solved", "x": {{x}} } }""";

    private Tool Capture(string[] flags, params string[] log)
    {
        File.WriteAllText(scratch.PathOf("calls.jsonl"), string.Concat(log.Select(line => line + "\n")));
        return Tool.Run(["capture", "--recorded", scratch.PathOf("calls.jsonl"), "--out", scratch.PathOf("found"), .. flags]);
    }
}
