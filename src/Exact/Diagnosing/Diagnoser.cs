using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;

namespace Lineal.Exact.Diagnosing;

/// <summary>Answers the questions that come after the answer, exactly: which constraints conflict, and by how much, or how many solutions there are.</summary>
public static class Diagnoser
{
    /// <summary>Solves a problem, and says what is special about it. At a limit on time or work, it returns what it has.</summary>
    /// <param name="problem">The problem, of any kind.</param>
    /// <param name="options">The time limit, and the other reading of the numbers.</param>
    /// <param name="progress">Called often, on the solving thread.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    public static Diagnosis Diagnose(
        Problem problem, DiagnosisOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        var solving = new SolverOptions { TimeLimit = options?.TimeLimit, SettlesForNearby = true };
        var effort = new Effort(solving, progress);
        var answer = Solver.Solve(problem, solving, progress, cancellationToken);
        return Of(problem, answer, options?.OtherReading ?? NearestDoubles(problem), effort);
    }

    /// <summary>The questions, on a known answer. Those that may take any time come last.</summary>
    internal static Diagnosis Of(Problem problem, Answer answer, Problem otherReading, Effort effort)
    {
        var diagnosis = answer is Solved solved ? WithRegularity(problem, solved, effort) : WithoutSolution(problem, answer, effort);
        diagnosis = WithNearDependence(diagnosis, problem.C.H, effort);
        diagnosis = WithOtherReading(diagnosis, problem, otherReading, effort);
        return answer is Solved solution ? Multiplicity.Add(diagnosis, problem, solution, effort) : diagnosis;
    }

    private static Problem NearestDoubles(Problem problem) =>
        problem.Numbers().All(value => double.IsFinite(ExactNumber.ToDouble(value))) ? problem.ToBinary64() : problem;

    private static Diagnosis WithRegularity(Problem problem, Solved solved, Effort effort) =>
        effort.Deadline.Run(() => ActiveSet.RegularityOf(problem.BoxAt(solved.Z), solved)) is { } regularity
            ? new(solved) { Regularity = regularity }
            : new Diagnosis(solved).Leaving(Question.Regularity);

    private static Diagnosis WithNearDependence(Diagnosis diagnosis, RationalMatrix H, Effort effort)
    {
        var rows = effort.Briefly().Run(() => NearDependence.Of(H)?.Rows ?? []);
        return diagnosis with { NearlyDependent = rows?.Select(i => new Constraint(ConstraintList.H, i)).ToList() };
    }

    /// <summary>A search by cases, or one that did not end, leaves open whether the set has a point. A nearby problem has the same set.</summary>
    private static Diagnosis WithoutSolution(Problem problem, Answer answer, Effort effort)
    {
        var onTheSet = answer as NoSolution ?? answer.Nearby?.Answer ?? effort.Deadline.Run(() => Subproblem.AnyPoint(problem.C));
        if (onTheSet is NoSolution { Point: null } empty)
        {
            return OfEmptySet(problem, empty.Multipliers, effort);
        }

        var diagnosis = answer.IsSolvable is null ? new Diagnosis(answer).Leaving(Question.Status) : new(answer);
        return (answer, onTheSet) switch
        {
            (NoSolution none, _) => WithSparseDirection(problem, none, effort),

            // The only case of a search assumes nothing, so it is one direction.
            (NoSolutionByCases { Cases: [var only] }, Solved point) =>
                WithSparseDirection(problem, new(only.Direction, only.Multipliers, problem.WithoutFriction(point.Z)), effort),
            (NoSolutionByCases, null) => diagnosis.Leaving(Question.Conflict),
            (NoSolutionByCases, Solved point) when problem.Kind == ProblemKind.Qp =>
                effort.OpenEnded().Run(() => Rays.OfUnbounded(problem, point.Z)) is { } ray
                    ? diagnosis with { Ray = ray }
                    : diagnosis.Leaving(Question.Direction),
            _ => diagnosis,
        };
    }

    /// <summary>
    /// The weights that prove the least relaxation are those of the worst conflict. That one is shown if it is no larger, or if the
    /// other is only one of rounding and would hide it.
    /// </summary>
    private static Diagnosis OfEmptySet(Problem problem, Multipliers weights, Effort effort)
    {
        var set = new EmptySet(problem);
        if (effort.Deadline.Run(() => set.Irreducible(weights)) is not { } conflict)
        {
            return new Diagnosis(set.AnswerOf(weights)).Leaving(Question.Conflict).Leaving(Question.Relaxation);
        }

        var least = effort.Deadline.Run(() => set.LeastRelaxation(effort.Progress));
        if (least is not null && effort.Deadline.Run(() => set.Irreducible(least.Weights)) is { } worst
            && (set.Members(worst).Count <= set.Members(conflict).Count || (set.IsRounding(conflict) && !least.Relaxation.IsRounding)))
        {
            conflict = worst;
        }

        var diagnosis = new Diagnosis(set.AnswerOf(conflict)) { Conflict = set.Members(conflict), Relaxation = least?.Relaxation };
        return least is null ? diagnosis.Leaving(Question.Relaxation) : diagnosis;
    }

    private static Diagnosis WithSparseDirection(Problem problem, NoSolution none, Effort effort)
    {
        var sparse = (NoSolution)CertificateChecker.Confirm(problem, Rays.Sparser(problem, none, effort.Briefly()));
        return new(sparse) { Ray = Rays.From(problem, sparse.Point!, sparse.Direction) };
    }

    private static Diagnosis WithOtherReading(Diagnosis diagnosis, Problem problem, Problem otherReading, Effort effort)
    {
        if (diagnosis.Answer.IsSolvable is null || otherReading with { Name = problem.Name } == problem)
        {
            return diagnosis;
        }

        var other = effort.Briefly().Run(() => WithItsSet(otherReading));
        return other?.IsSolvable is null ? diagnosis.Leaving(Question.OtherReading)
            : Status(other) == Status(diagnosis.Answer) ? diagnosis
            : diagnosis with { OtherReading = other };

        static (bool?, bool IsEmpty) Status(Answer answer) => (answer.IsSolvable, answer is NoSolution { Point: null });
    }

    /// <summary>The answer, and for an empty set one that says so.</summary>
    private static Answer WithItsSet(Problem problem) => Solver.Solve(problem, new() { SkipsGap = true }) switch
    {
        NoSolutionByCases when Subproblem.AnyPoint(problem.C) is NoSolution empty => empty,
        var answer => answer,
    };
}
