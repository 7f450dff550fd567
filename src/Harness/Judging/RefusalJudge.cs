using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Judges a reply that has no point: it says that there is no solution, perhaps in which way, or that it failed.</summary>
internal static class RefusalJudge
{
    /// <summary>Many solvers take a side of this size for no side at all.</summary>
    private static readonly Rational Infinity = System.Numerics.BigInteger.Pow(10, 20);

    public static Ruling Rule(Inquiry inquiry, SolverReply reply)
    {
        var isQp = inquiry.Problem.Kind == ProblemKind.Qp;
        var fault = reply.Status == ReplyStatus.Failed ? Verdict.GaveUp : Verdict.FalseNoSolution;
        return (isQp ? reply.Kind : null, inquiry.Exact.IsSolvable) switch
        {
            (NoSolutionKind.Infeasible, _) => OnInfeasible(inquiry),
            (NoSolutionKind.Unbounded, false) => OnUnbounded(inquiry),
            (_, false) => new(Verdict.Agrees),
            (_, null) => WithoutTheTruth(inquiry, fault),
            _ when isQp && inquiry.Curvature != Curvature.Convex => NotConvex(inquiry, fault),
            _ => Owed(inquiry, fault),
        };
    }

    /// <summary>There is a solution, and the solver owes it if it is within reach.</summary>
    private static Ruling Owed(Inquiry inquiry, Verdict fault) => Due(inquiry, fault) is { } z
        ? new(fault, new KnownSolution(z, IsUpToRounding: inquiry.Solution!.Convex == false && inquiry.Curvature == Curvature.Convex))
        : new(Verdict.Borderline, new OutOfReach(Reach.Times(inquiry.Tolerance), IsOfTheSet: false));

    /// <summary>A solution within reach. Inside a box any solution will do, against a solver that says that there is none.</summary>
    private static RationalVector? Due(Inquiry inquiry, Verdict fault) =>
        Reach.FindSolution(inquiry) ?? (fault == Verdict.FalseNoSolution && IsBoxed(inquiry.Problem.C) ? inquiry.Solution!.Z : null);

    private static Ruling OnInfeasible(Inquiry inquiry)
    {
        if (inquiry.Exact is NoSolution { Point: null } || inquiry.AboutTheSet() is not { Solution: not null } set)
        {
            return new(Verdict.Agrees);
        }

        return Due(set, Verdict.FalseNoSolution) is { } point
            ? new(Verdict.FalseNoSolution, new PointOfTheSet(point, IsBounded: false))
            : new(Verdict.Borderline, new OutOfReach(Reach.Times(inquiry.Tolerance), IsOfTheSet: true));
    }

    /// <summary>Many solvers say "unbounded" on finding a ray of descent, before they know whether the set has a point.</summary>
    private static Ruling OnUnbounded(Inquiry inquiry)
    {
        if (inquiry.Exact is not NoSolution { Point: null } && inquiry.AboutTheSet().Solution is not null)
        {
            return new(Verdict.Agrees);
        }

        var onTheCone = Problem.Qp(inquiry.Problem.A, -inquiry.Problem.a, inquiry.Problem.C.RecessionCone());
        var hasNoRay = (inquiry.Curvature == Curvature.Convex || Classify(inquiry).Class == MatrixClass.CopositivePlus)
            && Reach.FindSolution(inquiry.About(onTheCone)) is not null;
        return new(hasNoRay ? Verdict.FalseNoSolution : Verdict.Borderline, new SetIsEmpty(MayHaveRay: !hasNoRay));
    }

    /// <summary>On a bounded set with a point, every problem has a solution (Hartman and Stampacchia).</summary>
    private static Ruling WithoutTheTruth(Inquiry inquiry, Verdict fault) => IsBounded(inquiry) && inquiry.AboutTheSet().Solution is { } point
        ? new(fault, new PointOfTheSet(point.Z, IsBounded: true))
        : new(Verdict.Undecided, new Unsettled());

    /// <summary>
    /// Such a QP may be unbounded in spite of its stationary point. If Q is copositive-plus on rec C it is not: on a ray without
    /// curvature the slope is the same everywhere, and at the stationary point it is not negative (Eaves).
    /// </summary>
    private static Ruling NotConvex(Inquiry inquiry, Verdict fault) => IsBounded(inquiry) ? Owed(inquiry, fault) : Classify(inquiry) switch
    {
        (MatrixClass.CopositivePlus, _) => Owed(inquiry, fault),
        (MatrixClass.NotCopositive, { } d) => new(Verdict.Agrees, new RayOfDescent(d)),
        _ => new(Verdict.Undecided, new MayBeUnbounded()),
    };

    private static Classification Classify(Inquiry inquiry) => inquiry.OpenEnded(() => Classifier.Classify(inquiry.Problem));

    /// <summary>Rows that are nearly parallel may bound a set by rounding alone. Bounds cannot.</summary>
    private static bool IsBoxed(Polyhedron C) => C.Lower.Concat(C.Upper).All(bound => bound is { } side && Rational.Abs(side) < Infinity);

    /// <summary>rec C is {0} if no direction in it leaves an inequality, and none stays on them all.</summary>
    private static bool IsBounded(Inquiry inquiry)
    {
        var C = inquiry.Problem.C;
        if (IsBoxed(C))
        {
            return true;
        }

        var cone = C.RecessionCone().WithBoundsAsRows();
        var leaving = cone.B.Transposed * Sizes.All(cone.b.Length, 1);
        return inquiry.Solve(Problem.Lp(-leaving, cone)) is Solved && inquiry.Timed(() => cone.B.Above(cone.H).Rank()) == C.Dimension;
    }
}
