namespace Lineal.Harness;

/// <summary>A problem with its exact answer.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Exact">The answer.</param>
/// <param name="TimeLeft">What finding it has left of the time limit, for the judging.</param>
/// <param name="Cost">The <see cref="Work"/> that it took.</param>
internal sealed record Truth(Problem Problem, Answer Exact, TimeSpan? TimeLeft = null, long Cost = 0)
{
    /// <summary>Many verdicts need no exact answer, so a quarter of the time is kept for them.</summary>
    private const double ShareOfTheTime = 0.75;

    public static Truth Of(Problem problem, TimeSpan? timeLimit, IReadOnlyList<double>? warmStart = null)
    {
        var (deadline, start) = (Deadline.After(timeLimit), Work.Done);
        var exact = Solver.Solve(problem, new() { TimeLimit = ShareOfTheTime * deadline.Left, Hint = warmStart, SettlesForNearby = true, SkipsGap = true });
        return new(problem, exact, deadline.Left, Work.Done - start);
    }
}
