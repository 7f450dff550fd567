using Lineal.Formats;
using static Lineal.Harness.Decimals;

namespace Lineal.Harness;

/// <summary>Puts the judge's reasons into the terms of a problem's file: its names, its signs and its sense.</summary>
internal sealed class Statements(ProblemFile file)
{
    private readonly Naming naming = new(file);
    private readonly RowStatements rows = new(file);

    private int Sense => file.Maximises ? -1 : 1;

    private string ExactSolution => file.Problem.Kind == ProblemKind.Friction ? "an exact solution (of the problem, or of its box)" : "an exact solution";

    public Evidence Of(Reason reason) => reason switch
    {
        WrongLength(var list, var given, var needed) =>
            new(KindOfList(list, EvidenceKind.WrongLength), $"{list} has {PlainText.Count(given, "entry", "entries")}, and must have {needed}"),
        NotFinite(var list, var j, var value) =>
            new(KindOfList(list, EvidenceKind.NotFinite), $"{(list == "z" ? Variable(j) : $"{list}[{j}]")} is {Decimals.Of(value)}"),
        BrokenRow broken => rows.Of(broken),
        NotStationary row => rows.Of(row),
        NotComplementary row => rows.Of(row),
        OfAClaim(var error) => rows.OfStatedMultipliers(error) ?? Of(error),
        OfThePoint(var judge, var verdict) => Of(new Causes(judge).Of(verdict)),
        OfAnUnreliableClaim(var error, var judge) => Of(new HiddenError(new OfAClaim(error), Excuses.For(error, judge))),
        Besides(var cause, var fact) => Of(fact).After(Of(cause)),
        SmallError small => Small(small),
        HiddenError(var error, var excuse) => new BlameStatements(file).Of(Of(error), excuse),
        Diverged diverged => Led(Divergence(diverged), Of(diverged.Cause)),
        OfTheFirstPass(var error) => Led("z is right after a first pass that is not, where its point is called z too", Of(error)),
        ContactFault fault => new ContactStatements(file.Problem, Variable).Of(fault),
        WhenFrozen(var inner) => Frozen(inner),
        BetterPoint better => new(EvidenceKind.BetterPoint, Better(better)) { Point = better.Point },
        WrongObjective wrong => Objective(wrong),
        KnownSolution(var z, var isUpToRounding) => new(EvidenceKind.Solution, $"z {Equal(z, file.Names?.Variables)} {Solves(isUpToRounding)}") { Point = z },
        PointOfTheSet(var point, var isBounded) => new(EvidenceKind.FeasiblePoint, Feasible(point, isBounded)) { Point = point },
        PlainlyUnsolvable(var proof) => new(EvidenceKind.NoSolution, $"{Unsolvable(proof)}, and the solver promises to detect that"),
        SetIsEmpty(MayHaveRay: false) => new(EvidenceKind.EmptySet, "the set is empty, and no ray improves the objective: it is infeasible, not unbounded"),
        SetIsEmpty => new(EvidenceKind.EmptySet, "accepted: the set is empty, but the objective may improve along a ray, which many solvers call unbounded"),
        _ => new(EvidenceKind.Remark, Remark(reason)),
    };

    private static EvidenceKind KindOfList(string list, EvidenceKind ofZ) => list == "z" ? ofZ : EvidenceKind.WrongMultiplier;

    private static Evidence Led(string lead, Evidence evidence) => evidence with { Text = $"{lead}: {evidence.Text}" };

    private Evidence Small(SmallError small)
    {
        var (error, level) = (Of(small.Error), Brief(small.Level));
        var ground = small.IsByDistance ? $"Each entry of z is within {level} of that of {ExactSolution}, relatively" : $"No relative error is above {level}";
        return error with { Kind = EvidenceKind.Remark, Text = $"{error.Text}. {ground}" };
    }

    private string Divergence(Diverged diverged) =>
        $"z has diverged ({Variable(diverged.Index)} is {Brief(diverged.Value)}, and "
        + $"{(diverged.IsSolvable ? "a solution is" : "the right-hand sides are")} of size {Brief(diverged.ExpectedSize)})";

    private Evidence Frozen(Reason? reason)
    {
        var evidence = reason is null ? new(EvidenceKind.Remark, "accepted: the solver does what it promises") : Of(reason);
        return evidence with { Text = $"{evidence.Text} (the friction bounds are frozen after a first pass)" };
    }

    private string Solves(bool isUpToRounding) => (file.Problem.Kind, isUpToRounding) switch
    {
        (ProblemKind.Qp, true) => "is a stationary point, and Q is convex up to rounding",
        (ProblemKind.Qp, false) => "is a stationary point, and the objective has an optimum",
        _ => "solves it",
    };

    private string Unsolvable(NoSolution proof) => (proof.Point, file.Problem.Kind) switch
    {
        (null, _) => "the set is empty",
        (_, ProblemKind.Qp) => $"the objective is unbounded along d {Equal(proof.Direction, file.Names?.Variables)}",
        _ => $"the direction d {Equal(proof.Direction, file.Names?.Variables)} proves that there is no solution",
    };

    private string Remark(Reason reason) => reason switch
    {
        NearlySolved(var level) => $"accepted: there is no solution, but z meets every condition to within a relative error of {Brief(level)}",
        SolutionNearby => $"each entry of z is within the tolerance of that of {ExactSolution}",
        OutOfReach(var times, var isOfTheSet) =>
            $"accepted: every {(isOfTheSet ? "point of the set" : "solution, with its multipliers,")} is over {Rough(times)} times as large as the data, "
            + "so it exists only by rounding, or where no tolerance sees it",
        RayOfDescent(var d) => $"it has a stationary point, but is unbounded along d {Equal(d, file.Names?.Variables)}",
        OtherFirstPasses => "z is wrong under the first passes that were tried. Since A is neither definite, nor symmetric and semidefinite, it may have others",
        OnlyNearbySolution => "a monotone problem within rounding has a solution, which 'lineal solve' gives. Whether this one has any could not be settled",
        MayBeUnbounded => "Q is not known to be convex, and whether the QP is unbounded in spite of its stationary point could not be settled",
        _ => "a step that the verdict depends on reached its limit on time or work (see --time-limit), or the problem is too large to search",
    };

    private string Better(BetterPoint better)
    {
        var point = better.Point.Length > MostEntries ? WhereItDiffers(better) : Equal(better.Point, file.Names?.Variables);
        var (there, here) = Apart(Sense * better.AtPoint, Sense * better.AtZ);
        return file.Problem.Kind == ProblemKind.Qp
            ? $"the feasible point p {point} is better: its objective is {there}, against {here} at z"
            : $"the point c {point} of C has {(file.Form == ProblemForm.Ode ? "(Ax − b)ᵀ(c − x)" : "(Az − a)ᵀ(c − z)")} = {there}, which must be ≥ 0";
    }

    /// <summary>The first entries of a long point may all be those of z.</summary>
    private string WhereItDiffers(BetterPoint better)
    {
        var moves = Norms.Abs(better.Point - better.Z);
        var farthest = Enumerable.Range(0, moves.Length).Where(j => !moves[j].IsZero).OrderByDescending(j => moves[j]).Take(3);
        return $"(farthest from z at {string.Join(", ", farthest.Select(j => $"{Variable(j)}: {Decimals.Of(better.Point[j])}"))})";
    }

    private string Feasible(RationalVector point, bool isBounded) =>
        $"the point p {Equal(point, file.Names?.Variables)} is feasible{(isBounded ? ", and the set is bounded, so there is a solution" : "")}";

    private Evidence Objective(WrongObjective wrong)
    {
        if (!double.IsFinite(wrong.Stated))
        {
            return new(EvidenceKind.WrongObjective, $"the objective is stated as {Decimals.Of(Sense * wrong.Stated)}, and at z it is {Rough(Sense * wrong.AtZ)}");
        }

        var mismatch = new Mismatch("objective", Sense * ExactNumber.FromDouble(wrong.Stated), "=", Sense * wrong.AtZ);
        var (stated, actual) = Apart(mismatch.Left, mismatch.Right);
        var constant = file.Problem.Constant.IsZero ? "" : $", with its constant {Decimals.Of(Sense * file.Problem.Constant)}";
        return new(EvidenceKind.WrongObjective, $"the objective is stated as {stated}, and at z it is {actual}{constant}") { Mismatch = mismatch };
    }

    private string Variable(int j) => naming.Variable(j);
}
