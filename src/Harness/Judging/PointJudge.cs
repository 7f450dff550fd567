using static Lineal.Harness.Sizes;

namespace Lineal.Harness;

/// <summary>
/// Judges a point that is called a solution, by two questions: does it meet the conditions, and is an exact solution near it?
/// Both are asked strictly, and then leniently. Only a point that fails all four is wrong.
/// </summary>
/// <param name="inquiry">The problem.</param>
/// <param name="trial">The point, substituted into it. With friction, that is into the box that its bounds make.</param>
/// <param name="contacts">Words a fault, where the problem has contacts.</param>
internal sealed class PointJudge(Inquiry inquiry, Trial trial, ContactFaults? contacts = null)
{
    /// <summary>A point this many times as large as some solution, or as the data if there is none, has run away.</summary>
    private const int Headroom = 16;

    private readonly Allowances strict = Allowances.Strict(trial, inquiry.Tolerance);
    private Rational? strictError;

    public Trial Trial => trial;

    private bool IsUnsolvable => inquiry.Exact.IsSolvable == false;

    /// <summary>The two errors of the strict test, so that z meets the conditions if neither is above the tolerance.</summary>
    public Residual Residual()
    {
        var error = Inquiry.OrElse(StrictError, () => new Optimality(trial, strict).ErrorWith(inquiry.Solution?.Multipliers));
        return new((inquiry.Tolerance * strict.Infeasibility(trial)).CanonicalForm, (inquiry.Tolerance * error).CanonicalForm);
    }

    public Ruling Rule()
    {
        if (strict.Infeasibility(trial) <= 1 && StrictError() <= 1)
        {
            return IsUnsolvable ? new(Verdict.Borderline, NearlyMet(isStrictly: true)) : new(Verdict.Agrees);
        }

        if (HasSolutionWithin(Radii.Strict(trial, inquiry.Tolerance)))
        {
            return new(Verdict.Agrees, new SolutionNearby(Radius: null));
        }

        // A large z has large errors. But one that has run away must not pay for itself.
        var modest = Allowances.Lenient(trial, inquiry.Tolerance);
        var generous = modest.AtTheSizeOf(trial, inquiry.Tolerance);
        var meetsGenerous = Meets(generous);
        if (meetsGenerous && (Meets(modest) || !HasRunAway()))
        {
            return new(IsUnsolvable ? Verdict.Borderline : Verdict.Inaccurate, NearlyMet(isStrictly: false));
        }

        var radius = Radii.Lenient(trial, inquiry.Tolerance);
        if (HasSolutionWithin(All(trial.Z.Length, radius)))
        {
            return new(Verdict.Inaccurate, new SolutionNearby(radius));
        }

        return inquiry.Exact is NoSolution { Point: null } && PassesButForRounding()
            ? new(Verdict.Borderline, new EmptyByRounding())
            : Convict(meetsGenerous ? modest : generous);
    }

    private Rational StrictError() => strictError ??= new Optimality(trial, strict).Error(inquiry);

    private bool Meets(Allowances allowances) => allowances.Infeasibility(trial) <= 1 && new Optimality(trial, allowances).Error(inquiry) <= 1;

    private NearlyMet NearlyMet(bool isStrictly) => new(isStrictly, strict.Infeasibility(trial).IsZero ? null : strict.WorstRow(trial));

    /// <summary>Most wrong points are so wrong that no point of the box could meet the conditions, and then no search is needed.</summary>
    private bool HasSolutionWithin(RationalVector radius) =>
        !IsUnsolvable && Meets(strict.Across(trial, WithTheBounds(radius))) && HoldsASolution(Region.Box(trial.Z, radius));

    /// <summary>As a normal force moves, so do the bounds of its friction forces.</summary>
    private RationalVector WithTheBounds(RationalVector radius)
    {
        var moves = inquiry.Problem.FrictionRows().ToDictionary(row => row.Index, row => row.Mu * radius[row.Normal]);
        return [.. radius.Select((own, j) => own + moves.GetValueOrDefault(j, 0))];
    }

    /// <summary>A solution of the box at z that is near z solves the friction problem with μ a little off, and is found much sooner.</summary>
    private bool HoldsASolution(Region near) =>
        (inquiry.Problem.Kind == ProblemKind.Friction && near.FindSolution(inquiry.About(trial.Problem)) is not null) || near.FindSolution(inquiry) is not null;

    private bool HasRunAway()
    {
        var (n, smaller) = (trial.Z.Length, Largest(trial.Z) / Headroom);
        return IsUnsolvable
            ? smaller > Reach.Data(inquiry.Problem)
            : smaller > 1 && Region.Box(RationalVector.Zero(n), All(n, smaller)).FindSolution(inquiry) is not null;
    }

    /// <summary>A row such as 0 ≥ 7e-18 takes away every solution that z could be near. So an empty set is tried again, widened by its rounding.</summary>
    private bool PassesButForRounding()
    {
        var (problem, rows) = (trial.Problem, trial.Problem.C.WithBoundsAsRows());
        RationalVector sides = [.. rows.b.Above(rows.h).Above(-rows.h).Select(side => side - (Rounding * Largest(1, side)))];
        var C = Polyhedron.Space(problem.Dimension).AndAtLeast(rows.B.Above(rows.H).Above(-rows.H), sides);
        var widened = inquiry.About(problem.Kind == ProblemKind.Qp ? Problem.Qp(problem.A, -problem.a, C) : Problem.Avi(problem.A, problem.a, C));
        return widened.Solution is not null && new PointJudge(widened, new(widened.Problem, trial.Z)).Rule().Verdict != Verdict.WrongSolution;
    }

    private Ruling Convict(Allowances allowances) =>
        new(IsUnsolvable ? Verdict.MissedNoSolution : Verdict.WrongSolution, contacts?.Find(trial, allowances) ?? Fault(allowances));

    /// <summary>Only a z that is outside C can be without a better point, so there is always one or the other to show.</summary>
    private Reason Fault(Allowances allowances) => allowances.Infeasibility(trial) > 1
        ? allowances.WorstRow(trial)
        : Improvement.Find(inquiry, trial, allowances) ?? new OutsideAndUnbalanced(allowances.WorstRow(trial));
}
