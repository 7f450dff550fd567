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
    public static Answer Solve(
        Problem problem,
        SolverOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var watch = Interruption.Watch(cancellationToken);
        var effort = new Effort(options ?? new(), progress);
        var answer = problem.Kind == ProblemKind.Friction ? WithFriction(problem, effort) : OnFixedSet(problem, effort);
        return answer is Solved solved && problem.Kind == ProblemKind.Qp
            ? solved with { Convex = Convexity.Decide(problem.A, effort.OpenEnded()) }
            : answer ?? new OutOfTime();
    }

    /// <summary>An answer as it leaves the library: complete, and checked.</summary>
    internal static Answer Confirmed(Problem problem, Answer answer) => CertificateChecker.Confirm(problem, Completed(problem, answer));

    private static Answer? OnFixedSet(Problem problem, Effort effort)
    {
        var (guesses, progress) = (effort.GuessesAt(problem), effort.Progress);
        var answer = effort.Deadline.Run(() =>
            FirstProved(problem, guesses ? FastEngine.Guesses(problem, progress) : [], () => LinealityRemoval.Derive(problem, progress).Answer));
        if (answer is not OutsideClass || effort.IsReference)
        {
            return answer;
        }

        return effort.OpenEnded().Run(() =>
            FirstProved(problem, guesses ? FastEngine.OtherPaths(problem, progress) : [], () => CaseSearch.Run(problem, progress)))
            ?? answer;
    }

    private static Answer? WithFriction(Problem problem, Effort effort) => effort.Deadline.Run(() =>
        FrictionSolver.Solve(problem, effort) is { } answer ? Confirmed(problem, answer) : null);

    /// <summary>The first guess that the checker accepts, or else the answer of a method that cannot miss, checked all the same.</summary>
    private static Answer FirstProved(Problem problem, IEnumerable<Answer> guesses, Func<Answer> certain) =>
        guesses.Select(guess => Completed(problem, guess)).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess))
        ?? Confirmed(problem, certain());

    /// <summary>Adds what follows from a solution's multipliers: the normal-map point, and a QP's objective.</summary>
    private static Answer Completed(Problem problem, Answer answer)
    {
        if (answer is not Solved { Z: var z } solved)
        {
            return answer;
        }

        var (C, m) = (problem.C, solved.Multipliers.InFull(problem.C));
        var residual = (C.B.Transposed * m.B) + (C.H.Transposed * m.H) + m.Lower - m.Upper;
        var objective = problem.Kind == ProblemKind.Qp ? Fraction.Reduce((z.Dot(residual - problem.a) / 2) + problem.Constant) : (Rational?)null;
        return solved with { Multipliers = m, X = z - residual, Objective = objective };
    }
}
