using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Fast;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;

namespace Lineal.Exact;

/// <summary>The front door: solves a problem exactly, and checks the answer before it returns it.</summary>
public static class Solver
{
    /// <summary>Up to this many variables and rows the reference is quick, and it needs no guess.</summary>
    private const int SmallProblem = 12;

    private static readonly TimeSpan OpenEndedStep = TimeSpan.FromSeconds(5);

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
        options ??= new();
        cancellationToken.ThrowIfCancellationRequested();
        using var watch = Interruption.Watch(cancellationToken);
        var deadline = Deadline.After(options.TimeLimit);
        Deadline OpenEnded() => options.TimeLimit is null ? Deadline.After(OpenEndedStep) : deadline;

        var guesses = options.Engine == Engine.Auto && problem.Dimension + problem.C.b.Length + problem.C.h.Length > SmallProblem;
        var answer = deadline.Run(() =>
            FirstProved(problem, guesses ? FastEngine.Guesses(problem, progress) : [], () => LinealityRemoval.Derive(problem, progress).Answer));
        if (answer is OutsideClass && options.Engine == Engine.Auto)
        {
            answer = OpenEnded().Run(() =>
                FirstProved(problem, guesses ? FastEngine.OtherPaths(problem, progress) : [], () => CaseSearch.Run(problem, progress)))
                ?? answer;
        }

        return answer is Solved solved && problem.Kind == ProblemKind.Qp
            ? solved with { Convex = Convexity.Decide(problem.A, OpenEnded()) }
            : answer ?? new OutOfTime();
    }

    /// <summary>The first guess that the checker accepts, or else the answer of a method that cannot miss, checked all the same.</summary>
    private static Answer FirstProved(Problem problem, IEnumerable<Answer> guesses, Func<Answer> certain) =>
        guesses.Select(guess => Completed(problem, guess)).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess))
        ?? CertificateChecker.Confirm(problem, Completed(problem, certain()));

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
