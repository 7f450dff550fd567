using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A problem with its exact answer.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Exact">The answer.</param>
/// <param name="TimeLeft">What finding it has left of the time limit, for the judging.</param>
internal sealed record Truth(Problem Problem, Answer Exact, TimeSpan? TimeLeft)
{
    /// <summary>Many verdicts need no exact answer, so a quarter of the time is kept for them.</summary>
    private const double ShareOfTheTime = 0.75;

    /// <summary>From this many variables and rows on, a reply is worth using to find the truth.</summary>
    private const int Large = 1000;

    /// <summary>What the exact answer gets where no fault can come of it.</summary>
    private static readonly TimeSpan Briefly = TimeSpan.FromSeconds(2);

    /// <summary>A reply's multipliers on the rows, made admissible. They may prove that its point passes, and never that it fails.</summary>
    public Multipliers? Offered { get; private init; }

    public static Truth Of(Problem problem, JudgeOptions options) => Of(problem, options, new SolverOptions());

    public static Truth Of(Problem problem, JudgeOptions options, SolverReply reply) =>
        Shortcut(problem, reply, options.Tolerance) is var (solving, offered) ? Of(problem, options, solving) with { Offered = offered } : Of(problem, options);

    /// <summary>A large problem is solved from the reply's point, and only briefly if the reply's multipliers prove that it passes.</summary>
    public static (SolverOptions Solving, Multipliers Offered)? Shortcut(Problem problem, SolverReply reply, Rational tolerance)
    {
        var isLarge = problem.Dimension + problem.C.b.Length + problem.C.h.Length >= Large && problem.Kind != ProblemKind.Friction;
        if (!isLarge || Claims.Malformed("z", reply.Z, problem.Dimension) is not null)
        {
            return null;
        }

        var (trial, offered) = (new Trial(problem, RationalVector.FromDoubles(reply.Z)), Admissible(problem.C, reply.Multipliers));
        var strict = Allowances.Strict(trial, tolerance);
        var passes = strict.Infeasibility(trial) <= 1 && new Optimality(trial, strict).ErrorWith(offered) <= 1;
        return (new() { Hint = reply.Z, TimeLimit = passes ? Briefly : null }, offered);
    }

    private static Truth Of(Problem problem, JudgeOptions options, SolverOptions solving)
    {
        var deadline = Deadline.After(options.TimeLimit);
        var exact = Solver.Solve(problem, solving with { TimeLimit = new[] { solving.TimeLimit, ShareOfTheTime * deadline.Left }.Min() });
        return new(problem, exact, deadline.Left);
    }

    private static Multipliers Admissible(Polyhedron C, ReplyMultipliers? stated)
    {
        var (u, t) = (OrZero(stated?.B, C.b.Length), OrZero(stated?.H, C.h.Length));
        return Multipliers.OfRows([.. u.Select(entry => entry.Sign < 0 ? 0 : entry)], t);

        static RationalVector OrZero(IReadOnlyList<double>? values, int length) =>
            values is not null && Claims.Malformed("multipliers", values, length) is null ? RationalVector.FromDoubles(values) : RationalVector.Zero(length);
    }
}
