using Lineal.Formats;
using static Lineal.Harness.Decimals;

namespace Lineal.Harness;

/// <summary>Puts the judge's reasons into the terms of a problem's file: its names, its signs and its sense.</summary>
internal sealed class Statements(ProblemFile file)
{
    /// <summary>A row with more terms than this is not written out.</summary>
    private const int MostTerms = 6;

    private readonly Naming naming = new(file);

    private int Sense => file.Maximises ? -1 : 1;

    private string ExactSolution => file.Problem.Kind == ProblemKind.Friction ? "an exact solution (of the problem, or of its box)" : "an exact solution";

    public Evidence Of(Reason reason) => reason switch
    {
        WrongLength(var list, var given, var needed) =>
            new(KindOfList(list, EvidenceKind.WrongLength), $"{list} has {PlainText.Count(given, "entry", "entries")}, and must have {needed}"),
        NotFinite(var list, var j, var value) =>
            new(KindOfList(list, EvidenceKind.NotFinite), $"{(list == "z" ? Variable(j) : $"{list}[{j}]")} is {Decimals.Of(value)}"),
        BrokenRow broken => Broken(broken),
        OutsideAndUnbalanced(var worst) => Broken(worst).After(new(EvidenceKind.Remark, "z is far from stationary, whatever the multipliers")),
        NegativeW(var j, var w) => new(EvidenceKind.NotComplementary, $"w[{j}] is broken: (Mz + q)[{j}] is {Rough(w)}, and must be ≥ 0")
        {
            Mismatch = new($"w[{j}]", w, "≥", 0),
        },
        BothPositive(var j, var z, var w) =>
            new(EvidenceKind.NotComplementary, $"{Variable(j)} is {Rough(z)} and w[{j}] = (Mz + q)[{j}] is {Rough(w)}, and one of them must be 0")
            {
                Mismatch = new($"{Variable(j)}·w[{j}]", z * w, "=", 0),
            },
        ContactFault fault => new ContactStatements(file.Problem, Variable).Of(fault),
        WhenFrozen(var inner) => Frozen(inner),
        BetterPoint better => new(EvidenceKind.BetterPoint, Better(better)) { Point = better.Point },
        WrongObjective wrong => Objective(wrong),
        NegativeMultiplier(var row, var value) => Multiplier(new(Name(row), value, "≥", 0), $"the multiplier of {Name(row)} is {Rough(value)}, and must be ≥ 0"),
        LooseMultiplier(var row, var value, var slack) => Multiplier(
            new(Name(row), value, "=", 0),
            $"the multiplier of {Name(row)} is {Rough(value)}, and must be 0, since {(slack is { } room ? $"its slack is {Rough(room)}" : "there is no such bound")}"),
        Imbalance imbalance => Unbalanced(imbalance),
        KnownSolution(var z, var isUpToRounding) => new(EvidenceKind.Solution, $"z {Equal(z, file.Names?.Variables)} {Solves(isUpToRounding)}") { Point = z },
        PointOfTheSet(var point, var isBounded) => new(EvidenceKind.FeasiblePoint, Feasible(point, isBounded)) { Point = point },
        SetIsEmpty(MayHaveRay: false) => new(EvidenceKind.EmptySet, "the set is empty, and no ray improves the objective: it is infeasible, not unbounded"),
        SetIsEmpty => new(EvidenceKind.EmptySet, "spared: the set is empty, but the objective may improve along a ray, which many solvers call unbounded"),
        _ => new(EvidenceKind.Remark, Remark(reason)),
    };

    private static EvidenceKind KindOfList(string list, EvidenceKind ofZ) => list == "z" ? ofZ : EvidenceKind.WrongMultiplier;

    private static Evidence Multiplier(Mismatch mismatch, string text) => new(EvidenceKind.WrongMultiplier, text) { Mismatch = mismatch };

    private Evidence Frozen(Reason? reason)
    {
        var evidence = reason is null ? new(EvidenceKind.Remark, "spared: the solver does what it promises") : Of(reason);
        return evidence with { Text = $"{evidence.Text} (the friction bounds are frozen after a first pass)" };
    }

    private string Solves(bool isUpToRounding) => (file.Problem.Kind, isUpToRounding) switch
    {
        (ProblemKind.Qp, true) => "is a stationary point, and Q is convex up to rounding",
        (ProblemKind.Qp, false) => "is a stationary point, and the objective has an optimum",
        _ => "solves it",
    };

    private string Remark(Reason reason) => reason switch
    {
        NearlyMet(var isStrictly, var worst) =>
            $"spared: z meets every condition {(isStrictly ? "within the tolerance" : "within the wider allowances")}{(worst is null ? "" : $", though {Broken(worst).Text}")}",
        SolutionNearby({ } radius) => $"spared: {ExactSolution} lies within {ExactNumber.FormatDecimal(radius, 3)} of z in every entry",
        SolutionNearby => $"each entry of z is within the tolerance of that of {ExactSolution}",
        EmptyByRounding => "spared: the set is empty only by the rounding of its sides, and without that z passes",
        SlightlyOff(var claim) => $"spared: z agrees, and the miss is small, though {Of(claim).Text}",
        OutOfReach(var times, var isOfTheSet) =>
            $"spared: every {(isOfTheSet ? "point of the set" : "solution, with its multipliers,")} is over {Rough(times)} times as large as the data, so it exists only by rounding, or where no tolerance sees it",
        RayOfDescent(var d) => $"it has a stationary point, but is unbounded along d {Equal(d, file.Names?.Variables)}",
        OtherFirstPasses => "z is wrong under the first passes that were tried. Since A is neither definite, nor symmetric and semidefinite, it may have others",
        MayBeUnbounded => "Q is not known to be convex, and whether the QP is unbounded in spite of its stationary point could not be settled",
        _ => "a step that the verdict depends on ran out of time (see --time-limit), or the problem is too large to search",
    };

    private Evidence Broken(BrokenRow broken)
    {
        var row = broken.Row;
        var sign = naming.Sign(row);
        var mismatch = new Mismatch(Name(row), sign * broken.Left, naming.Relation(row), sign * broken.Right);
        var (left, right) = Apart(mismatch.Left, mismatch.Right);
        var demand = row.List == ConstraintList.H ? right : $"{mismatch.Relation} {right}";
        return new(EvidenceKind.BrokenRow, $"{mismatch.Row} is broken: {(naming.TermCount(row) is 0 or > MostTerms ? "its left side" : naming.LeftSide(row))} is {left}, and must be {demand}") { Mismatch = mismatch };
    }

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
        var moves = Sizes.Abs(better.Point - better.Z);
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

    private Evidence Unbalanced(Imbalance imbalance)
    {
        var (map, push) = Apart(imbalance.Map, imbalance.Push);
        var (left, right) = file.Problem.Kind switch
        {
            ProblemKind.Lcp => ("Mz + q", "the stated w"),
            ProblemKind.Qp => (file.Maximises ? "minus the gradient" : "the gradient", "Bᵀu + Hᵀt + lower − upper"),
            ProblemKind.Friction => ("Az − b", "lower − upper"),
            _ => ("Az − a", "Bᵀu + Hᵀt + lower − upper"),
        };
        var variable = Variable(imbalance.Index);
        return Multiplier(new(variable, imbalance.Map, "=", imbalance.Push), $"the multipliers do not balance {variable}: {left} is {map} there, and {right} is {push}");
    }

    private string Variable(int j) => naming.Variable(j);

    private string Name(Constraint row) => naming.Name(row);
}
