using System.Diagnostics;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The solver's command never replied, not even to a trivial problem. That is a mistake of usage, and no finding.</summary>
/// <param name="message">The cause, and what the command printed.</param>
public sealed class SolverStartException(string message) : Exception(message);

/// <summary>A solver behind the line protocol: one long-lived child process, started again after a crash or a hang.</summary>
internal sealed class CommandSolver(string command, TimeSpan timeout, ProblemForm? form = null, TimeSpan? startTimeout = null)
    : ISolverUnderTest, IDisposable
{
    /// <summary>The id of the trivial problem, which no case has.</summary>
    private const long ProbeId = int.MaxValue;

    private static readonly TimeSpan FirstGlance = TimeSpan.FromSeconds(1);

    private ChildProcess? child;

    // A new process gets this long on top of the time-out, to load itself. It is null until the command has replied once.
    private TimeSpan? startUp;

    // Whether the last process was ended by a time-out, and no fresh start has been asked for since.
    private bool hasHung;

    private bool answersTheProbe = true;

    private static Problem DefiniteQp => Problem.Qp([[1, 0], [0, 1]], [1, -1], Polyhedron.Orthant(2));

    /// <summary>A command that is loading is busy. One that waits for more input, or has not flushed its reply, is not, and gets less time.</summary>
    private Patience ForTheProbe => startTimeout is { } given
        ? new(timeout + given)
        : new(timeout + Seconds(Math.Min(30, 5 * timeout.TotalSeconds)), Seconds(Math.Max(timeout.TotalSeconds, Math.Min(8, 5 * timeout.TotalSeconds))));

    public SolverReply Ask(Step step, Step? previous, long id, TimeSpan? shortTimeout, CancellationToken cancellationToken)
    {
        if (startUp is { } loading)
        {
            // The allowance for loading is generous, and a hang would use all of it. A trivial problem shows when loading is over.
            if (shortTimeout is not null && hasHung && answersTheProbe)
            {
                _ = Exchange(Step.Of(Trivial(step.Data)), null, ProbeId, new(shortTimeout.Value + loading), cancellationToken);
                answersTheProbe = child is not null;
                previous = null;
            }

            return Exchange(step, previous, id, new((shortTimeout ?? timeout) + (child is null ? loading : TimeSpan.Zero)), cancellationToken);
        }

        // Silence or a crash at first may be a fault on this problem, or a command that does not work. A trivial problem tells which.
        var first = Exchange(step, null, id, startTimeout is null ? new(timeout, FirstGlance) : ForTheProbe, cancellationToken);
        if (startUp is not null)
        {
            return first;
        }

        var probe = Exchange(Step.Of(Trivial(step.Data)), null, ProbeId, ForTheProbe, cancellationToken);
        if (probe.Status == ReplyStatus.Crashed && step.Data is { Kind: ProblemKind.Qp, A.IsZero: true })
        {
            // A solver of strictly convex QPs may crash on every LP, and still work.
            probe = Exchange(Step.Of(DefiniteQp), null, ProbeId, ForTheProbe, cancellationToken);
        }

        if (startUp is null)
        {
            throw DoesNotWork(probe);
        }

        var reply = first.Status == ReplyStatus.TimedOut ? Ask(step, null, id, shortTimeout: null, cancellationToken) : first;
        return reply with { SolverName = reply.SolverName ?? probe.SolverName };
    }

    public void Finish() => child?.Finish();

    public void Dispose() => Restart();

    public void Restart()
    {
        child?.Dispose();
        child = null;
        hasHung = false;
    }

    /// <summary>It keeps every promise that the first problem does. So it is an LP only if that is one, and otherwise it is definite.</summary>
    private static Problem Trivial(RangedProblem first) => first.Kind switch
    {
        ProblemKind.Lcp => Problem.Lcp([[1, 0], [0, 1]], [-1, 1]),
        ProblemKind.Qp when first.A.IsZero => Problem.Lp([1, 2], Polyhedron.Orthant(2)),
        ProblemKind.Qp => DefiniteQp,
        ProblemKind.Friction => Problem.Friction([[1, 0], [0, 1]], [2, 1], [0, -1], [null, 1], [-1, 0]),
        _ => Problem.Avi([[1, 0], [0, 1]], [1, -1], Polyhedron.Orthant(2)),
    };

    private static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);

    private static SolverStartException DoesNotWork(SolverReply probe)
    {
        var cause = probe.Status == ReplyStatus.TimedOut
            ? "it did not reply to a trivial problem. Each reply is one line with the problem's id, and must be flushed. "
                + "If it only takes long to start, give --start-timeout"
            : probe.Message;
        return new($"the solver's command does not work: {cause}{(probe.Chatter is { } words ? $". It printed:\n{words}" : "")}");
    }

    private SolverReply Exchange(Step step, Step? previous, long id, Patience patience, CancellationToken cancellationToken)
    {
        var (isNew, clock) = (child is null, Stopwatch.StartNew());
        var running = child ??= new(command);
        hasHung = false;
        var request = JsonProblemWriter.ProtocolLine(step, isNew ? null : previous, id, form);
        if (running.Ask(request, id, patience, cancellationToken) is { } reply)
        {
            if (reply.Status == ReplyStatus.Crashed)
            {
                Restart();
            }
            else
            {
                startUp ??= 3 * clock.Elapsed;
            }

            return reply with { Chatter = running.TakeChatter(), Request = request };
        }

        var exitCode = running.ExitCode;
        Restart();
        hasHung = exitCode is null;

        // A solver that leaves in peace after a reply has not crashed on the next problem.
        if (exitCode == 0 && !isNew)
        {
            return Exchange(step, null, id, patience with { Limit = patience.Limit + (startUp ?? TimeSpan.Zero) }, cancellationToken);
        }

        SolverReply silence = exitCode is null ? new(ReplyStatus.TimedOut, [], null) : new(ReplyStatus.Crashed, [], $"it ended with status {exitCode}");
        return silence with { Chatter = running.TakeChatter(), Request = request };
    }
}
