using System.Diagnostics;
using System.Text;

namespace Lineal.Harness.Tests;

/// <summary>What finding.md says, and that its check tells a right answer from the reply.</summary>
public sealed class BugReportTests : IDisposable
{
    /// <summary>The check uses NumPy only to hold the data, so lists will do where it is not installed.</summary>
    private const string NumPy = """
        import math, sys, types
        try:
            import numpy
        except ImportError:
            sys.modules["numpy"] = types.SimpleNamespace(array=list, inf=math.inf, isfinite=math.isfinite)
        """;

    private static readonly Dictionary<string, Problem> Problems = new()
    {
        ["definite"] = Problem.Qp([[2]], [-2], Polyhedron.Orthant(1), constant: 1),
        ["flat"] = Problem.Lp([1, 1], Polyhedron.Orthant(2).AndAtLeast([[1, 1]], [1])),
        ["equality"] = Problem.Qp([[1, 0], [0, 1]], [0, 0], Polyhedron.Space(2).AndEqualTo([[1, 1]], [2])),
        ["concave"] = Problem.Qp([[-2]], [0], Polyhedron.Space(1).WithBounds([-1], [2])),
        ["infeasible"] = Problem.Lp([1], Polyhedron.Orthant(1).AndAtLeast([[-1]], [1])),
        ["unbounded"] = Problem.Lp([-1], Polyhedron.Orthant(1)),
        ["lcp"] = Problem.Lcp([[1, 1], [1, 1]], [-1, -1]),
        ["tiny"] = Problem.Lcp([[1]], [new(-1, 1L << 40)]),
        ["unsolvable"] = Problem.Lcp([[0]], [-1]),
        ["avi"] = Problem.Avi([[0, 0], [0, 0]], [-1, -1], Polyhedron.Orthant(2).AndAtLeast([[1, 1]], [1])),
        ["sliding"] = Problem.Friction([[1, 0], [0, 1]], [1, 3], [0, -1], [null, 1], [-1, 0]),
        ["two contacts"] = Problem.Friction([[1, 1, 0], [1, 1, 0], [0, 0, 1]], [1, 1, 3], [0, 0, -1], [null, null, 1], [-1, -1, 0]),
    };

    private readonly Scratch scratch = new();

    /// <summary>A problem, a form, a reply, the title, the arguments of the check for the reply, and those for right answers.</summary>
    public static TheoryData<string, ProblemForm?, string, string, string, string[]> Faults => new()
    {
        { "definite", null, "'unbounded'", "Says unbounded for a QP whose minimum is 0", "'unbounded', []", ["'solved', [1 + 1e-7]"] },
        { "definite", null, "'solved', 'z': [3]", "Returns a point with objective 4 for a QP whose minimum is 0", "'solved', [3]", ["'solved', [1]"] },
        { "definite", null, "'solved', 'z': [1.0001]", "Misses a tolerance of 1e-6 on a QP", "'solved', [1.0001]", ["'solved', [1]"] },
        { "definite", null, "'crashed'", "Crashes on a QP whose minimum is 0", "'crashed', []", ["'solved', [1]"] },
        { "concave", null, "'unbounded'", "Says unbounded for a QP that is not convex, but feasible and bounded below", "'unbounded', []", ["'solved', [-1]"] },
        {
            "concave", null, "'solved', 'z': [1]", "Returns a point that violates the optimality conditions of a QP", "'solved', [1]",
            ["'solved', [-1]", "'solved', [0]", "'solved', [2]"]
        },
        { "flat", null, "'failed'", "Gives up on an LP whose minimum is 1", "'failed', []", ["'solved', [0, 1]", "'solved', [1, 0]"] },
        { "flat", null, "'solved', 'z': [1, 1]", "Returns a point with objective 2 for an LP whose minimum is 1", "'solved', [1, 1]", ["'solved', [0, 1]"] },
        { "flat", null, "'solved', 'z': [2, -1]", "Returns a point that violates a constraint of an LP by 1", "'solved', [2, -1]", ["'solved', [1, 0]"] },
        { "flat", null, "'solved', 'z': [1]", "Returns 1 entry for an LP of 2 variables", "'solved', [1]", ["'solved', [1, 0]"] },
        { "lcp", null, "'solved', 'z': [1, null]", "Returns NaN in the solution of an LCP", "'solved', [1, math.nan]", ["'solved', [1, 0]"] },
        {
            "flat", null, "'solved', 'z': [1, 0], 'objective': 3", "Reports an objective of 3 for an LP, at a point where it is 1", "'solved', [1, 0], 3",
            ["'solved', [0, 1], 1"]
        },
        {
            "flat", ProblemForm.Qpsolvers, "'solved', 'z': [1, 0], 'dual': {'z': [-1]}", "Returns wrong multipliers for an LP", "'solved', [1, 0], [-1]",
            ["'solved', [1, 0], [1]", "'solved', [0, 1], [1]"]
        },
        {
            "flat", ProblemForm.Scipy, "'solved', 'z': [1, 0], 'dual': {'ineqlin': [0], 'lower': [1, 1]}", "Returns wrong multipliers for an LP",
            "'solved', [1, 0], [1, 1]", ["'solved', [1, 0], [0, 0]"]
        },
        {
            "equality", ProblemForm.Quadprog, "'solved', 'z': [1, 1], 'dual': {'lagrangian': [2]}", "Returns wrong multipliers for a QP",
            "'solved', [1, 1], [2]", ["'solved', [1, 1], [1]", "'solved', [1, 1], [-1]"]
        },
        {
            "definite", ProblemForm.Matlab, "'solved', 'z': [1], 'dual': {'eqlin': [1, 2]}", "Returns wrong multipliers for a QP", "'solved', [1], [1, 2]",
            ["'solved', [1], []"]
        },
        {
            "flat", ProblemForm.Proxqp, "'solved', 'z': [1, 0], 'dual': {'z': [-1, 0]}", "Returns wrong multipliers for an LP", "'solved', [1, 0], [-1, 0]",
            ["'solved', [1, 0], [-1]", "'solved', [1, 0], [-1, 0, 0]"]
        },
        { "infeasible", null, "'solved', 'z': [0]", "Says solved for an LP that is infeasible", "'solved', [0]", ["'infeasible', []", "'failed', []"] },
        { "unbounded", null, "'infeasible'", "Says infeasible for an LP that is feasible and unbounded", "'infeasible', []", ["'unbounded', []"] },
        { "unsolvable", null, "'timed-out'", "Does not return in time on an LCP that has no solution", "'timed-out', []", ["'no-solution', []"] },
        { "lcp", null, "'no-solution'", "Says no solution for an LCP that has a solution", "'no-solution', []", ["'solved', [0, 1]"] },
        {
            "lcp", null, "'solved', 'z': [1, 1]", "Returns a point that violates the complementarity conditions of an LCP", "'solved', [1, 1]",
            ["'solved', [0, 1]", "'solved', [1, 0]"]
        },
        {
            "tiny", null, "'solved', 'z': [0]", "Passes the usual stopping test on an LCP, but misses a tolerance of 1e-6", "'solved', [0]",
            ["'solved', [2 ** -40]"]
        },
        { "avi", null, "'solved', 'z': [1, 1]", "Returns a point that is not a solution of an AVI", "'solved', [1, 1]", ["'solved', [0.5, 0.5]"] },
        {
            "two contacts", null, "'solved', 'z': [0.5, 0.5, 3]", "Returns a friction force beyond its bound for a friction problem", "'solved', [0.5, 0.5, 3]",
            ["'solved', [1, 0, 1]", "'solved', [0, 1, 0]"]
        },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Faults))]
    public void The_title_states_the_fact_and_the_check_fails_only_for_the_reply(
        string problem, ProblemForm? form, string reply, string title, string wrong, string[] right)
    {
        var report = Report(Problems[problem], Reply(reply), new() { Form = form, Language = SourceLanguage.Python, Judging = new() { Strict = true } });

        Assert.StartsWith($"# {title}\n", report);
        AssertInPython(report, wrong, right);
    }

    [Fact]
    public void A_unique_solution_is_asserted_entry_by_entry()
    {
        var report = Report(Problems["equality"], SolverReply.Failed(), new() { Language = SourceLanguage.Python });

        Assert.Contains("    assert abs(x[0] - 1.0) <= 1e-6\n    assert abs(x[1] - 1.0) <= 1e-6\n", report);
    }

    [Fact]
    public void Where_bounds_may_be_frozen_both_answers_pass()
    {
        // The first pass gives a normal force of 2, and so a friction force of 2. Under Coulomb's law both are 4/3.
        var coupled = Problem.Friction([[2, 1], [1, 2]], [4, 9], [0, -1], [null, 1], [-1, 0]);
        var report = Report(coupled, SolverReply.Solved([0.5, 3]), new() { Language = SourceLanguage.Python, Judging = new() { FrozenBounds = true } });

        AssertInPython(report, "'solved', [0.5, 3]", ["'solved', [1, 2]", "'solved', [4 / 3, 4 / 3]"]);
    }

    [Theory]
    [InlineData(true, false, ", after an update of q")]
    [InlineData(true, true, ", from a warm start, after an update of q")]
    [InlineData(false, false, ", after another problem")]
    public void The_title_says_what_the_fault_needs_and_Cpp_has_the_steps_in_a_function(bool isUpdate, bool hasStart, string circumstance)
    {
        var last = Step.Of(Problem.Lcp([[1]], [-2])) with { IsUpdate = isUpdate, Start = hasStart ? [1] : null };
        var finding = new Finding("", [Step.Of(Problem.Lcp([[1]], [-1])), last], SolverReply.Failed(), Judge.Grade(last.Data.Problem, SolverReply.Failed()));

        var report = MarkdownReport.Of(finding, solverName: null, SourceLanguage.Cpp, new());

        Assert.StartsWith($"# Gives up on an LCP that has a solution{circumstance}\n", report);
        Assert.Matches(@"(?s)\nvoid steps\(\) \{\n.*\n    q = \{-2.0\};\n[^}]*(\{1.0\};\n)?\}\n", report);
    }

    [Fact]
    public void A_solver_in_process_gets_CSharp_and_a_name_stays_on_its_line()
    {
        var report = Report(Problems["sliding"], SolverReply.Failed(), new() { SolverName = "`My`\n\n# solver ``` <b>" });

        Assert.Equal("Solver: ```` `My` # solver ``` <b> ````", report.Split('\n')[2]);
        Assert.Contains("\n```csharp\n", report);
    }

    [Fact]
    public void A_large_problem_is_attached_and_a_message_loses_its_folders()
    {
        var large = Problem.Lcp(RationalMatrix.Identity(60), RationalVector.Build(60, _ => -1));

        var report = Report(large, SolverReply.Failed("stuck at /home/ann/lcp/pivot.c:12"), new());

        Assert.Contains("The problem is attached as `request.json`.", report);
        Assert.Contains("Trace.Assert(status == \"solved\");", report);
        Assert.Contains("failed: stuck at pivot.c:12\n", report);
    }

    [Theory]
    [InlineData("File \"/home/ann/my solver/adapter.py\", line 3", "File \"adapter.py\", line 3")]
    [InlineData("adapter: ../src/lcp.cpp:12: int f(): Assertion", "adapter: lcp.cpp:12: int f(): Assertion")]
    [InlineData("src/qp/daqp.c:7 and ./adapter and ~/bin/run", "daqp.c:7 and adapter and run")]
    [InlineData(@"at C:\Users\ann\Solver.cs:line 9", "at Solver.cs:line 9")]
    [InlineData("at f (file:///srv/ann/a.mjs:1:2)", "at f (a.mjs:1:2)")]
    [InlineData("[/usr/lib/libm.so.6+0x2a] path=/opt/x/build/", "[libm.so.6+0x2a] path=build")]
    [InlineData("primal/dual gap 1/3, 1.5/2.0, (a + b)/c, x / y, iteration 3 /100", null)]
    [InlineData("see https://example.org/docs/errors.html", null)]
    public void Paths_keep_only_their_base_names(string text, string? expected) => Assert.Equal(expected ?? text, LocalPaths.Removed(text));

    [Theory]
    [InlineData(@"build\Release\adapter.exe", SourceLanguage.Cpp)]
    [InlineData("node.exe adapter", SourceLanguage.Javascript)]
    [InlineData("python3 adapter.py", SourceLanguage.Python)]
    [InlineData("/opt/julia/bin/python3.11 -m solver", SourceLanguage.Python)]
    [InlineData("adapters/siconos_lcp.py lemke", SourceLanguage.Python)]
    [InlineData("[ adapter -nt adapter.cpp ] || c++ -std=c++11 -O1 adapter.cpp -o adapter && ./adapter", SourceLanguage.Cpp)]
    [InlineData("/home/node/bin/bullet dantzig", SourceLanguage.Cpp)]
    [InlineData("cd build && LD_LIBRARY_PATH=lib bin/adapter", SourceLanguage.Cpp)]
    [InlineData("valgrind -q ./a.out", SourceLanguage.Cpp)]
    [InlineData("NODE_PATH=lib/modules node adapter", SourceLanguage.Javascript)]
    [InlineData("./adapter.mjs", SourceLanguage.Javascript)]
    [InlineData("julia --project -e 'using Adapter'", SourceLanguage.Julia)]
    [InlineData("./adapter.m", SourceLanguage.Matlab)]
    [InlineData("dotnet run", SourceLanguage.Csharp)]
    [InlineData("Rscript adapter", SourceLanguage.R)]
    [InlineData("./adapter.R", SourceLanguage.R)]
    [InlineData("/bin/sh ./adapter.sh", SourceLanguage.Python)]
    public void The_command_tells_the_language(string command, SourceLanguage language) => Assert.Equal(language, AdapterLanguage.Of(command));

    private static SolverReply Reply(string members) =>
        SolverReply.ReadStream(new MemoryStream(Encoding.UTF8.GetBytes($"{{'status': {members}}}".Replace('\'', '"'))), "reply");

    private static (int Status, string Output) RunInSh(string command)
    {
        using var process = Process.Start(new ProcessStartInfo("sh", ["-c", $"exec 2>&1; {command}"]) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output);
    }

    private void AssertInPython(string report, string wrong, string[] right)
    {
        var code = report.Split("```")[1]["python".Length..];
        Assert.Contains("def check(status, ", code);

        // A machine that runs these tests has .NET, and may lack Python or a POSIX shell.
        if (!OperatingSystem.IsWindows() && RunInSh("command -v python3").Status == 0)
        {
            var calls = string.Concat(right.Select(arguments => $"check({arguments})\n"));
            var script = scratch.Write("check.py", $"{NumPy}\n{code}\n{calls}try:\n    check({wrong})\nexcept AssertionError:\n    print('it fails')\n");
            Assert.Equal((0, "it fails\n"), RunInSh(Shell.Posix.Command("python3", script)));
        }
    }

    private string Report(Problem problem, SolverReply reply, CampaignOptions options)
    {
        var report = Campaign.Run(_ => reply, options with { Problems = [problem], ShrinkBudget = 0, OutputFolder = scratch.PathOf("out") });
        return File.ReadAllText(Path.Combine(Path.GetDirectoryName(Assert.Single(report.Findings).File)!, "finding.md"));
    }
}
