using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Judges a reply that has no point: it says that there is no solution, perhaps in which way, or that it failed.</summary>
internal sealed class RefusalJudge(ExactAnswers exact, Rational tolerance)
{
    /// <summary>Many solvers take a side of this size for no side at all.</summary>
    private static readonly Rational Infinity = System.Numerics.BigInteger.Pow(10, 20);

    /// <summary>If the solver promises to detect that there is no solution: the levels by which that is plain.</summary>
    public Levels? MustDetectAt { get; init; }

    public Ruling Rule(SolverReply reply)
    {
        var isQp = exact.Problem.Kind == ProblemKind.Qp;
        var fault = reply.Status == ReplyStatus.Failed ? Verdict.GaveUp : Verdict.FalseNoSolution;
        return (isQp ? reply.Kind : null, exact.Answer.IsSolvable) switch
        {
            (NoSolutionKind.Infeasible, _) => OnInfeasible(),
            (NoSolutionKind.Unbounded, false) => OnUnbounded(),
            (_, false) when fault == Verdict.GaveUp && IsPlainlyUnsolvable() => new(fault, new PlainlyUnsolvable((NoSolution)exact.Answer)),
            (_, false) => new(Verdict.Agrees),
            (_, null) => WithoutTheTruth(fault),
            _ when isQp && exact.Curvature != Curvature.Convex => NotConvex(fault),
            _ => WithASolution(fault),
        };
    }

    /// <summary>One certificate proves it, and the changes of the data by λ that work most against that certificate give no solution either.</summary>
    private bool IsPlainlyUnsolvable() =>
        MustDetectAt is { } levels && exact.Answer is NoSolution && exact.Briefly(() => !Fragility.IsFragile(exact, levels.λ));

    /// <summary>There is a solution, and the solver is required to find it if it is within reach.</summary>
    private Ruling WithASolution(Verdict fault) => Required(exact, fault) is { } z
        ? new(fault, new KnownSolution(z, IsUpToRounding: exact.Solution!.Convex == false && exact.Curvature == Curvature.Convex))
        : new(Verdict.Borderline, new OutOfReach(Reach.Times(tolerance), IsOfTheSet: false));

    /// <summary>A solution within reach. Inside a box any solution will do, against a solver that says that there is none.</summary>
    private RationalVector? Required(ExactAnswers subject, Verdict fault) =>
        Reach.FindSolution(subject, tolerance) ?? (fault == Verdict.FalseNoSolution && IsBoxed(subject.Problem.C) ? subject.Solution!.Z : null);

    private Ruling OnInfeasible()
    {
        if (exact.Answer is NoSolution { Point: null } || exact.AboutTheSet() is not { Solution: not null } set)
        {
            return new(Verdict.Agrees);
        }

        return Required(set, Verdict.FalseNoSolution) is { } point
            ? new(Verdict.FalseNoSolution, new PointOfTheSet(point, IsBounded: false))
            : new(Verdict.Borderline, new OutOfReach(Reach.Times(tolerance), IsOfTheSet: true));
    }

    /// <summary>Many solvers say "unbounded" on finding a ray of descent, before they know whether the set has a point.</summary>
    private Ruling OnUnbounded()
    {
        if (exact.Answer is not NoSolution { Point: null } && exact.AboutTheSet().Solution is not null)
        {
            return new(Verdict.Agrees);
        }

        var onTheCone = Problem.Qp(exact.Problem.A, -exact.Problem.a, exact.Problem.C.RecessionCone());
        var hasNoRay = (exact.Curvature == Curvature.Convex || Classify().Class == MatrixClass.CopositivePlus)
            && Reach.FindSolution(exact.About(onTheCone), tolerance) is not null;
        return new(hasNoRay ? Verdict.FalseNoSolution : Verdict.Borderline, new SetIsEmpty(MayHaveRay: !hasNoRay));
    }

    /// <summary>On a bounded set with a point, every problem has a solution (Hartman and Stampacchia).</summary>
    private Ruling WithoutTheTruth(Verdict fault) => IsBounded() && exact.AboutTheSet().Solution is { } point
        ? new(fault, new PointOfTheSet(point.Z, IsBounded: true))
        : new(Verdict.Undecided, exact.Answer.Nearby?.Answer is Solved ? new OnlyNearbySolution() : new Unsettled());

    /// <summary>
    /// Such a QP may be unbounded in spite of its stationary point. If Q is copositive-plus on rec C it is not: on a ray without
    /// curvature the slope is the same everywhere, and at the stationary point it is not negative (Eaves).
    /// </summary>
    private Ruling NotConvex(Verdict fault) => IsBounded() ? WithASolution(fault) : Classify() switch
    {
        (MatrixClass.CopositivePlus, _) => WithASolution(fault),
        (MatrixClass.NotCopositive, { } d) => new(Verdict.Agrees, new RayOfDescent(d)),
        _ => new(Verdict.Undecided, new MayBeUnbounded()),
    };

    private Classification Classify() => exact.Search(() => Classifier.Classify(exact.Problem));

    /// <summary>Rows that are nearly parallel may bound a set by rounding alone. Bounds cannot.</summary>
    private static bool IsBoxed(Polyhedron C) => C.Lower.Concat(C.Upper).All(bound => bound is { } side && Rational.Abs(side) < Infinity);

    /// <summary>rec C is {0} if no direction in it leaves an inequality, and none stays on them all.</summary>
    private bool IsBounded()
    {
        var C = exact.Problem.C;
        if (IsBoxed(C))
        {
            return true;
        }

        var cone = C.RecessionCone().WithBoundsAsRows();
        var leaving = cone.B.Transposed * Norms.Filled(cone.b.Length, 1);
        return exact.Solve(Problem.Lp(-leaving, cone)) is Solved && exact.InTime(() => cone.B.Above(cone.H).Rank()) == C.Dimension;
    }
}
