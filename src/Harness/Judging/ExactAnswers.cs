using System.Runtime.CompilerServices;
using Lineal.Exact.Copositivity;
using static Lineal.Harness.Norms;

namespace Lineal.Harness;

/// <summary>What is known of the sign of a QP's curvature.</summary>
internal enum Curvature
{
    Convex,
    NotConvex,
    Unsettled,
}

/// <summary>
/// What the judge of one reply may ask about the problem. Every step that takes longer than reading it goes through here, and so
/// keeps to the time limit. Such a step throws <see cref="AbandonedException"/> where it cannot end.
/// </summary>
internal sealed class ExactAnswers
{
    /// <summary>Up to this many variables and constraints, one more exact program takes no time to speak of.</summary>
    private const int Small = 100;

    /// <summary>The work of about a fifth of a second.</summary>
    private const long Moment = 200_000_000;

    private readonly Deadline deadline;
    private readonly long budgetEnd;
    private Curvature? curvature;
    private bool? isMonotone;

    public ExactAnswers(Truth truth)
        : this(truth.Problem, truth.Exact, Deadline.After(truth.TimeLeft), budgetEnd: Work.Done + (3 * truth.Cost / 2))
    {
    }

    private ExactAnswers(Problem problem, Answer answer, Deadline deadline, long budgetEnd)
    {
        Problem = problem;
        Answer = answer;
        Size = problem.Dimension + Constraint.Of(problem.C).Length;
        this.deadline = deadline;
        this.budgetEnd = budgetEnd;
    }

    public Problem Problem { get; }

    public Answer Answer { get; }

    public Solved? Solution => Answer as Solved;

    /// <summary>The number of variables and constraints.</summary>
    public int Size { get; }

    public bool IsSmall => Size <= Small;

    public bool HasRows => Problem.C.b.Length + Problem.C.h.Length > 0;

    /// <summary>Whether the set is fixed, and A + Aᵀ is known to be positive semidefinite.</summary>
    public bool IsMonotone => isMonotone ??= Convexity.IsMonotone(Problem, Solution, () => OfASearch);

    /// <summary>Q counts as convex if it is so <see cref="Regularisation">up to rounding</see>.</summary>
    public Curvature Curvature => curvature ??= Solution?.Convex == true ? Curvature.Convex : IsMonotoneUpToRounding switch
    {
        true => Curvature.Convex,
        false => Curvature.NotConvex,
        null => Curvature.Unsettled,
    };

    /// <summary>A, with its diagonal raised by its rounding.</summary>
    public RationalMatrix Regularised => Regularisation.Of(Problem.A);

    /// <summary>The answer itself may show that.</summary>
    private bool? IsMonotoneUpToRounding =>
        Answer.Nearby is not null || Solution?.ConvexUpToRounding is not null ? true : Regularisation.MakesMonotone(Problem.A, OfASearch);

    /// <summary>Without a time limit, a search that may be exponential is bounded by its work, so that a busy machine changes no verdict.</summary>
    private Deadline OfASearch => deadline.Left is null ? Deadline.LongSearch : deadline;

    /// <summary>The step's result, or the default if it could not end.</summary>
    public static T? OrDefault<T>(Func<T?> step) => Deadline.After(null).Run(step);

    /// <summary>Whether the step could end.</summary>
    public static bool TrySettle(Action step) => OrDefault(() =>
    {
        step();
        return true;
    });

    /// <summary>Work that always ends, such as a linear program.</summary>
    public T InTime<T>(Func<T> work) => Within(deadline, work);

    /// <summary>Work that may take exponential time.</summary>
    public T Search<T>(Func<T> work) => Within(OfASearch, work);

    /// <summary>A search of the cases. If there are many, and they differ only by the rounding of a monotone problem, it gets a mere glance.</summary>
    public T SearchCases<T>(Func<T> work) =>
        !IsSmall && Problem.Kind != ProblemKind.Friction && Curvature == Curvature.Convex ? InTime(() => Within(Deadline.Glance, work)) : Search(work);

    /// <summary>
    /// The result of work that can be done without, or the default if it is long. It gets a moment, or what the judge has left of 1.5
    /// times the work of the exact answer.
    /// </summary>
    public T? Briefly<T>(Func<T> work) => deadline.Run(() => Deadline.AfterWork(Math.Max(Moment, budgetEnd - Work.Done)).Run(work));

    public Answer Solve(Problem problem)
    {
        var answer = InTime(() => Solver.Solve(problem));
        return answer is OutOfTime ? throw new AbandonedException() : answer;
    }

    /// <summary>Whether A + Aᵀ is known to be positive definite, so that a fixed set has at most one solution.</summary>
    public bool IsDefinite() => InTime(() => Convexity.IsClearlyDefinite(Problem.A + Problem.A.Transposed));

    /// <summary>The answers about another problem, on the same clock.</summary>
    public ExactAnswers About(Problem problem) => new(problem, Solve(problem), deadline, budgetEnd);

    /// <summary>The answers about the problem of finding any point of C.</summary>
    public ExactAnswers AboutTheSet()
    {
        var origin = RationalVector.Zero(Problem.Dimension);
        var feasibility = Problem.Lp(origin, Problem.C);
        var known = new[] { Clamped(origin), Solution?.Z, (Answer as NoSolution)?.Point }.OfType<RationalVector>().FirstOrDefault(Problem.C.Contains);
        return known is null
            ? About(feasibility)
            : new(feasibility, new Solved(known, Multipliers.OfRows([], []).InFull(Problem.C)) { Convex = true }, deadline, budgetEnd);
    }

    /// <summary>The nearest point that is within the bounds.</summary>
    public RationalVector Clamped(RationalVector z) => RationalVector.Build(z.Length, j =>
    {
        var raised = new[] { z[j], Problem.C.Lower[j] ?? z[j] }.Max();
        return Min(raised, Problem.C.Upper[j] ?? raised);
    });

    private static T Within<T>(Deadline limit, Func<T> work) => (limit.Run(() => new StrongBox<T>(work())) ?? throw new AbandonedException()).Value!;
}
