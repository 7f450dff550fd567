using System.Runtime.CompilerServices;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Fast;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;

namespace Lineal.Exact;

/// <summary>The front door: solves a problem exactly, and checks the answer before it returns it.</summary>
public static class Solver
{
    /// <summary>Solves a problem, proves that it has no solution, or says why it could do neither.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The engine and the time limit.</param>
    /// <param name="progress">Called often, on the solving thread.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">The hint is not one finite number for each variable.</exception>
    public static Answer Solve(
        Problem problem,
        SolverOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var watch = Interruption.Watch(cancellationToken);
        var effort = new Effort(options ?? new(), progress);
        var answer = Decide(problem, effort, Hints.Checked(options?.Hint, problem.Dimension));
        return answer is Solved solved && problem.Kind == ProblemKind.Qp
            ? WithConvexity(problem, solved, effort, findsGap: options?.SkipsGap != true)
            : answer ?? new OutOfTime { Length = effort.Watch.Length };
    }

    /// <summary>An answer as it leaves the library: complete, and checked.</summary>
    internal static Answer Confirmed(Problem problem, Answer answer) => CertificateChecker.Confirm(problem, Completed(problem, answer));

    /// <summary>The first guess that the checker accepts, completed.</summary>
    internal static Answer? FirstAccepted(Problem problem, IEnumerable<Answer> guesses) =>
        guesses.Select(guess => Completed(problem, guess)).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess));

    /// <summary>Guesses in doubles, then pivots with more digits, and outside the class searches. It is null if a deadline passed first.</summary>
    internal static Answer? OnFixedSet(Problem problem, Effort effort, RationalVector? hint)
    {
        var progress = effort.Progress;
        var lemke = effort.GuessesAt(problem) ? new LemkePaths(problem, progress) : null;

        // The box is empty if no guess holds, and there is no box if the deadline passed.
        var first = effort.Deadline.Run(() =>
            new StrongBox<Answer?>(lemke is null ? null : FirstAccepted(problem, FirstGuesses(problem, effort, hint, lemke))));
        if (first is null || first.Value?.IsSolvable is not null)
        {
            return first?.Value;
        }

        if (lemke is not null && first.Value is null && effort.Deadline.Run(() => NearlyMonotone.Holds(problem.A)))
        {
            return new NearlyMonotone(problem, effort).Solve(known: null, ByPivoting, BySearching);
        }

        var answer = first.Value ?? effort.Deadline.Run(ByPivoting);
        if (answer is not OutsideClass || effort.IsReference)
        {
            return answer;
        }

        // The witness shows that A is not monotone, which the test above may not have settled.
        return lemke is not null && effort.Deadline.Run(() => Regularisation.MakesMonotone(problem.A, Deadline.LongSearch)) == true
            ? new NearlyMonotone(problem, effort).Solve(answer, ByPivoting, BySearching)
            : effort.OpenEnded().Run(BySearching) ?? answer;

        Answer ByPivoting() => FirstProved(problem, lemke?.WithMoreDigits() ?? [], () => LinealityRemoval.Derive(problem, progress).Answer);

        Answer BySearching() => FirstProved(problem, lemke?.OtherPaths() ?? [], () => CaseSearch.Run(problem, progress));
    }

    /// <summary>The answer, or null if a deadline passed.</summary>
    private static Answer? Decide(Problem problem, Effort effort, RationalVector? hint) =>
        problem.Kind == ProblemKind.Friction ? WithFriction(problem, effort) : OnFixedSet(problem, effort, hint);

    /// <summary>Lemke's method pays for the whole dimension at each pivot, so a large problem is first tried in parts.</summary>
    private static IEnumerable<Answer> FirstGuesses(Problem problem, Effort effort, RationalVector? hint, LemkePaths lemke)
    {
        var inParts = FastEngine.IsLarge(problem) ? Part.Guesses(problem, OfPart) : [];
        return FastEngine.Tailored(problem, new(effort.Progress, hint, effort.Watch)).Concat(inParts).Concat(lemke.InDoubles());

        Answer OfPart(Problem part) => OnFixedSet(part, effort, hint: null) ?? throw new AbandonedException();
    }

    /// <summary>Adds whether Q is convex. Where it is not, it may be so up to rounding, and then a bounded set has an optimality gap.</summary>
    private static Solved WithConvexity(Problem problem, Solved solved, Effort effort, bool findsGap)
    {
        var convex = Convexity.Decide(problem.A, effort.OpenEnded());
        if (convex == true || Regularisation.MakesMonotone(problem.A, effort.OpenEnded()) != true)
        {
            return solved with { Convex = convex };
        }

        var claim = new ConvexUpToRounding(Regularisation.DiagonalFor(problem.A));
        var withGap = findsGap ? effort.Briefly().Run(() => IfAccepted(OptimalityGap.Add(claim, problem.C))) : null;
        return solved with { Convex = convex, ConvexUpToRounding = withGap ?? claim };

        ConvexUpToRounding? IfAccepted(ConvexUpToRounding? found) => CertificateChecker.UpToRounding(problem, found) is [] ? found : null;
    }

    private static Answer? WithFriction(Problem problem, Effort effort) => effort.Deadline.Run(() =>
        FrictionSolver.Solve(problem, effort) is { } answer ? Confirmed(problem, answer) : null);

    /// <summary>The first guess that the checker accepts, or else the answer of a method that cannot miss, checked all the same.</summary>
    private static Answer FirstProved(Problem problem, IEnumerable<Answer> guesses, Func<Answer> certain) =>
        FirstAccepted(problem, guesses) ?? Confirmed(problem, certain());

    /// <summary>Adds what follows from a solution's multipliers: the normal-map point, and a QP's objective.</summary>
    private static Answer Completed(Problem problem, Answer answer)
    {
        if (answer is not Solved { Z: var z } solved)
        {
            return answer;
        }

        var (C, m) = (problem.C, solved.Multipliers.InFull(problem.C));
        var objective = problem.Kind == ProblemKind.Qp ? ObjectiveAtKktPoint(problem, z, m) : (Rational?)null;
        return solved with { Multipliers = m, X = NormalMapPoint(problem, z, m), Objective = objective };
    }

    /// <summary>zᵀ(Az − a) = bᵀu + hᵀt, so the objective is (bᵀu + hᵀt − aᵀz)/2 + constant. No product in that has two long factors.</summary>
    private static Rational ObjectiveAtKktPoint(Problem problem, RationalVector z, Multipliers m) =>
        Fraction.Reduce(((Constraints.Offset(problem.C, m) - problem.a.Dot(z)) / 2) + problem.Constant);

    /// <summary>x = z − (Az − a), where Az − a = Bᵀu + Hᵀt. In an LP, and without rows, one of the two terms of each entry is short.</summary>
    private static RationalVector NormalMapPoint(Problem problem, RationalVector z, Multipliers m)
    {
        var C = problem.C;
        if (problem.A.IsZero)
        {
            return z + problem.a;
        }

        var withBounds = z - m.Lower + m.Upper;
        return m.B.IsZero && m.H.IsZero ? withBounds : (withBounds - WordProduct.Of(C.B.Transposed, m.B) - WordProduct.Of(C.H.Transposed, m.H)).Reduced();
    }
}
