using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

/// <summary>What the commands say of problems that are convex only up to rounding, and that <c>check</c> refuses each forgery of it.</summary>
public class RoundingTests
{
    [Fact]
    public void Solve_gives_the_nearby_answer_and_stays_undecided()
    {
        var run = Tool.Run("solve", Saved("nearby.json"));
        Assert.Equal(3, run.Status);
        Assert.Contains("outside the class: undecided. Q is convex up to rounding. With its diagonal raised", run.Out);
        Assert.DoesNotContain("witness", run.Out);
        Assert.DoesNotContain("--engine auto", run.Out);
    }

    [Fact]
    public void Diagnose_gives_the_gap_and_names_equalities_that_are_dependent_up_to_rounding()
    {
        Assert.Contains("Q is convex up to rounding, and no point is better by more than ", Tool.Run("diagnose", Saved("gap.json")).Out);

        const string Redundant = """{"kind": "qp", "numbers": "binary64", "c": [0, 0], "H": [[1, 3], [0.1, 0.3]], "h": [1, 0.1]}""";
        Assert.Contains("Its equalities are dependent up to rounding", Tool.Pipe(Redundant, "diagnose", "-").Out);
        Assert.Single(Tool.Pipe(Redundant, "diagnose", "-", "--json").Json["nearlyDependent"]!.AsArray());
    }

    [Theory]
    [InlineData("nearby")]
    [InlineData("gap")]
    public void A_saved_answer_checks_and_is_written_back_as_it_was(string name)
    {
        var (file, text) = (Formats.ProblemReader.Read(Saved($"{name}.json")), File.ReadAllText(Saved($"{name}.answer.json")).TrimEnd());
        Assert.Equal(0, Tool.Run("check", Saved($"{name}.json"), Saved($"{name}.answer.json")).Status);
        Assert.Equal(text, Formats.AnswerWriter.ToJson(Formats.AnswerReader.Parse(text, file), file));
    }

    [Theory]
    [InlineData("nearby", "nearby.change.diagonal.0", "1/1000000", "rounding")]
    [InlineData("nearby", "nearby.z.0", "7", "stationarity")]
    [InlineData("nearby", "nearby.objective", "0", "objective")]
    [InlineData("nearby", "nearby.convex", "false", "does not follow")]
    [InlineData("nearby", "nearby.status", "outside-class", "status must be solved or no-solution")]
    [InlineData("nearby", "nearby.change.a", "1", "change has no key 'a'")]
    [InlineData("nearby", "nearby.nearby", "1", "has no key 'nearby'")]
    [InlineData("nearby", "status", "solved", "has no key 'witness'")]
    [InlineData("gap", "convexUpToRounding.gap", "1e-13", "the stated gap is below")]
    [InlineData("gap", "convexUpToRounding.cuts.0.B.0", "-1", "in a cut")]
    [InlineData("gap", "convexUpToRounding.change.diagonal.0", "0", "the changed matrix is not positive semidefinite")]
    [InlineData("gap", "outcome", "optimal", "does not follow")]
    public void A_forgery_is_refused(string name, string path, string value, string message)
    {
        var (answer, keys) = (JsonNode.Parse(File.ReadAllText(Saved($"{name}.answer.json")))!, path.Split('.'));
        var owner = keys[..^1].Aggregate(answer, (node, key) => (int.TryParse(key, out var k) ? node[k] : node[key])!);
        _ = int.TryParse(keys[^1], out var last) ? owner[last] = value : owner[keys[^1]] = value;
        var run = Tool.Pipe(answer.ToJsonString(), "check", Saved($"{name}.json"), "-");
        Assert.InRange(run.Status, 1, 2);
        Assert.Contains(message, run.Out + run.Error);
    }

    [Theory]
    [InlineData(1, 0, "valid: it proves \"solved\" for a monotone problem within rounding, and nothing of the given one")]
    [InlineData(-1, 1, "the changed matrix is not positive semidefinite")]
    public void A_nearby_answer_alone_is_valid_only_if_its_problem_is_monotone(int entry, int status, string message)
    {
        using var scratch = new Scratch();
        var problem = Path.Combine(scratch.Folder, "problem.json");
        File.WriteAllText(problem, $$"""{"kind": "lcp", "M": [[{{entry}}]], "q": [0]}""");
        var run = Tool.Pipe("""{"status": "time-limit", "nearby": {"change": {"diagonal": ["0"]}, "status": "solved", "z": ["0"]}}""", "check", problem, "-");
        Assert.Equal(status, run.Status);
        Assert.Contains(message, run.Out);
    }

    private static string Saved(string name) => Repository.PathOf($"tests/Cli/Saved/format-1-rounding/{name}");
}
