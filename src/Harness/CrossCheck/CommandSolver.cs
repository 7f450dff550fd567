using System.Diagnostics;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The solver's command never replied, not even to a trivial problem. That is a mistake of usage, and no finding.</summary>
internal sealed class SolverStartException(string message) : Exception(message);

/// <summary>A solver behind the line protocol: one long-lived child process, started again after a crash or a hang.</summary>
internal sealed class CommandSolver(string command, TimeSpan timeout) : ISolverUnderTest, IDisposable
{
    /// <summary>The id of the trivial problem, which no case has.</summary>
    private const long ProbeId = int.MaxValue;

    private ChildProcess? child;

    // A new process gets this long on top of the time-out, to load itself. It is a guess until one start has been timed.
    private TimeSpan startUp = TimeSpan.FromSeconds(Math.Min(30, 5 * timeout.TotalSeconds));
    private bool hasReplied;

    public SolverReply Ask(Problem problem, long id, CancellationToken cancellationToken)
    {
        var reply = Exchange(problem, id, cancellationToken);
        if (!hasReplied && Exchange(Trivial(problem.Kind), ProbeId, cancellationToken) is var probe && !hasReplied)
        {
            var cause = probe.Status == ReplyStatus.TimedOut
                ? "it did not reply in time. Each reply is one line with the problem's id, and must be flushed"
                : probe.Message;
            throw new SolverStartException(
                $"the solver's command does not work: {cause}{(probe.Chatter is { } words ? $". It printed:\n{words}" : "")}");
        }

        return reply;
    }

    public void Finish() => child?.Finish();

    public void Dispose() => Restart();

    public void Restart()
    {
        child?.Dispose();
        child = null;
    }

    private static Problem Trivial(ProblemKind kind) => kind switch
    {
        ProblemKind.Lcp => Problem.Lcp([[1, 0], [0, 1]], [-1, 1]),
        ProblemKind.Qp => Problem.Lp([1, 2], Polyhedron.Orthant(2)),
        _ => Problem.Avi([[1, 0], [0, 1]], [1, -1], Polyhedron.Orthant(2)),
    };

    private SolverReply Exchange(Problem problem, long id, CancellationToken cancellationToken)
    {
        var (isNew, clock) = (child is null, Stopwatch.StartNew());
        var running = child ??= new(command);
        var reply = running.Ask(JsonProblemWriter.ProtocolLine(problem, id), id, timeout + (isNew ? startUp : TimeSpan.Zero), cancellationToken);
        if (reply is not null)
        {
            startUp = hasReplied || reply.Status == ReplyStatus.Crashed ? startUp : 3 * clock.Elapsed;
            hasReplied |= reply.Status != ReplyStatus.Crashed;
            return reply with { Chatter = running.TakeChatter() };
        }

        var exitCode = running.ExitCode;
        Restart();

        // A solver that leaves in peace after a reply has not crashed on the next problem.
        return exitCode == 0 && !isNew ? Exchange(problem, id, cancellationToken)
            : exitCode is null ? new(ReplyStatus.TimedOut, [], null) { Chatter = running.TakeChatter() }
            : new(ReplyStatus.Crashed, [], $"it ended with status {exitCode}") { Chatter = running.TakeChatter() };
    }
}
