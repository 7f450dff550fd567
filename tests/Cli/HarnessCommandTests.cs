using System.Xml.Linq;

namespace Lineal.Cli.Tests;

public sealed class HarnessCommandTests : IDisposable
{
    private const string AlwaysFails =
        """while read -r line; do id=${line#*: }; echo "{\"id\": ${id%%,*}, \"status\": \"failed\", \"message\": \"it's no use\"}"; done""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Generate_repeats_itself_and_replaces_nothing_else()
    {
        string[] generate = ["generate", "--count", "3", "--family", "skew", "--size", "4", "--seed", "-5", "--out", scratch.Folder];
        var first = Tool.Run(generate);
        Assert.Equal(first, Tool.Run(generate));
        Tool.Run([.. generate, "--kind", "lcp", "--solvability", "unsolvable"]);
        Assert.Equal(6, Directory.GetFiles(scratch.Folder).Length);
        Assert.Equal(0, Tool.Run(["verify", .. first.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)]).Status);
    }

    [Fact]
    public void Verify_accounts_for_every_case_under_every_law()
    {
        var run = Tool.Run("verify", "--cases", "20", "--seed", "3", "--json");
        Assert.Equal((0, 20), (run.Status, (int)run.Json["cases"]!));
        Assert.All(run.Json["laws"]!.AsArray(), law =>
            Assert.Equal(20, (int)law!["held"]! + (int)law["failed"]! + (int)law["undecided"]! + (int)law["skipped"]! + (int)law["notApplicable"]!));
    }

    [Fact]
    public void The_shards_of_verify_add_up_to_the_whole_and_each_writes_JUnit()
    {
        Tool Verify(string shard) => Tool.Run("verify", "--cases", "5", "--size", "3", "--shard", shard, "--junit", scratch.PathOf("new/laws.xml"), "--json");
        int[] Held(Tool run) => [.. run.Json["laws"]!.AsArray().Select(law => (int)law!["held"]!)];
        var (whole, first, second) = (Verify("1/1"), Verify("1/2"), Verify("2/2"));

        Assert.Equal((3, 2), ((int)first.Json["cases"]!, (int)second.Json["cases"]!));
        Assert.Equal(Held(whole), Held(first).Zip(Held(second), (one, other) => one + other));
        var tests = XDocument.Load(scratch.PathOf("new/laws.xml")).Descendants("testcase");
        Assert.Equal(Held(second).Select(held => held == 0), tests.Select(test => test.Element("skipped") is not null));
    }

    [Fact]
    public void A_shard_of_verify_that_has_no_case_does_not_pass() => Assert.Equal(3, Tool.Run("verify", Tool.Example, "--shard", "2/2").Status);

    [Theory]
    [InlineData("[-2, 1.0000001]", "", 0, "agrees")]
    [InlineData("[-2, 1.0001]", "", 0, "inaccurate")]
    [InlineData("[-2, 1.0001]", "--strict", 1, "inaccurate")]
    [InlineData("[-2, 1.0001]", "--tolerance 1e-3", 0, "agrees")]
    [InlineData("[NaN, 1]", "", 1, "wrong-solution")]
    [InlineData("[5, 5]", "--allow wrong-solution", 0, "wrong-solution")]
    public void Grade_gives_a_verdict_and_a_status(string z, string options, int status, string verdict)
    {
        var run = Tool.Pipe(
            $$"""{"status": "solved", "z": {{z}}}""",
            ["grade", Tool.Example, "-", "--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal((status, verdict, z.Contains('N')), (run.Status, (string?)run.Json["verdict"], run.Json["residual"] is null));
    }

    [PosixFact]
    public void A_campaign_saves_its_reports_and_a_finding_that_replays()
    {
        var run = Tool.Run("crosscheck", "--solver", AlwaysFails, "--cases", "30", "--out", scratch.Folder, "--json");
        var finding = Assert.Single(run.Json["findings"]!.AsArray())!;
        Assert.Equal((1, 30, "gave-up", 1), (run.Status, (int)run.Json["cases"]!, (string?)finding["verdict"], (int)finding["variables"]!));
        Assert.NotEmpty(XDocument.Load(scratch.PathOf("report.xml")).Descendants("failure"));
        Assert.Contains("gave-up", File.ReadAllText(scratch.PathOf("report.html")));

        // The shell must split the replay command back into the same words.
        using var shell = System.Diagnostics.Process.Start(
            new System.Diagnostics.ProcessStartInfo("sh", ["-c", $"printf '%s\\n' {finding["replay"]}"]) { RedirectStandardOutput = true })!;
        var words = shell.StandardOutput.ReadToEnd().TrimEnd().Split('\n');
        Assert.Equal(["lineal", "crosscheck", (string)finding["file"]!, "--solver", AlwaysFails], words);
        Assert.Equal(1, Tool.Run([.. words[1..], "--out", scratch.Folder]).Status);
        Assert.Equal(0, Tool.Run([.. words[1..], "--out", scratch.Folder, "--allow", "gave-up"]).Status);
    }

    [PosixFact]
    public void Report_merges_all_the_shards_of_one_campaign_and_nothing_less()
    {
        Tool Shard(string part, string folder, string seed = "1") => Tool.Run(
            "crosscheck",
            "--solver",
            AlwaysFails,
            "--cases",
            "21",
            "--seed",
            seed,
            "--shard",
            part,
            "--out",
            scratch.PathOf(folder),
            "--json");
        Tool Merge(params string[] folders) => Tool.Run(["report", .. folders.Select(scratch.PathOf), "--out", scratch.PathOf("merged"), "--json"]);
        var whole = Shard("1/1", "whole");
        Array.ForEach([("1/2", "a", "1"), ("2/2", "b", "1"), ("2/2", "again", "1"), ("2/2", "other", "2")], part =>
            Shard(part.Item1, part.Item2, part.Item3));
        Assert.Equal((1, whole.Json["verdicts"]!.ToJsonString()), (Merge("a", "b").Status, Merge("a", "b").Json["verdicts"]!.ToJsonString()));
        Assert.Contains("Missing: shard 2/2", Merge("a").Error);
        Assert.Contains("shard 2/2 is in", Merge("a", "b", "again").Error);
        Assert.Contains("not of the same campaign", Merge("a", "other").Error);
    }

    [PosixFact]
    public void Neither_an_unread_file_nor_a_stale_report_passes_for_a_clean_run()
    {
        string[] crosscheck =
        [
            "crosscheck",
            scratch.Write("bad.json", "{"),
            Tool.Example,
            "--solver",
            AlwaysFails,
            "--allow",
            "gave-up",
            "--out",
            scratch.Folder,
        ];
        string[] report = ["report", scratch.Folder, "--out", scratch.PathOf("merged")];
        Assert.Equal((2, 3), (Tool.Run(crosscheck).Status, Tool.Run(report).Status));
        Assert.Equal((2, 2), (Tool.Run(crosscheck).Status, Tool.Run(report).Status));
    }

    [PosixFact]
    public void A_command_that_cannot_start_is_a_usage_error()
    {
        var run = Tool.Run("crosscheck", "--solver", "echo broken import >&2; exit 1", "--out", scratch.Folder);
        Assert.Equal(
            (2, true, 0),
            (run.Status, run.Error.Contains("broken import", StringComparison.Ordinal), Directory.GetFileSystemEntries(scratch.Folder).Length));
    }
}
