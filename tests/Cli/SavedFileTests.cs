using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

/// <summary>What a release saved must open, whole, in every later one. The files in Saved are never edited: a new format gets a new folder.</summary>
public class SavedFileTests
{
    [Theory]
    [InlineData("solved")]
    [InlineData("no-solution")]
    [InlineData("cases")]
    [InlineData("witness")]
    public void A_problem_and_its_answer_of_format_1_still_check(string name) =>
        Assert.Equal(0, Tool.Run("check", Saved($"{name}.json"), Saved($"{name}.answer.json")).Status);

    [Theory]
    [InlineData("solved")]
    [InlineData("cases")]
    public void So_do_those_of_a_friction_problem(string name) =>
        Assert.Equal(0, Tool.Run("check", Saved($"{name}.json", "format-1-friction"), Saved($"{name}.answer.json", "format-1-friction")).Status);

    [Theory]
    [InlineData("format-1-friction", "problem.json")]
    [InlineData("format-1", "solved.json")]
    [InlineData("format-1-baseline", "problem.json")]
    [InlineData("format-1-baseline", "request.json")]
    [InlineData("format-1-conditioning", "problem.json")]
    [InlineData("format-1-errors", "problem.json")]
    [InlineData("format-1-sequences", "problem.json")]
    [InlineData("format-1-sequences", "request.json")]
    [InlineData("format-1-version", "problem.json")]
    public void A_finding_and_its_campaign_of_format_1_still_open(string folder, string problem)
    {
        using var scratch = new Scratch();
        var (before, after) = (
            JsonNode.Parse(File.ReadAllText(Saved("campaign.json", folder)))!.AsObject(),
            Tool.Run("report", Saved("campaign.json", folder), "--json", "--out", scratch.Folder).Json);
        Assert.All(before, member => Assert.True(JsonNode.DeepEquals(member.Value, after[member.Key]), member.Key));
        Assert.Equal("wrong-solution", (string?)Tool.Run("grade", Saved(problem, folder), Saved("reply.json", folder), "--json").Json["verdict"]);
    }

    [Fact]
    public void A_captured_call_and_a_piece_of_solutions_still_open()
    {
        var call = Tool.Run("grade", Saved("call.json", "format-1-version"), Saved("call.reply.json", "format-1-version"), "--json");
        Assert.Equal(("wrong-solution", "1"), ((string?)call.Json["verdict"], (string?)call.Json["answer"]!["z"]![0]));
        Assert.Equal(0, Tool.Run("check", Saved("piece.json", "format-1-version"), Saved("piece.answer.json", "format-1-version")).Status);
    }

    [Fact]
    public void An_answer_that_was_too_long_keeps_its_length()
    {
        var text = File.ReadAllText(Saved("too-long.answer.json", "format-1-length")).TrimEnd();
        Assert.Equal(text, Formats.AnswerWriter.ToJson(Formats.AnswerReader.Parse(text)));
    }

    [PosixFact]
    public void A_campaign_of_format_1_serves_as_a_baseline()
    {
        using var scratch = new Scratch();
        const string Fails = """while read -r line; do id=${line#*: }; echo "{\"id\": ${id%%,*}, \"status\": \"failed\"}"; done""";
        var run = Tool.Run("crosscheck", Tool.Example, "--solver", Fails, "--baseline", Saved("campaign.json"), "--out", scratch.Folder, "--json");
        Assert.NotNull(run.Json["findings"]![0]!["standing"]);
    }

    private static string Saved(string name, string folder = "format-1") => Repository.PathOf($"tests/Cli/Saved/{folder}/{name}");
}
