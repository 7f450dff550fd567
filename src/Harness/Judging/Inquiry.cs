using System.Runtime.CompilerServices;
using Lineal.Exact.Copositivity;

namespace Lineal.Harness;

/// <summary>What is known of the sign of a QP's curvature.</summary>
internal enum Curvature
{
    Convex,
    NotConvex,
    Unsettled,
}

/// <summary>A step that a verdict depends on ran out of time, or is too large to begin.</summary>
internal sealed class UnsettledException : Exception;

/// <summary>
/// What the judge of one reply may ask about the problem. Every step that takes longer than reading it goes through here, and so
/// keeps to the time limit. Such a step throws <see cref="UnsettledException"/> where it cannot end.
/// </summary>
internal sealed class Inquiry
{
    private static readonly TimeSpan OpenEndedStep = TimeSpan.FromSeconds(5);

    private readonly Deadline deadline;
    private Curvature? curvature;
    private bool? isMonotone;

    public Inquiry(Truth truth, Rational tolerance)
        : this(truth.Problem, truth.Exact, tolerance, Deadline.After(truth.TimeLeft)) => Offered = truth.Offered;

    private Inquiry(Problem problem, Answer exact, Rational tolerance, Deadline deadline) =>
        (Problem, Exact, Tolerance, this.deadline) = (problem, exact, tolerance, deadline);

    public Problem Problem { get; }

    public Answer Exact { get; }

    public Rational Tolerance { get; }

    /// <inheritdoc cref="Truth.Offered"/>
    public Multipliers? Offered { get; }

    public Solved? Solution => Exact as Solved;

    public bool HasRows => Problem.C.b.Length + Problem.C.h.Length > 0;

    /// <summary>Whether A + Aᵀ is known to be positive semidefinite.</summary>
    public bool IsMonotone => isMonotone ??= (Solution?.Convex ?? IsSemidefinite(Problem.A + Problem.A.Transposed)) == true;

    /// <summary>
    /// Q counts as convex if it is so with its diagonal raised by 2⁻⁴⁰ of itself. That makes up for any rounding of a semidefinite
    /// matrix, whose entries are at most √(QᵢᵢQⱼⱼ), and it does not depend on the units.
    /// </summary>
    public Curvature Curvature => curvature ??= Solution?.Convex == true ? Curvature.Convex : IsSemidefinite(RaisedDiagonal()) switch
    {
        true => Curvature.Convex,
        false => Curvature.NotConvex,
        null => Curvature.Unsettled,
    };

    /// <summary>The work's result, or else what stands in for it.</summary>
    public static T OrElse<T>(Func<T> work, Func<T> fallback)
    {
        try
        {
            return work();
        }
        catch (UnsettledException)
        {
            return fallback();
        }
    }

    /// <summary>Work that always ends, such as a linear program.</summary>
    public T Timed<T>(Func<T> work) => Within(deadline, work);

    /// <summary>Work that may take exponential time. Without a time limit it gets 5 seconds.</summary>
    public T OpenEnded<T>(Func<T> work) => Within(Deadline.After(deadline.Left ?? OpenEndedStep), work);

    public Answer Solve(Problem problem) => Timed(() => Solver.Solve(problem)) is not OutOfTime and var answer ? answer : throw new UnsettledException();

    /// <summary>An inquiry into another problem, on the same clock.</summary>
    public Inquiry About(Problem problem) => new(problem, Solve(problem), Tolerance, deadline);

    /// <summary>An inquiry into the problem of finding any point of C.</summary>
    public Inquiry AboutTheSet()
    {
        var origin = RationalVector.Zero(Problem.Dimension);
        var feasibility = Problem.Lp(origin, Problem.C);
        var known = new[] { Clamped(origin), Solution?.Z, (Exact as NoSolution)?.Point }.OfType<RationalVector>().FirstOrDefault(Problem.C.Contains);
        return known is null
            ? About(feasibility)
            : new(feasibility, new Solved(known, Multipliers.OfRows([], []).InFull(Problem.C)) { Convex = true }, Tolerance, deadline);
    }

    /// <summary>The nearest point that is within the bounds.</summary>
    public RationalVector Clamped(RationalVector z) => RationalVector.Build(z.Length, j =>
        Sizes.Least(Problem.C.Upper[j] ?? Raised(z[j], Problem.C.Lower[j]), Raised(z[j], Problem.C.Lower[j])));

    /// <summary>A, with its diagonal raised by its rounding.</summary>
    public RationalMatrix RaisedDiagonal() =>
        Problem.A + RationalMatrix.Diagonal(RationalVector.Build(Problem.Dimension, j => Sizes.Rounding * Problem.A[j, j]));

    private static Rational Raised(Rational value, Rational? lower) => new[] { value, lower ?? value }.Max();

    private static T Within<T>(Deadline limit, Func<T> work) => (limit.Run(() => new StrongBox<T>(work())) ?? throw new UnsettledException()).Value!;

    private bool? IsSemidefinite(RationalMatrix S) => Convexity.Decide(S, Deadline.After(deadline.Left ?? OpenEndedStep));
}
