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

    [Fact]
    public void A_finding_and_its_campaign_of_format_1_still_open()
    {
        using var scratch = new Scratch();
        var (before, after) = (
            JsonNode.Parse(File.ReadAllText(Saved("campaign.json")))!.AsObject(),
            Tool.Run("report", Saved("campaign.json"), "--json", "--out", scratch.Folder).Json);
        Assert.All(before, member => Assert.True(JsonNode.DeepEquals(member.Value, after[member.Key]), member.Key));
        Assert.Equal("wrong-solution", (string?)Tool.Run("grade", Saved("solved.json"), Saved("reply.json"), "--json").Json["verdict"]);
    }

    private static string Saved(string name) => Repository.PathOf($"tests/Cli/Saved/format-1/{name}");
}
