using System.Diagnostics;
using System.Text.Json.Nodes;
using Lineal.Formats;

namespace Lineal.Cli.Tests;

/// <summary>What init writes. The script adapters/run runs the adapters themselves, since they need their languages.</summary>
public sealed class InitTests : IDisposable
{
    private const string Workflow = ".github/workflows/lineal.yml";

    private readonly Scratch scratch = new();

    public static TheoryData<string, string> Adapters => new()
    {
        { "python", "adapter.py" },
        { "cpp", "adapter.cpp" },
        { "javascript", "adapter.mjs" },
        { "julia", "adapter.jl" },
        { "octave", "adapter.m" },
        { "csharp", "adapter.cs" },
    };

    public static TheoryData<string> Forms => [.. Enum.GetNames<ProblemForm>().Select(name => name.ToLowerInvariant())];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_default_is_a_Python_adapter_for_LCPs()
    {
        var run = Tool.Run("init", scratch.Folder);

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal([".github", ".github/workflows", Workflow, "adapter.py", "lineal.settings"], Entries());
        Assert.Equal([OperatingSystem.IsWindows() ? "--solver python adapter.py" : "--solver python3 adapter.py"], Settings("--solver"));
        Assert.Equal(
            ["--form lcp", "--data mixed", "--shapes all", "--out lineal-findings", "--language python", "--allow ill-conditioned"], Settings("--").Skip(1));
        Assert.Equal(
            ["--solver-name", "--only", "--promise", "--sequences", "--family", "--tolerance", "--allow", "--baseline"],
            Settings("# --").Select(hint => hint.Split(' ')[1]));
        Assert.Contains($"wrote {scratch.PathOf("adapter.py")}\n", run.Out);
        Assert.Contains($"Next, in the folder {scratch.Folder}:\n  1. Run 'lineal crosscheck'.", run.Out);
    }

    [Theory]
    [MemberData(nameof(Adapters))]
    public void Every_language_has_every_form_with_no_blank_left(string language, string file) => Assert.All<string>(Forms, form =>
    {
        var folder = scratch.PathOf(form);
        Assert.Equal(0, Tool.Run("init", folder, "--language", language, "--form", form).Status);

        var adapter = File.ReadAllText(Path.Combine(folder, file));
        Assert.Equal(form is "lcp" or "ode", adapter.Contains("Gauss-Seidel", StringComparison.Ordinal));
        Assert.Equal(form is not ("lcp" or "ode"), adapter.Contains($"put your solver in {file}", StringComparison.Ordinal));
        Assert.Matches($"\n--solver .*({file}|run-adapter.cmd).*\n--form {form}\n", File.ReadAllText(Path.Combine(folder, "lineal.settings")));
        Assert.Contains($"\n--language {language}\n", File.ReadAllText(Path.Combine(folder, "lineal.settings")));
        Assert.Contains("\"My solver 1.0\"", adapter);
        Assert.All(Directory.GetFiles(folder, "*", SearchOption.AllDirectories), path => Assert.DoesNotMatch(@"(?<!\$)\{\{", File.ReadAllText(path)));
    });

    [Theory]
    [MemberData(nameof(Adapters))]
    public void Every_adapter_states_its_multipliers_and_a_QP_its_objective(string language, string file) => Assert.All<string>(Forms, form =>
    {
        Tool.Run("init", scratch.PathOf(form), "--language", language, "--form", form);
        string[] multipliers = form switch
        {
            "lcp" or "ode" => ["w"],
            "avi" => ["B", "H", "lower", "upper"],
            "qpsolvers" => ["z", "y", "z_box"],
            "osqp" => ["y"],
            "proxqp" => ["y", "z"],
            "quadprog" => ["lagrangian"],
            _ => ["ineqlin", "eqlin", "lower", "upper"],
        };

        var adapter = File.ReadAllText(scratch.PathOf($"{form}/{file}"));

        Assert.All(multipliers, name => Assert.Matches($@"(?i:dual|struct)\b.*\b{name}\b", adapter));
        Assert.Equal(form is not ("lcp" or "ode" or "avi"), adapter.Contains("solution.objective", StringComparison.Ordinal));
        Assert.Matches("--sequences.*update.*\n.*start", adapter);
        Assert.All(adapter.Split('\n'), line => Assert.True(line.Length <= 160, line));
    });

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gets_all_shapes_and_the_hints_for_sequences_and_giving_up(string form)
    {
        Tool.Run("init", scratch.Folder, "--form", form);

        Assert.Equal(["--shapes all"], Settings("--shapes"));
        Assert.Equal(["# --promise detects-no-solution"], Settings("# --promise"));
        Assert.Equal(["# --sequences"], Settings("# --sequences"));
    }

    [Fact]
    public void Friction_gets_no_shapes_and_a_hint_for_each_promise()
    {
        Tool.Run("init", scratch.Folder, "--kind", "friction");

        Assert.Empty(Settings("--shapes"));
        Assert.Equal(["# --promise frozen-bounds", "# --promise detects-no-solution"], Settings("# --promise"));
    }

    [PosixTheory]
    [InlineData("--form", "lcp")]
    [InlineData("--form", "ode")]
    [InlineData("--form", "avi")]
    [InlineData("--form", "osqp")]
    [InlineData("--form", "scipy")]
    [InlineData("--kind", "friction")]
    public void A_campaign_takes_the_settings_with_every_hint_but_the_baseline(string option, string word)
    {
        Tool.Run("init", scratch.Folder, option, word);
        var hints = Settings("# --").Select(hint => hint[2..]).Where(hint => !hint.StartsWith("--baseline", StringComparison.Ordinal));
        var settings = scratch.Write("all.settings", string.Join('\n', Settings("--").Concat(hints)));
        const string GivesUp = """while read -r line; do id=${line#*:}; echo "{\"id\": ${id%%,*}, \"status\": \"failed\"}"; done""";

        var run = Tool.Run("crosscheck", "--settings", settings, "--solver", GivesUp, "--cases", "3", "--allow", "gave-up", "--out", scratch.PathOf("out"));

        Assert.True(run.Status == 0, run.Out + run.Error);
    }

    [Fact]
    public void The_kind_avi_picks_the_form_avi()
    {
        Assert.Equal(0, Tool.Run("init", scratch.Folder, "--kind", "avi").Status);

        Assert.Equal(["--form avi"], Settings("--form"));
    }

    [Theory]
    [InlineData("avi", "ode", "only the form avi")]
    [InlineData("friction", "avi", "only the form ode")]
    public void A_form_that_does_not_hold_the_kind_is_refused(string kind, string form, string complaint)
    {
        var run = Tool.Run("init", scratch.Folder, "--kind", kind, "--form", form);

        Assert.Equal(2, run.Status);
        Assert.Contains(complaint, run.Error);
        Assert.Empty(Entries());
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void An_adapter_reads_exactly_the_arrays_of_its_form(string form)
    {
        var problem = form switch
        {
            "lcp" => """{"kind": "lcp", "M": [[1]], "q": [1]}""",
            "ode" => ProblemWriter.ToJson(Block(1, 1, 1)),
            _ => """{"kind": "qp", "Q": [[0]], "c": [1], "constant": 1, "B": [[1]], "b": [0], "H": [[1]], "h": [1], "upper": [2]}""",
        };
        var name = Enum.Parse<ProblemForm>(form, ignoreCase: true);
        var written = JsonNode.Parse(ProblemWriter.ToForm(ProblemReader.Parse(problem).Problem, name))!.AsObject().Select(member => member.Key);

        var read = StarterForm.Of(name).Parts.Select(part => part.Name);

        Assert.Equal(written.Except(["form", "name", "numbers"]).Order(), read.Order());
    }

    [Fact]
    public void The_header_is_the_one_that_the_real_adapters_use()
    {
        Tool.Run("init", scratch.Folder, "--language", "cpp");

        Assert.Equal(File.ReadAllText(Repository.PathOf("adapters/lineal.hpp")), File.ReadAllText(scratch.PathOf("lineal.hpp")));
    }

    [Fact]
    public void A_file_in_the_way_is_kept_and_nothing_is_written()
    {
        var mine = scratch.Write("lineal.settings", "mine");

        var run = Tool.Run("init", scratch.Folder);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains($"would overwrite {mine}", run.Error);
        Assert.Equal(["lineal.settings"], Entries());
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [PosixFact]
    public void A_link_that_leads_nowhere_is_not_written_through()
    {
        File.CreateSymbolicLink(scratch.PathOf("lineal.settings"), scratch.PathOf("elsewhere"));

        Assert.Equal(2, Tool.Run("init", scratch.Folder).Status);
        Assert.Equal(["lineal.settings"], Entries());
    }

    [Fact]
    public void A_failure_at_the_last_file_takes_back_the_others()
    {
        scratch.Write(".github", "a file where a folder must go");

        var run = Tool.Run("init", scratch.Folder);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.StartsWith("lineal: nothing was written", run.Error);
        Assert.Equal([".github"], Entries());
    }

    [Fact]
    public void A_failure_takes_back_new_folders_too()
    {
        NewFile[] files = [new(scratch.PathOf("a/b/file"), ""), new(scratch.PathOf("a/b/file/below"), "")];

        Assert.Throws<UsageException>(() => NewFiles.WriteAll(files));
        Assert.Empty(Entries());
    }

    [Theory]
    [InlineData("--language", "must be one of python, cpp, javascript, julia, octave, csharp")]
    [InlineData("--form", "must be one of qpsolvers")]
    [InlineData("--kind", "must be one of avi, friction")]
    public void An_unknown_word_is_refused_with_the_choices(string option, string complaint)
    {
        var run = Tool.Run("init", scratch.Folder, option, "other");

        Assert.Equal(2, run.Status);
        Assert.Contains(complaint, run.Error);
        Assert.Empty(Entries());
    }

    [Fact]
    public void An_empty_path_is_refused() => Assert.Equal(new(2, "", "lineal: FOLDER must be a path, not ''\n"), Tool.Run("init", ""));

    [PosixFact]
    public void The_CI_job_uses_the_baseline_if_there_is_one_and_fills_the_summary_page()
    {
        const string FailingLineal = "GITHUB_STEP_SUMMARY=summary; lineal() { echo \"$*\"; return 1; }";
        Tool.Run("init", scratch.Folder);

        Assert.Equal((1, "crosscheck\n"), RunJob("Cross-check", FailingLineal));
        Directory.CreateDirectory(scratch.PathOf("lineal-baseline"));
        Assert.Equal((1, "crosscheck --baseline lineal-baseline\n"), RunJob("Cross-check", FailingLineal));
        Assert.EndsWith("\n\n    crosscheck --baseline lineal-baseline\n", File.ReadAllText(scratch.PathOf("summary")));
    }

    [PosixFact]
    public void A_CI_job_without_an_address_takes_a_committed_executable_or_says_what_it_lacks()
    {
        NewFiles.WriteAll(StarterFor(Language.Python, release: null).Files(scratch.Folder));

        var (status, output) = RunJob("Install", "PATH=");
        Assert.Equal((2, true), (status, output.StartsWith("::error::Give this job the address", StringComparison.Ordinal)));

        File.CreateSymbolicLink(Path.Combine(Directory.CreateDirectory(scratch.PathOf("tools")).FullName, "lineal"), "/bin/sh");
        Assert.Equal(0, RunJob("Install", "PATH=; GITHUB_PATH=path").Status);
        Assert.EndsWith("/tools\n", File.ReadAllText(scratch.PathOf("path")));
    }

    [Fact]
    public void Init_itself_says_so_if_the_job_has_no_address()
    {
        var (usual, given) = (Tool.Run("init", scratch.PathOf("usual")), Tool.Run("init", scratch.Folder, "--release-url", "https://example.org/v/"));

        Assert.Equal(CiJob.OwnRelease is null, usual.Out.Contains("The CI job cannot run yet", StringComparison.Ordinal));
        Assert.DoesNotContain("cannot run", given.Out);
        Assert.Contains("release='https://example.org/v'\n", File.ReadAllText(scratch.PathOf(Workflow)));
    }

    [Theory]
    [InlineData("example.org")]
    [InlineData("https://example.org/'; id; '")]
    [InlineData("https://example.org/${{ github.token }}")]
    [InlineData("https://example.org/\n")]
    public void An_address_that_could_be_more_than_text_is_refused(string address)
    {
        Assert.Equal(2, Tool.Run("init", scratch.Folder, "--release-url", address).Status);
        Assert.Empty(Entries());
    }

    [Fact]
    public void The_job_of_a_subfolder_goes_to_the_root_of_its_repository()
    {
        Directory.CreateDirectory(scratch.PathOf(".git"));

        Assert.Equal((0, 0), (Tool.Run("init", scratch.PathOf("tests/it's")).Status, Tool.Run("init", scratch.PathOf("tests/qp")).Status));

        Assert.Contains("working-directory: 'tests/it''s'\n", File.ReadAllText(scratch.PathOf(Workflow)));
        Assert.Contains("path: 'tests/qp/lineal-findings'\n", File.ReadAllText(scratch.PathOf(".github/workflows/lineal-tests-qp.yml")));
        Assert.DoesNotContain("tests/qp/.github", Entries());
    }

    [Fact]
    public void On_Windows_a_batch_file_compiles_the_adapter_and_the_job_keeps_the_command_for_Linux()
    {
        NewFiles.WriteAll((StarterFor(Language.Cpp, "https://example.org") with { IsForWindows = true }).Files(scratch.Folder));

        Assert.Equal([@"--solver .\run-adapter.cmd"], Settings("--solver"));
        Assert.StartsWith("@echo off\r\n", File.ReadAllText(scratch.PathOf("run-adapter.cmd")));
        Assert.Contains("set -- crosscheck --solver '[ adapter -nt adapter.cpp ]", File.ReadAllText(scratch.PathOf(Workflow)));
    }

    private Starter StarterFor(Language language, string? release) =>
        new(StarterLanguage.Of(language), StarterForm.Of(ProblemForm.Lcp), CiJob.For(scratch.Folder, release));

    private List<string> Entries() =>
    [
        .. Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(scratch.Folder, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    private IEnumerable<string> Settings(string start) =>
        File.ReadAllLines(scratch.PathOf("lineal.settings")).Where(line => line.StartsWith(start, StringComparison.Ordinal));

    /// <summary>Runs one step of the workflow in the shell, after a line that stands for the machine. release/check runs the whole job.</summary>
    private (int Status, string Output) RunJob(string step, string machine)
    {
        var script = File.ReadAllText(scratch.PathOf(Workflow)).Split($"- name: {step}")[1].Split("run: |")[1].Split("\n      - ")[0];
        using var shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-ec", machine + script])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
        })!;
        var output = shell.StandardOutput.ReadToEnd();
        shell.WaitForExit();
        return (shell.ExitCode, output);
    }
}
