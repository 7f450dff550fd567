using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

public sealed class FrictionCommandTests : IDisposable
{
    private static readonly string Step = Repository.PathOf("examples/step.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Solve_shows_what_each_contact_does_and_check_holds_it_to_that()
    {
        Assert.Contains("contacts: 2 sliding", Tool.Run("solve", Step).Out);
        var answer = Tool.Run("solve", Step, "--json").Json;
        Assert.Equal("""{"normal":2,"friction":[3],"state":"sliding"}""", answer["contacts"]![1]!.ToJsonString());
        Assert.Equal(0, Check(answer).Status);
        answer["contacts"]![1]!["state"] = "sticking";
        Assert.Contains("this contact is sliding", Check(answer).Error);
        answer["contacts"]![1]!["normal"] = 3;
        Assert.Contains("has the normal 2", Check(answer).Error);
        answer["contacts"]!.AsArray().RemoveAt(1);
        Assert.Contains("the problem has 2", Check(answer).Error);
    }

    [Fact]
    public void The_split_is_the_first_stage_that_is_explained()
    {
        Assert.Contains("Friction: split each force as p − m", Tool.Run("solve", Step, "--explain").Out);
        var answer = Tool.Run("solve", Step, "--explain", "--json").Json;
        Assert.Equal(("friction", 0), ((string?)answer["stages"]![0]!["stage"], Check(answer).Status));

        var paradox = Tool.Pipe(Formats.ProblemWriter.ToJson(Planar([[1, 2], [0, 0]], [1, -1], 1)), "solve", "-", "--explain").Out;
        Assert.Contains("The cases are searched instead", paradox);
        Assert.Contains("no solution, by", paradox);
    }

    [Fact]
    public void The_other_commands_take_it_too()
    {
        Assert.Contains("once its friction is split, copositive, and not plus", Tool.Run("classify", Step).Out);
        Assert.Contains("(* (/ 1 2) z2)", Tool.Run("convert", Step, "--to", "smt2").Out);
        Assert.Contains("without friction", Tool.Run("convert", Step, "--to", "lcp").Error);
        Assert.Equal(0, Tool.Run("verify", Step).Status);
        Assert.All(
            [Tool.Run("generate", "--kind", "friction"), Tool.Run("generate", "--family", "wedge"), Tool.Run("generate", "--only", "planar-contacts")],
            run => Assert.Equal("friction", (string?)run.Json["kind"]));
    }

    [Fact]
    public void The_guide_shows_what_the_commands_print()
    {
        var shown = File.ReadAllText(Repository.PathOf("docs/friction.md")).Split("```console\n").Skip(1).SelectMany(block => block.Split("```")[0].Split("$ ").Skip(1)).ToList();
        Assert.Equal(3, shown.Count);
        Assert.All(shown.Select(step => step.Split('\n', StringSplitOptions.RemoveEmptyEntries)), lines =>
        {
            var words = lines[0].Split("lineal ")[1].Replace("examples/step.json", "\0", StringComparison.Ordinal).Split(' ').Select(word => word == "\0" ? Step : word);
            var printed = Tool.Pipe(lines[0].Split('\'').ElementAtOrDefault(1) ?? "", [.. words]).Out;
            Assert.All(lines.Skip(1), line => Assert.Contains(line, printed));
        });
    }

    [Fact]
    public void A_promise_without_friction_is_pointed_out() =>
        Assert.Contains("changes nothing", Tool.Pipe("[-2, 1]", "grade", Tool.Example, "-", "--promise", "frozen-bounds").Error);

    [Fact]
    public void Init_sets_a_campaign_to_friction()
    {
        Assert.Equal(0, Tool.Run("init", scratch.Folder, "--kind", "friction").Status);
        Assert.Contains("--form ode\n--kind friction\n", File.ReadAllText(scratch.PathOf("lineal.settings")));
        Assert.Contains("only the form ode", Tool.Run("init", scratch.PathOf("other"), "--kind", "friction", "--form", "lcp").Error);
    }

    private static Tool Check(JsonNode answer) => Tool.Pipe(answer.ToJsonString(), "check", Step, "-");
}
