using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

/// <summary>What the command says of rows, shapes, multipliers and promises. The solvers are shell loops with one fixed reply.</summary>
public sealed class RowAndDualTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PosixFact]
    public void A_files_crossed_row_reaches_the_solver_and_shrinks_as_one_row()
    {
        var problem = Write("""{ "P": [[1, 0], [0, 1]], "q": [0, 0], "A": [[1, 1], [1, 0], [0, 1]], "l": [null, 2, -4], "u": [9, 1, 4] }""");
        const string OnlyThoseRows = """case $line in *'"l": [null, 2, -4], "u": [9, 1, 4]'* | *'"l": ['[1-9]*) status=solved;; *) status=skipped;; esac""";
        var solver = Replying(OnlyThoseRows, """\"x\": [1, 0]""");
        var finding = Crosscheck(problem, "--solver", solver, "--form", "osqp", "--json").Json["findings"]![0]!;
        var request = JsonNode.Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName((string)finding["file"]!)!, "request.json")))!;
        Assert.Equal(("missed-no-solution", 1), ((string?)finding["verdict"], request["A"]!.AsArray().Count));
        Assert.Equal(1, Crosscheck((string)finding["file"]!, "--solver", solver, "--form", "osqp").Status);
    }

    [PosixFact]
    public void A_wrong_dual_is_a_finding_whose_files_grade_and_check()
    {
        var problem = Write("""{ "P": [[1]], "q": [-3], "A": [[1]], "l": [0], "u": [1] }""");
        var solver = Replying("status=solved", """\"x\": [1], \"dual\": {\"y\": [-2]}""");
        var finding = Crosscheck(problem, "--solver", solver, "--form", "osqp", "--json").Json["findings"]![0]!;
        var (file, folder) = ((string)finding["file"]!, Path.GetDirectoryName((string)finding["file"]!)!);
        Assert.Equal("the multipliers are wrong", (string?)finding["cause"]);
        Assert.Equal((string?)finding["why"], (string?)Tool.Run("grade", file, Path.Combine(folder, "reply.json"), "--json").Json["why"]);
        Assert.Equal(0, Tool.Run("check", file, Path.Combine(folder, "answer.json")).Status);
    }

    [PosixFact]
    public void An_older_adapters_multipliers_are_not_held_against_it_on_a_two_sided_row()
    {
        var problem = Write("""{ "P": [[1]], "q": [-3], "A": [[1]], "l": [0], "u": [1] }""");
        var run = Crosscheck(problem, "--solver", Replying("status=solved", """\"x\": [1], \"multipliers\": {\"B\": [-2]}"""), "--form", "osqp");
        Assert.Equal(0, run.Status);
        Assert.Contains("were not judged", run.Out);
    }

    [PosixTheory]
    [InlineData("", "no reply stated multipliers or an objective")]
    [InlineData(""", \"objective\": -4.5""", "no reply stated multipliers, so")]
    [InlineData(""", \"dual\": {\"lower\": [0]}""", "no reply stated an objective")]
    [InlineData(""", \"objectve\": 1""", "a key is not known")]
    public void The_summary_says_what_was_not_stated(string members, string note) => Assert.Contains(
        note, Crosscheck(Write("""{ "kind": "qp", "Q": [[1]], "c": [-3] }"""), "--solver", Replying("status=solved", $"""\"x\": [3]{members}""")).Out);

    [PosixTheory]
    [InlineData(
        "--form osqp", "many more rows than variables, Gaussian data, sparse matrices, up to 60 variables, rows with upper, two-sided or crossed limits.")]
    [InlineData("--form lcp --shapes sparse", "Gaussian data, up to 60 variables.")]
    [InlineData("--form osqp --shapes all", null)]
    [InlineData("--kind friction", null)]
    public void A_run_says_in_one_line_which_shapes_it_leaves_out(string options, string? shapes)
    {
        var output = Crosscheck(["--solver", Replying("status=skipped"), "--cases", "2", .. options.Split(' ')]).Out;
        Assert.Equal(shapes is null ? [] : [$"  note: left out: {shapes} --shapes all has them"], output.Split('\n').Where(line => line.Contains("--shapes")));
    }

    [PosixFact]
    public void The_promise_to_detect_no_solution_is_in_the_replay()
    {
        string[] command = [Write("""{ "M": [[0]], "q": [-1] }"""), "--solver", Replying("status=failed")];
        var run = Crosscheck([.. command, "--promise", "detects-no-solution"]);
        Assert.Equal((0, 1), (Crosscheck(command).Status, run.Status));
        Assert.Contains("gave-up (there is no solution)", run.Out);
        Assert.Contains("--promise detects-no-solution", run.Out);
    }

    [PosixFact]
    public void A_file_can_be_the_start_of_a_sequence()
    {
        var solver = Replying("status=failed");
        var run = Crosscheck(Write("""{ "M": [[2]], "q": [-1] }"""), "--solver", solver, "--sequences", "--allow", "gave-up", "--json");
        Assert.InRange((int)run.Json["updates"]!, 1, 5);
    }

    private static string Replying(string setStatus, string members = """\"message\": \"\" """) =>
        $$"""while read -r line; do id=${line#*: }; {{setStatus}}; echo "{\"id\": ${id%%,*}, \"status\": \"$status\", {{members}}}"; done""";

    private string Write(string problem)
    {
        var path = Path.Combine(scratch.Folder, "problem.json");
        File.WriteAllText(path, problem);
        return path;
    }

    private Tool Crosscheck(params string[] args) => Tool.Run(["crosscheck", .. args, "--out", Path.Combine(scratch.Folder, "out")]);
}
