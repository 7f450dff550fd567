using System.Text.Json;

namespace Lineal.Formats.Tests;

public class StatusTests
{
    [Theory]
    [InlineData("infeasible", "HighsModelStatus::kInfeasible", "OSQP_PRIMAL_INFEASIBLE", "primal infeasible", "GLP_NOFEAS", "DUAL_UNBOUNDED")]
    [InlineData("infeasible", "<HighsModelStatus.kInfeasible: 8>", "INFEASIBLE::TerminationStatusCode = 2", "solsta.prim_infeas_cer", "ECOS_PINF")]
    [InlineData("infeasible", "constraints are inconsistent, no solution!", "QPSolverOutput.PROXQP_PRIMAL_INFEASIBLE", "pywraplp.Solver.INFEASIBLE")]
    [InlineData("infeasible", "The problem is infeasible. (HiGHS Status 8: model_status is Infeasible; primal_status is None)")]
    [InlineData("unbounded", "kUnbounded", "KUNBOUNDED", "HighsModelStatus.kUnbounded", "GRB.Status.UNBOUNDED", "GLP_UNBND", "DAQP_EXIT_UNBOUNDED")]
    [InlineData("no-solution", "kUnboundedOrInfeasible", "dual infeasible", "DualInfeasible", "CPX_STAT_INForUNBD", "MCP_Infeasible", "no solution")]
    [InlineData("failed", "ABNORMAL", "Not Solved", "kTimeLimit", "maximum iterations reached", "PIQP_NUMERICS", "RET_MAX_NWSR_REACHED", "unknown")]
    [InlineData("failed", "NO_SOLUTION", "MOI.NO_SOLUTION", "NO_SOLUTION::ResultStatusCode = 0", "No Solution Found")]
    [InlineData("failed", "Time limit reached. (HiGHS Status 13: model_status is Time limit reached; primal_status is Infeasible)")]
    [InlineData("skipped", "OSQP_NON_CVX", "matrix G is not positive definite")]
    public void A_solvers_own_status_is_a_reply_alone_in_JSON_and_in_the_protocol(string meaning, params string[] names)
    {
        foreach (var name in names)
        {
            var (expected, quoted) = (Reply.Of(meaning) with { Message = name }, JsonSerializer.Serialize(name));
            Assert.Equal(meaning, JsonReply.Status(expected));
            Assert.Equal(expected, Reply.Of(name));
            Assert.Equal(expected, Reply.Of($$"""{"status": {{quoted}}}"""));
            Assert.Equal(expected, JsonReply.Find($$"""{"id": 7, "status": {{quoted}}}""", id: 7));
            Assert.Equal(expected, Reply.Of(expected.ToJson()));
            Assert.Empty(Reply.Of(name).Warnings);
        }
    }

    [Theory]
    [InlineData("infeasible")]
    [InlineData("\ufeff  INFEASIBLE\r\n\r\n")]
    [InlineData("\"infeasible\"")]
    [InlineData("'Infeasible'")]
    [InlineData(":Infeasible")]
    [InlineData("[1] \"infeasible\"")]
    [InlineData("status: infeasible")]
    [InlineData("Model   status      : Infeasible")]
    [InlineData("status =\n\n    'INFEASIBLE'\n")]
    [InlineData("ans = infeasible")]
    public void Labels_and_quotes_are_no_part_of_a_status(string text) => Assert.Equal(SolverReply.Infeasible(), Reply.Of(text));

    [Theory]
    [InlineData("solved inaccurate")]
    [InlineData("AlmostSolved")]
    [InlineData("FEASIBLE")]
    [InlineData("primal infeasible inaccurate")]
    [InlineData("unbounded_inaccurate")]
    [InlineData("solved (inaccurate - reached max_iters)")]
    [InlineData("GLP_INFEAS")]
    [InlineData("LOCALLY_INFEASIBLE")]
    [InlineData("PROXQP_SOLVED_CLOSEST_PRIMAL_FEASIBLE")]
    public void A_status_that_hedges_claims_nothing_and_the_user_is_told(string name)
    {
        foreach (var reply in new[] { Reply.Of(name), Reply.Of($$"""{"status": "{{name}}", "x": [1]}""") })
        {
            Assert.Equal(SolverReply.Failed(name), reply);
            Assert.Contains("so it is judged as failed", Assert.Single(reply.Warnings));
        }
    }

    [Theory]
    [InlineData("not infeasible")]
    [InlineData("not.infeasible")]
    [InlineData("!infeasible?")]
    [InlineData("NOT_UNBOUNDED")]
    [InlineData("infeasible: false")]
    [InlineData("primal_status: Infeasible")]
    [InlineData("kSolutionStatusInfeasible")]
    [InlineData("infeasable")]
    public void Words_that_only_hold_a_status_are_not_guessed_at(string text)
    {
        Assert.Throws<InputException>(() => Reply.Of(text));
        Refusal.Is("line 1, column 12", "is not known", () => Reply.Of($$"""{"status": "{{text}}"}"""));
    }

    [Theory]
    [InlineData("\n  not infeasible", "line 2, column 3", "status must be solved, optimal, no-solution, infeasible, unbounded, failed, skipped")]
    [InlineData("it is not\ninfeasible", null, "no line starts with a number")]
    [InlineData("status =\n\n     2", "line 1, column 1", "not the code 2")]
    [InlineData("status: 2", "line 1, column 1", "not the code 2")]
    [InlineData("""{"status": -3}""", "line 1, column 12", "not the code -3")]
    [InlineData("kOptimal", "line 1, column 1", "its point is needed")]
    [InlineData("""{"status": "LOCALLY_SOLVED", "x": null}""", "line 1, column 1", "its point is needed")]
    [InlineData("None", "line 1, column 1", "None does not say why there is no point")]
    [InlineData("x = None", null, "it holds None, not a point")]
    [InlineData("status: optimal\nstatus: infeasible\nx = [1]", "line 2, column 1", "different statuses")]
    public void What_is_no_status_is_refused_with_its_place(string text, string? place, string cause) =>
        Refusal.Is(place, cause, () => Reply.Of(text));

    [Theory]
    [InlineData("infeasible\n0\n0")]
    [InlineData("[nan nan]\ninfeasible")]
    [InlineData("status: infeasible\nx: [0. 0.]")]
    [InlineData("{'x': [0.0, 0.0], 'status': 'infeasible'}")]
    [InlineData("{'status': 'infeasible'}")]
    public void A_point_beside_a_status_does_not_say_solved(string text) => Assert.Equal(SolverReply.Infeasible(), Reply.Of(text));

    [Theory]
    [InlineData("optimal\n0.5\n-2", null)]
    [InlineData("kOptimal\n[0.5, -2]", "kOptimal")]
    [InlineData("status: solved\nx = [0.5, -2]", null)]
    [InlineData("""{"status": "Solve_Succeeded", "x": [0.5, -2]}""", "Solve_Succeeded")]
    [InlineData("""{"status": "kOptimal", "x": [0.5, -2], "message": "3 steps"}""", "3 steps")]
    public void A_status_that_says_solved_takes_its_point(string text, string? message) =>
        Assert.Equal(SolverReply.Solved([0.5, -2]) with { Message = message }, Reply.Of(text));

    [Fact]
    public void A_status_that_is_not_known_beside_a_point_is_told()
    {
        var reply = Reply.Of("status = 0\nx = [0.5, -2]");
        Assert.Equal(SolverReply.Solved([0.5, -2]), reply);
        Assert.Contains("reply: 'status = 0' is no known status, so the point is taken to say solved", reply.Warnings);
    }

    [Fact]
    public void An_adapter_may_state_a_crash_and_only_a_saved_reply_a_time_out()
    {
        Assert.Equal(ReplyStatus.TimedOut, Reply.Of("""{"status": "timed-out"}""").Status);
        Assert.Equal(ReplyStatus.Crashed, JsonReply.Find("""{"id": 7, "status": "crashed"}""", id: 7)!.Status);
        Refusal.Is(null, "status must be", () => JsonReply.Find("""{"id": 7, "status": "timed-out"}""", id: 7)!);
    }
}
