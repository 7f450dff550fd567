using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Judges a floating-point solver's reply. Where there is doubt, the solver has the benefit of it.</summary>
public static class Judge
{
    /// <summary>A residual below this many tolerances is inaccurate, not wrong.</summary>
    private const int Leeway = 1000;

    /// <summary>Judges a reply to the problem that the solver really saw: the nearest doubles of <paramref name="problem"/>.</summary>
    /// <exception cref="OverflowException">A number of the problem is beyond the range of a double.</exception>
    public static Grade Grade(Problem problem, SolverReply reply, JudgeOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        var (seen, settings) = (problem.ToBinary64(), options ?? new());
        return WithFragility(seen, Against(seen, Truth(seen, settings), reply, settings), settings);
    }

    internal static Answer Truth(Problem problem, JudgeOptions options) => Solver.Solve(problem, new() { TimeLimit = options.TimeLimit });

    internal static Grade Against(Problem problem, Answer truth, SolverReply reply, JudgeOptions options)
    {
        // A QP that is not convex may have a stationary point and still be unbounded, so giving up on it is no fault that can be proved.
        var hasSolution = truth.IsSolvable;
        var owesSolution = problem.Kind == ProblemKind.Qp && truth is Solved { Convex: not true } ? null : hasSolution;
        var residual = reply.Status == ReplyStatus.Solved && reply.Z.Count == problem.Dimension && reply.Z.All(double.IsFinite)
            ? Residuals.Of(problem, RationalVector.FromDoubles(reply.Z), truth, options.Tolerance)
            : null;
        var verdict = reply.Status switch
        {
            ReplyStatus.Crashed => Verdict.Crashed,
            ReplyStatus.TimedOut => Verdict.TimedOut,
            ReplyStatus.Failed => By(owesSolution, Verdict.GaveUp, Verdict.Agrees),
            ReplyStatus.NoSolution => By(owesSolution, Verdict.FalseNoSolution, Verdict.Agrees),
            _ when residual?.Value <= options.Tolerance => hasSolution == false ? Verdict.Borderline : Verdict.Agrees,
            _ when residual?.Value < Leeway * options.Tolerance => Verdict.Inaccurate,
            _ when residual?.Feasibility < Leeway * options.Tolerance && IsNearlyOptimal(problem, truth, reply, options.Tolerance) =>
                Verdict.Inaccurate,
            _ => By(hasSolution, Verdict.WrongSolution, Verdict.MissedNoSolution),
        };
        return new(verdict, residual, truth);

        static Verdict By(bool? truth, Verdict ifSolvable, Verdict ifNot) =>
            truth is { } isSolvable ? isSolvable ? ifSolvable : ifNot : Verdict.Undecided;
    }

    /// <summary>
    /// Only these verdicts rest on whether there is a solution. The search costs several solves, so campaigns run it on findings
    /// alone.
    /// </summary>
    internal static Grade WithFragility(Problem problem, Grade grade, JudgeOptions options) => grade with
    {
        IsFragile = grade.Verdict is Verdict.GaveUp or Verdict.FalseNoSolution or Verdict.MissedNoSolution or Verdict.Borderline
            && Fragility.IsFragile(problem, grade.Exact, options.Tolerance),
    };

    /// <summary>Interior-point methods stop on a small relative gap, which may leave a variable of little weight far from its place.</summary>
    private static bool IsNearlyOptimal(Problem problem, Answer truth, SolverReply reply, Rational tolerance)
    {
        var optimum = truth is Solved { Convex: true } solved ? solved.Objective : null;
        var gap = problem.Objective(RationalVector.FromDoubles(reply.Z)) - optimum;
        return gap is not null && Rational.Abs(gap.Value) <= tolerance * Rational.Abs(optimum!.Value - problem.Constant);
    }
}
