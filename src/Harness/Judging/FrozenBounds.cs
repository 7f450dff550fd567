using Lineal.Exact.Copositivity;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>
/// Gives a second hearing to a solver that promises only the engines' approximation. Its first pass solves the rows without
/// friction, and its second solves the box that those normal forces give. A reply does not state the first pass, so one is looked for.
/// </summary>
internal sealed class FrozenBounds(Inquiry inquiry)
{
    private readonly Problem problem = inquiry.Problem;

    /// <summary>The first pass: with no normal force yet, every friction force is held at zero.</summary>
    private Inquiry First => field ??= inquiry.About(problem.BoxAt(RationalVector.Zero(problem.Dimension)));

    /// <summary>A solver owes an answer only if both of its passes have one.</summary>
    public Ruling Rehear(SolverReply refusal, Ruling byCoulomb)
    {
        if (byCoulomb.Verdict == Verdict.Agrees)
        {
            return byCoulomb;
        }

        var onTheFirst = RefusalJudge.Rule(First, refusal);
        var onTheSecond = First.Solution is { } pass ? RefusalJudge.Rule(Second(pass.Z), refusal) : onTheFirst;
        var mildest = new[] { onTheFirst, onTheSecond }.MinBy(ruling => ruling.Verdict)!;
        return mildest.Verdict < byCoulomb.Verdict ? mildest with { Reason = new WhenFrozen(mildest.Reason) } : byCoulomb;
    }

    /// <summary>The milder of the two hearings. A fault is shown under frozen bounds, since those are what was promised.</summary>
    public Hearing Rehear(Hearing byCoulomb)
    {
        if (byCoulomb.Ruling.Verdict == Verdict.Agrees)
        {
            return byCoulomb;
        }

        var frozen = Inquiry.OrElse(() => Hear(byCoulomb.Judge.Trial), () => byCoulomb with { Ruling = new(Verdict.Undecided, new Unsettled()) });
        return frozen is not null && (frozen.Ruling.Verdict < byCoulomb.Ruling.Verdict || IsFault(byCoulomb.Ruling)) ? frozen : byCoulomb;
    }

    private static bool IsFault(Ruling ruling) => ruling.Verdict is Verdict.WrongSolution or Verdict.MissedNoSolution;

    /// <summary>The mildest hearing under any first pass that is tried, or null if there is no first pass.</summary>
    private Hearing? Hear(Trial trial)
    {
        Hearing? mildest = null;
        foreach (var (pass, ofThePass) in FirstPasses(trial))
        {
            var (second, contacts) = (Second(pass), new ContactFaults(problem, loads: pass));
            var hearing = Hearing.Of(new PointJudge(second, new(second.Problem, trial.Z), contacts));
            var verdict = new[] { ofThePass, hearing.Ruling.Verdict }.Max();
            if (mildest is null || verdict < mildest.Ruling.Verdict)
            {
                mildest = hearing with { Ruling = new(verdict, new WhenFrozen(hearing.Ruling.Reason)) };
            }

            if (verdict == Verdict.Agrees)
            {
                break;
            }
        }

        return mildest is not null && IsFault(mildest.Ruling) && !IsConclusive(mildest.Ruling)
            ? mildest with { Ruling = new(Verdict.Undecided, new OtherFirstPasses()) }
            : mildest;
    }

    /// <summary>
    /// The first pass may have many solutions, and the solver's own has its errors. So it is solved with the normal forces held to
    /// what the reply's friction shows of them, and that point counts if it passes as a reply to the first pass. Last comes the exact one.
    /// </summary>
    private IEnumerable<(RationalVector Pass, Verdict Verdict)> FirstPasses(Trial trial)
    {
        Allowances[] levels = [Allowances.Strict(trial, inquiry.Tolerance), Allowances.Lenient(trial, inquiry.Tolerance)];

        // Where A is singular but for its rounding, the exact point may be far away, or missing. A raised diagonal keeps it near.
        var held =
            from box in levels.Select(level => AsShownBy(trial, slip: level.Balance)).Distinct()
            from A in new[] { problem.A, inquiry.RaisedDiagonal() }
            select Problem.Avi(A, problem.a, box);
        foreach (var pass in held.Select(inquiry.Solve).OfType<Solved>())
        {
            if (Hearing.Of(First, pass.Z).Ruling is var ruling && !IsFault(ruling))
            {
                yield return (pass.Z, ruling.Verdict);
            }
        }

        if (First.Solution is { } exact)
        {
            yield return (exact.Z, Verdict.Agrees);
        }
    }

    /// <summary>
    /// A friction force needs a normal force of at least its size over μ. If it slips, faster than <paramref name="slip"/>, it is at
    /// its bound, and the normal force was no more than that.
    /// </summary>
    private Polyhedron AsShownBy(Trial trial, RationalVector slip)
    {
        Rational?[] lower = [.. First.Problem.C.Lower];
        Rational?[] upper = [.. First.Problem.C.Upper];
        foreach (var contact in problem.FrictionRows().Where(row => !row.Mu.IsZero).GroupBy(row => row.Normal))
        {
            var least = contact.Select(row => LoadNeeded(row, trial.Z[row.Index])).Append(lower[contact.Key]!.Value).Max();
            var load = lower[contact.Key] = Sizes.Least(least, upper[contact.Key] ?? least);
            if (contact.Any(row => Rational.Abs(trial.W[row.Index]) > slip[row.Index] && !Opposing(row, trial.W[row.Index]).IsZero))
            {
                upper[contact.Key] = load;
            }
        }

        return First.Problem.C.WithBounds(lower, upper);

        static Rational Opposing(FrictionRow row, Rational velocity) => velocity.Sign > 0 ? row.Lower : row.Upper;

        static Rational LoadNeeded(FrictionRow row, Rational force) => Opposing(row, -force) is { IsZero: false } factor ? force / factor : 0;
    }

    /// <summary>
    /// Only the friction rows depend on the first pass. If that has one solution, or minimises a convex energy, any
    /// solution of it that suits the reply is as good as the one that was tried.
    /// </summary>
    private bool IsConclusive(Ruling fault) =>
        fault.Reason is WhenFrozen(not ContactFault { Flaw: ContactFlaw.ExceedsCone or ContactFlaw.SlidesInsideCone })
        || (problem.A.IsSymmetric ? inquiry.Curvature == Curvature.Convex : IsDefinite(problem.A));

    private bool IsDefinite(RationalMatrix A) => inquiry.Timed(() => Convexity.IsClearlyDefinite(A + A.Transposed));

    private Inquiry Second(RationalVector pass) => inquiry.About(problem.BoxAt(pass));
}
