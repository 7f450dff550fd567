using System.Text.Json.Nodes;
using Lineal.Formats;

namespace Lineal.Cli.Tests;

/// <summary>The files that a campaign reads and leaves: its settings, its findings and its shards.</summary>
public sealed class CampaignFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Log => scratch.PathOf("requests");

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [PosixTheory]
    [InlineData("qpsolvers", "P q")]
    [InlineData("osqp", "P q")]
    [InlineData("quadprog", "G a")]
    [InlineData("matlab", "H f")]
    [InlineData("scipy", "c")]
    [InlineData("ode", "A b lo hi")]
    [InlineData("lcp", "M q")]
    public void A_finding_holds_the_very_request_in_the_solvers_form(string form, string names)
    {
        var run = Tool.Run("crosscheck", "--solver", Replying("failed"), "--form", form, "--cases", "12", "--shrink-budget", "20", "--out", Out, "--json");
        var folder = Path.GetDirectoryName((string)run.Json["findings"]![0]!["file"]!)!;
        var request = File.ReadAllText(Path.Combine(folder, "request.json")).TrimEnd('\n');

        Assert.Contains(request, File.ReadAllLines(Log));
        Assert.All(names.Split(' '), name => Assert.NotNull(JsonNode.Parse(request)![name]));
        Assert.Contains($"--form {form}", File.ReadAllText(Path.Combine(folder, "replay.sh")));

        // The report's literals are the problem, to the bit.
        var doubles = new ReadOptions { Numbers = NumberReading.Binary64, Form = Enum.Parse<ProblemForm>(form, ignoreCase: true) };
        var literals = File.ReadAllText(Path.Combine(folder, "finding.md")).Split("```")[1];
        Assert.Equal(ProblemReader.Read(Path.Combine(folder, "problem.json")).Problem, ProblemReader.Parse(literals, doubles).Problem);
    }

    [PosixTheory]
    [InlineData("python", "python")]
    [InlineData("cpp", "cpp")]
    [InlineData("javascript", "javascript")]
    [InlineData("julia", "julia")]
    [InlineData("octave", "matlab")]
    [InlineData("csharp", "csharp")]
    [InlineData("r", "r")]
    public void The_code_is_in_the_chosen_language_and_reads_back_in_spite_of_its_check(string language, string tag)
    {
        var file = scratch.Write("qp.json", """{"kind": "qp", "Q": [[2, 1], [1, 3]], "c": [1, -4], "B": [[1, 1]], "b": [0.5], "lower": [null, 0]}""");
        var code = Report(file, "--solver", Replying("failed"), "--form", "qpsolvers", "--language", language).Split("```")[1];

        Assert.StartsWith($"{tag}\n", code);
        Assert.Contains("check", code, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(ProblemReader.Read(file).Problem with { Name = null }, ProblemReader.Parse(code, new() { Form = ProblemForm.Qpsolvers }).Problem);
    }

    [PosixFact]
    public void Every_report_has_the_one_version()
    {
        var version = CiJob.Version;
        Tool.Run("crosscheck", Tool.Example, "--solver", Replying("failed"), "--shrink-budget", "0", "--out", Out);

        Assert.Contains($"<Version>{version}</Version>", File.ReadAllText(Repository.PathOf("src/Directory.Build.props")));
        Assert.All(
            ["report.json", "report.html", "report.xml", "finding.md"],
            name => Assert.Contains(version, File.ReadAllText(Assert.Single(Directory.GetFiles(Out, name, SearchOption.AllDirectories)))));
    }

    [PosixFact]
    public void The_option_names_the_solver_before_its_replies_do()
    {
        var solver = Replying("failed\\\", \\\"solver\\\": \\\"Own 1.0");

        Assert.Contains("\nSolver: `Own 1.0`\n", Report(Tool.Example, "--solver", solver));
        Assert.Contains("\nSolver: `DAQP 0.7.2`\n", Report(Tool.Example, "--solver", solver, "--solver-name", "DAQP 0.7.2"));
        Assert.DoesNotContain("Solver:", Report(Tool.Example, "--solver", Replying("failed")));
    }

    [PosixFact]
    public void A_crash_has_the_name_from_another_reply_and_no_command_or_path()
    {
        var solver = Replying("failed\\\", \\\"solver\\\": \\\"Own 1.0", $"[ ${{id%%,*}} = {int.MaxValue} ] || {{ echo {Log}:12: no; exit 9; }}");

        var report = Report(Tool.Example, "--solver", solver);

        Assert.StartsWith("# Crashes on ", report);
        Assert.Contains("\nSolver: `Own 1.0`\n", report);
        Assert.Contains("\nrequests:12: no\n", report);
        Assert.DoesNotContain(scratch.Folder, report);
        Assert.DoesNotContain("while read", report);
    }

    [PosixFact]
    public void The_replay_script_is_executable_and_keeps_the_options_that_bear_on_the_verdict()
    {
        string[] options = ["--tolerance 0.001", "--timeout 20", "--strict", "--promise detects-no-solution", "--time-limit 30", "--only symmetric", "--allow crashed"];
        Tool.Run(["crosscheck", "--solver", Replying("failed"), "--cases", "3", "--hazard", "none", "--out", Out, .. options.SelectMany(option => option.Split(' '))]);
        var script = Directory.GetFiles(Out, "replay.sh", SearchOption.AllDirectories)[0];

        Assert.All(options, option => Assert.Contains(option.Replace("0.001", "1/1000", StringComparison.Ordinal), File.ReadAllText(script)));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(script).HasFlag(UnixFileMode.UserExecute));
    }

    [PosixFact]
    public void An_ill_conditioned_finding_is_allowed_in_the_run_and_not_in_its_replay()
    {
        var problem = scratch.Write("scaled.json", """{ "format": 1, "kind": "lcp", "M": [[1e9]], "q": [-1] }""");
        var (allowed, plain) = (Run("--allow", "ill-conditioned"), Run());

        Assert.Equal((0, 1, "ill"), (allowed.Status, plain.Status, (string?)allowed.Json["findings"]![0]!["conditioning"]));
        Assert.DoesNotContain("--allow", (string?)allowed.Json["findings"]![0]!["replay"]);

        Tool Run(params string[] more) => Tool.Run(["crosscheck", problem, "--solver", Replying("failed"), "--shrink-budget", "0", "--out", Out, "--json", .. more]);
    }

    [PosixFact]
    public void A_solvers_words_stay_inside_their_fence()
    {
        Tool.Run("crosscheck", Tool.Example, "--solver", Replying("failed", "echo '```'; echo '# pwned <b>'"), "--shrink-budget", "0", "--out", Out);
        var report = File.ReadAllText(Assert.Single(Directory.GetFiles(Out, "finding.md", SearchOption.AllDirectories)));

        Assert.Contains("````\n```\n# pwned <b>\n````", report);
    }

    [PosixFact]
    public void A_settings_file_holds_options_and_the_command_line_wins()
    {
        var settings = scratch.Write("settings", $"# Nothing is quoted.\n--solver {Replying("failed")}\n\n--cases 7\n--allow gave-up\n--json\n");
        var (plain, overridden) = (Run(), Run("--cases", "3"));

        Assert.Equal((0, 7, 3), (plain.Status, (int)plain.Json["cases"]!, (int)overridden.Json["cases"]!));

        Tool Run(params string[] more) => Tool.Run(["crosscheck", "--settings", settings, "--out", Out, .. more]);
    }

    [Theory]
    [InlineData("--case 7", "line 2, column 1: '--case' is no option")]
    [InlineData("--cases many", "line 2")]
    [InlineData("--cases", "takes a value")]
    [InlineData("--strict yes", "takes no value")]
    public void A_fault_in_the_settings_has_its_line(string line, string message)
    {
        var run = Tool.Run("crosscheck", "--settings", scratch.Write("settings", $"--solver true\n{line}\n"), "--out", Out);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [PosixFact]
    public void A_rerun_shard_replaces_its_own_partial_report_and_no_other()
    {
        string[] shard = ["crosscheck", "--solver", Replying("failed"), "--allow", "gave-up", "--cases", "8", "--out", Out, "--shard"];
        using var stopped = new CancellationTokenSource();
        stopped.Cancel();
        Tool.Capture("", terminal => App.Run([.. shard, "1/2"], terminal with { Cancellation = stopped.Token }));
        Assert.False((bool)JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "shard-1-of-2.json")))!["complete"]!);

        Tool.Run([.. shard, "1/2"]);
        Tool.Run([.. shard, "2/2"]);
        Assert.Equal(8, (int)Tool.Run("report", Out, "--out", scratch.PathOf("merged"), "--json").Json["cases"]!);

        Tool.Run([.. shard, "2/2"]);
        Assert.Equal(3, Directory.GetFiles(Out, "shard-*.json").Length);
    }

    [PosixFact]
    public void A_command_gets_its_start_timeout_to_load_and_no_more()
    {
        Assert.Equal(0, Run("sleep 1; " + Replying("failed"), "30").Status);
        Assert.Contains("--start-timeout", Run("sleep 60", "0.2").Error);

        Tool Run(string solver, string seconds) =>
            Tool.Run("crosscheck", "--solver", solver, "--cases", "1", "--allow", "gave-up", "--timeout", "0.3", "--start-timeout", seconds, "--out", Out);
    }

    private string Report(params string[] options)
    {
        var run = Tool.Run(["crosscheck", .. options, "--shrink-budget", "0", "--out", Out, "--json"]);
        return File.ReadAllText(Path.Combine(Path.GetDirectoryName((string)run.Json["findings"]![0]!["file"]!)!, "finding.md"));
    }

    private string Replying(string status, string before = ":") =>
        $$"""while read -r line; do printf '%s\n' "$line" >> {{Log}}; id=${line#*: }; {{before}}; echo "{\"id\": ${id%%,*}, \"status\": \"{{status}}\"}"; done""";
}
