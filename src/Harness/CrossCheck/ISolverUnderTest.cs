using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A solver that answers one problem at a time. A crash or a hang is a reply like any other.</summary>
internal interface ISolverUnderTest
{
    SolverReply Ask(Problem problem, long id, CancellationToken cancellationToken);

    /// <summary>Makes it forget the problems so far, where that can be done.</summary>
    void Restart()
    {
    }
}

/// <summary>A solver in this process, called on a thread of its own so that a hang can be left behind.</summary>
internal sealed class DelegateSolver(Func<FloatingProblem, SolverReply> solve, TimeSpan timeout) : ISolverUnderTest
{
    public SolverReply Ask(Problem problem, long id, CancellationToken cancellationToken)
    {
        using var late = new CancellationTokenSource();
        var input = new FloatingProblem(problem, late.Token);
        var call = Task.Factory.StartNew(() => solve(input), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            if (Task.WaitAny([call], (int)timeout.TotalMilliseconds, cancellationToken) < 0)
            {
                return new(ReplyStatus.TimedOut, [], null);
            }

            return call.Exception?.InnerException is { } error
                ? new(ReplyStatus.Crashed, [], $"{error.GetType().Name}: {error.Message}") { Chatter = error.StackTrace }
                : call.Result ?? new(ReplyStatus.Crashed, [], "the solver returned null");
        }
        finally
        {
            late.Cancel();
        }
    }
}
