using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Judges a floating-point solver's reply. Where there is doubt, the solver has the benefit of it.</summary>
public static class Judge
{
    /// <summary>How long the search for a better point than a stationary one may take. No verdict depends on it.</summary>
    private static readonly TimeSpan Briefly = TimeSpan.FromSeconds(2);

    /// <summary>Judges a reply to the problem that the solver really saw: the nearest doubles of <paramref name="problem"/>.</summary>
    /// <exception cref="OverflowException">A number of the problem is beyond the range of a double.</exception>
    public static Grade Grade(Problem problem, SolverReply reply, JudgeOptions? options = null, CancellationToken cancellationToken = default) =>
        GradeFile(new(problem), reply, options, cancellationToken);

    /// <summary>The same, in a file's own terms: its names, and its maximum if it asks for one.</summary>
    /// <exception cref="OverflowException">A number of the problem is beyond the range of a double.</exception>
    public static Grade GradeFile(ProblemFile file, SolverReply reply, JudgeOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        var (seen, settings) = (file with { Problem = file.Problem.ToBinary64() }, options ?? new());
        var inquiry = new Inquiry(Truth.Of(seen.Problem, settings, reply), settings.Tolerance);
        var grade = Against(inquiry, seen, file.Maximises ? reply with { Objective = -reply.Objective } : reply, settings);
        return WithBetterPoint(inquiry, seen, reply, WithFragility(inquiry, grade));
    }

    /// <summary>The verdict and its evidence, without the remarks that cost further solves.</summary>
    internal static Grade Against(Truth truth, SolverReply reply, JudgeOptions options, ProblemFile? file = null) =>
        Against(new(truth, options.Tolerance), file ?? new(truth.Problem), reply, options);

    /// <summary>
    /// Only these verdicts rest on whether there is a solution, or a point. The search costs several solves, so campaigns run it on
    /// findings alone.
    /// </summary>
    internal static Grade WithFragility(Inquiry inquiry, Grade grade)
    {
        var restsOnTheTruth = grade.Verdict is Verdict.GaveUp or Verdict.FalseNoSolution or Verdict.MissedNoSolution or Verdict.Borderline;
        var isAboutTheSet = grade.Evidence?.Kind is EvidenceKind.FeasiblePoint or EvidenceKind.EmptySet;
        return grade with { IsFragile = restsOnTheTruth && Inquiry.OrElse(() => IsFragile(isAboutTheSet ? inquiry.AboutTheSet() : inquiry), () => false) };

        static bool IsFragile(Inquiry subject) => subject.Timed(() => Fragility.IsFragile(subject.Problem, subject.Exact, subject.Tolerance));
    }

    private static Grade Against(Inquiry inquiry, ProblemFile file, SolverReply reply, JudgeOptions options)
    {
        var frozen = options.FrozenBounds && inquiry.Problem.Kind == ProblemKind.Friction ? new FrozenBounds(inquiry) : null;
        var (ruling, residual) = reply.Status switch
        {
            ReplyStatus.Crashed => (new(Verdict.Crashed), null),
            ReplyStatus.TimedOut => (new(Verdict.TimedOut), null),
            ReplyStatus.Skipped => (new(Verdict.Skipped), null),
            ReplyStatus.Solved => OnSolved(inquiry, reply, frozen),
            _ => (Ruling.InTime(() => OnRefusal(inquiry, reply, frozen)), null),
        };
        var isAccepted = reply.Status == ReplyStatus.Solved && ruling.Verdict is Verdict.Agrees or Verdict.Inaccurate;
        return new(ruling.Verdict, residual, inquiry.Exact)
        {
            Evidence = ruling.Reason is { } reason ? new Statements(file).Of(reason) : null,
            IsOnlyStationary = isAccepted && inquiry.Problem.Kind == ProblemKind.Qp && inquiry.Curvature != Curvature.Convex,
        };
    }

    private static Ruling OnRefusal(Inquiry inquiry, SolverReply reply, FrozenBounds? frozen)
    {
        var ruling = RefusalJudge.Rule(inquiry, reply);
        return frozen?.Rehear(reply, ruling) ?? ruling;
    }

    private static (Ruling, Residual?) OnSolved(Inquiry inquiry, SolverReply reply, FrozenBounds? frozen)
    {
        if (Claims.Malformed("z", reply.Z, inquiry.Problem.Dimension) is { } flaw)
        {
            return (new(inquiry.Exact.IsSolvable == false ? Verdict.MissedNoSolution : Verdict.WrongSolution, flaw), null);
        }

        var hearing = Hearing.Of(inquiry, RationalVector.FromDoubles(reply.Z));
        var (judge, onThePoint) = frozen?.Rehear(hearing) ?? hearing;
        var onTheClaims = onThePoint.Verdict < Verdict.GaveUp ? Claims.Rule(judge.Trial, reply, inquiry.Tolerance) : null;

        // A claim that is a little off says nothing more against a point that did not agree.
        var isWorse = onTheClaims?.Verdict == Verdict.WrongSolution || onThePoint.Verdict == Verdict.Agrees;
        return (isWorse ? onTheClaims ?? onThePoint : onThePoint, judge.Residual());
    }

    private static Grade WithBetterPoint(Inquiry inquiry, ProblemFile file, SolverReply reply, Grade grade)
    {
        var better = grade.IsOnlyStationary ? Inquiry.OrElse(() => inquiry.Timed(Search), () => null) : null;
        return better is null ? grade : grade with { Evidence = new Statements(file).Of(better).After(grade.Evidence) };

        BetterPoint? Search() => Deadline.After(Briefly).Run(() => Descent.Find(inquiry, RationalVector.FromDoubles(reply.Z)));
    }
}
