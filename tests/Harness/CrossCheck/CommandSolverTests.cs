namespace Lineal.Harness.Tests;

/// <summary>The solvers here are POSIX shell scripts.</summary>
public sealed class CommandSolverTests : IDisposable
{
    private const string Reply = """echo "{\"id\": $id, \"status\": \"failed\"}" """;

    private static readonly Problem Small = Problem.Lcp([[1]], [1]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [PosixFact]
    public void Chatter_on_either_stream_neither_blocks_nor_confuses()
    {
        using var solver = Script(
            $$"""yes flood | head -n 50000; yes flood | head -n 50000 >&2; echo '{"id": 99, "status": "no-solution"}'; printf 'no newline \377'; {{Reply}}""");
        Assert.All([0, 1, 2], id => Assert.Equal(ReplyStatus.Failed, solver.Ask(Step.Of(Small), null, id, null, default).Status));
        Assert.InRange(solver.Ask(Step.Of(Small), null, 3, null, default).Chatter!.Length, 1, 4000);
    }

    [PosixFact]
    public void One_process_serves_until_it_crashes_and_then_another()
    {
        using var solver = Script($"""[ $id = 2 ] && echo 'last words' >&2 && exit 7; {Reply}""", $"echo started >> {scratch.PathOf("starts")}");
        var replies = Enumerable.Range(0, 5).Select(id => solver.Ask(Step.Of(Small), null, id, null, default)).ToList();
        Assert.Equal(
            [ReplyStatus.Failed, ReplyStatus.Failed, ReplyStatus.Crashed, ReplyStatus.Failed, ReplyStatus.Failed],
            replies.Select(reply => reply.Status));
        Assert.Equal(
            ("it ended with status 7", "last words", 2),
            (replies[2].Message, replies[2].Chatter, File.ReadAllLines(scratch.PathOf("starts")).Length));
    }

    [PosixFact]
    public void A_crash_that_the_adapter_states_has_its_message_and_starts_it_again()
    {
        const string Caught = """echo '{"id": 1, "status": "crashed", "message": "KeyError"}'; continue""";
        using var solver = Script($"[ $id = 1 ] && {{ {Caught}; }}; {Reply}", $"echo started >> {scratch.PathOf("starts")}");
        var replies = Enumerable.Range(0, 3).Select(id => solver.Ask(Step.Of(Small), null, id, null, default)).ToList();
        Assert.Equal((ReplyStatus.Crashed, "KeyError", 2), (replies[1].Status, replies[1].Message, File.ReadAllLines(scratch.PathOf("starts")).Length));
    }

    [PosixFact]
    public void A_crash_on_the_very_first_problem_is_still_a_crash()
    {
        using var solver = Script($"[ $id = 0 ] && exit 1; {Reply}");
        Assert.Equal(ReplyStatus.Crashed, solver.Ask(Step.Of(Small), null, 0, null, default).Status);
    }

    [PosixFact]
    public void A_solver_that_leaves_after_each_reply_has_not_crashed()
    {
        using var solver = Script($"{Reply}; exit 0");
        Assert.All([0, 1, 2], id => Assert.Equal(ReplyStatus.Failed, solver.Ask(Step.Of(Small), null, id, null, default).Status));
    }

    [PosixTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hang_or_an_interrupt_ends_the_whole_tree(bool isInterrupted)
    {
        var pid = scratch.PathOf("pid");
        using (var solver = Script($"[ $id = 1 ] && {{ sleep 600 & echo $! > {pid}; wait; }}; {Reply}", seconds: isInterrupted ? 600 : 2))
        using (var stop = new CancellationTokenSource())
        {
            solver.Ask(Step.Of(Small), null, 0, null, default);
            stop.CancelAfter(isInterrupted ? 2000 : Timeout.Infinite);
            var error = Record.Exception(() => Assert.Equal(ReplyStatus.TimedOut, solver.Ask(Step.Of(Small), null, 1, null, stop.Token).Status));
            Assert.Equal(isInterrupted ? typeof(OperationCanceledException) : null, error?.GetType());
        }

        using var probe = System.Diagnostics.Process.Start(
            new System.Diagnostics.ProcessStartInfo("ps", ["-o", "stat=", "-p", File.ReadAllText(pid).Trim()]) { RedirectStandardOutput = true })!;
        Assert.Matches(@"^\s*(Z.*)?$", probe.StandardOutput.ReadToEnd());
    }

    [PosixFact]
    public void A_problem_larger_than_the_pipe_does_not_block_on_a_solver_that_stops_reading()
    {
        using var solver = Script($"{Reply}; sleep 600", seconds: 1);
        solver.Ask(Step.Of(Small), null, 0, null, default);
        var large = Step.Of(Problem.Lcp(RationalMatrix.Identity(300), RationalVector.Zero(300)));
        Assert.Equal(ReplyStatus.TimedOut, solver.Ask(large, null, 1, null, default).Status);
    }

    [PosixTheory]
    [InlineData("echo 'no module named solver' >&2; exit 1", "no module named solver")]
    [InlineData("./no-such-solver", "no-such-solver")]
    [InlineData("cat > /dev/null", "must be flushed")]
    [InlineData("""while read -r line; do id=${line#*: }; echo "{\"id\": ${id%%,*}, \"status\": \"ok\"}"; done""", "status must be")]
    public void A_command_that_never_replies_is_a_usage_error(string command, string cause)
    {
        using var solver = new CommandSolver(command, TimeSpan.FromSeconds(0.3));
        Assert.Contains(cause, Assert.Throws<SolverStartException>(() => solver.Ask(Step.Of(Small), null, 0, null, default)).Message);
    }

    [PosixFact]
    public void A_fault_that_depends_on_earlier_problems_is_shrunk_with_them()
    {
        var command = $"while read -r line; do id=${{line#*: }}; id=${{id%%,*}}; calls=$((calls + 1)); [ $calls = 5 ] && exit 3; {Reply}; done";
        var options = new CampaignOptions { Cases = 10, ShrinkBudget = 40, Recipe = new() { Size = 4 }, Judging = new() { Allowed = [Verdict.GaveUp] } };
        var finding = Assert.Single(Campaign.RunCommand(command, options).Findings);
        Assert.Equal((true, 4, 1, "it ended with status 3"), (finding.Recurs, finding.History.Count, finding.Problem.Dimension, finding.Cause));
    }

    [PosixTheory]
    [InlineData(Family.PositiveDefinite, "*'[[0, 0], [0, 0]]'*")]
    [InlineData(Family.Lp, "*'[[1, 0], [0, 1]]'*")]
    public void The_trivial_problem_keeps_the_promises_of_a_solver_that_starts_slowly(Family family, string refused)
    {
        var command = $"sleep 1.3; while read -r line; do id=${{line#*: }}; id=${{id%%,*}}; case $line in {refused}) exit 1;; esac; {Reply}; done";
        var recipe = new Recipe { Kind = ProblemKind.Qp, Families = [family], Size = 3 };
        var report = Campaign.RunCommand(command, new() { Cases = 2, Recipe = recipe, Judging = new() { Allowed = [Verdict.GaveUp] } });
        Assert.Equal((2, 0), (report.Cases, report.Faults));
    }

    private static CommandSolver Script(string body, string before = ":", double seconds = 60) =>
        new($"{before}; while read -r line; do id=${{line#*: }}; id=${{id%%,*}}; {body}; done", TimeSpan.FromSeconds(seconds));
}
