using Lineal.Formats;
using static Lineal.Harness.Sizes;

namespace Lineal.Harness;

/// <summary>
/// Judges what a reply states beside its point: an objective and multipliers. The point has passed by now, so these are measured
/// against the size of their terms.
/// </summary>
internal static class Claims
{
    /// <summary>The ruling on the first claim that is wrong, or else on the first that is inaccurate. Null if all agree.</summary>
    public static Ruling? Rule(Trial trial, SolverReply reply, Rational ε)
    {
        if (reply is { Objective: null, Multipliers: null } || Flaw(trial, reply, Allowances.Strict(trial, ε), cancelling: 0) is not { } flaw)
        {
            return null;
        }

        // z may have been spared for a solution near it, and the multipliers may be that solution's, or its own.
        var lenient = Allowances.Lenient(trial, ε).AtTheSizeOf(trial, ε).Across(trial, All(trial.Z.Length, Radii.Lenient(trial, ε)));
        return Flaw(trial, reply, lenient, cancelling: lenient.Level) is { } fault
            ? new(Verdict.WrongSolution, fault)
            : new(Verdict.Inaccurate, new SlightlyOff(flaw));
    }

    /// <summary>Why a list of the reply is no vector of that length, or null if it is one.</summary>
    public static Reason? Malformed(string list, IReadOnlyList<double> values, int length) =>
        values.Count != length
            ? new WrongLength(list, values.Count, length)
            : values.Index().Where(entry => !double.IsFinite(entry.Item)).Select(entry => new NotFinite(list, entry.Index, entry.Item)).FirstOrDefault();

    /// <summary>The first claim that misses. Terms that cancel in a claim buy it the part <paramref name="cancelling"/> of their size, or their rounding.</summary>
    private static Reason? Flaw(Trial trial, SolverReply reply, Allowances allowances, Rational cancelling)
    {
        var inObjective = reply.Objective is { } objective && trial.Problem.Kind == ProblemKind.Qp ? InObjective(trial, objective, allowances, cancelling) : null;
        return inObjective ?? (reply.Multipliers is { } stated ? InShape(trial.Problem.C, stated) ?? InMultipliers(trial, stated, allowances, cancelling) : null);
    }

    /// <summary>A solver may state its dual objective, or that of a point a little off z. A huge constant buys only its rounding.</summary>
    private static WrongObjective? InObjective(Trial trial, double stated, Allowances allowances, Rational cancelling)
    {
        var (problem, size) = (trial.Problem, Abs(trial.Z));
        var actual = problem.Objective(trial.Z);
        var terms = size.Dot((Abs(problem.A) * size) + Abs(problem.a)) + Rational.Abs(problem.Constant);
        var allowed = Largest(allowances.Level * Largest(1, actual - problem.Constant), cancelling * Abs(trial.W).Dot(size), Rounding * terms);
        return double.IsFinite(stated) && Rational.Abs(ExactNumber.FromDouble(stated) - actual) <= allowed ? null : new(stated, actual);
    }

    private static Reason? InShape(Polyhedron C, ReplyMultipliers stated) => stated.Lists
        .Zip([C.b.Length, C.h.Length, C.Dimension, C.Dimension])
        .Where(list => list.First.Values.Count > 0)
        .Select(list => Malformed($"multipliers.{list.First.Key}", list.First.Values, list.Second))
        .FirstOrDefault(reason => reason is not null);

    private static Reason? InMultipliers(Trial trial, ReplyMultipliers stated, Allowances given, Rational cancelling)
    {
        var exact = new Multipliers(Exact(stated.B), Exact(stated.H), Exact(stated.Lower), Exact(stated.Upper));
        var full = exact.InFull(trial.Problem.C);
        RationalVector y = [.. trial.Constraints.Select(constraint => constraint.In(full))];
        var wide = given.OrOfTerms(trial, given.Level);
        var pushes = Largest(cancelling, Rounding) * (Abs(trial.N).Transposed * Abs(y));
        var allowances = wide with { Balance = Larger(wide.Balance, pushes), TightGap = null };
        var granted = WithGrantedBounds(trial, exact, y, allowances);
        Reason?[] flaws = [Stray(trial.Problem.C, full, allowances), Negative(trial, y, wide), Unbalanced(trial, granted, allowances), Loose(trial, granted, allowances)];

        // A multiplier that was only granted is not the reply's fault. The imbalance that it stood for is.
        return Array.Find(flaws, flaw => flaw is not null) switch
        {
            LooseMultiplier(var row, var value, _) when value != row.In(full) => new Imbalance(row.Index, trial.W[row.Index], (trial.N.Transposed * y)[row.Index]),
            var flaw => flaw,
        };

        static RationalVector Exact(IReadOnlyList<double> values) => RationalVector.FromDoubles(values);
    }

    /// <summary>Where a list of bounds is left out, each of its bounds takes up what the balance's allowance does not.</summary>
    private static RationalVector WithGrantedBounds(Trial trial, Multipliers stated, RationalVector y, Allowances allowances)
    {
        var rest = trial.W - (trial.N.Transposed * y);
        return RationalVector.Build(y.Length, i => trial.Constraints[i] switch
        {
            (ConstraintList.Lower, var j) when stated.Lower.Length == 0 => Beyond(rest[j], allowances.Balance[j]),
            (ConstraintList.Upper, var j) when stated.Upper.Length == 0 => Beyond(-rest[j], allowances.Balance[j]),
            _ => y[i],
        });
    }

    private static LooseMultiplier? Stray(Polyhedron C, Multipliers stated, Allowances allowances) => (
        from j in Enumerable.Range(0, C.Dimension)
        from side in new[] { (List: ConstraintList.Lower, Bound: C.Lower[j]), (List: ConstraintList.Upper, Bound: C.Upper[j]) }
        let bound = new Constraint(side.List, j)
        where side.Bound is null && Rational.Abs(bound.In(stated)) > allowances.Balance[j]
        select new LooseMultiplier(bound, bound.In(stated), Slack: null)).FirstOrDefault();

    /// <summary>A multiplier may be as far below zero as could be dropped, or as a solver's own test of its sign would let pass.</summary>
    private static NegativeMultiplier? Negative(Trial trial, RationalVector y, Allowances allowances) => (
        from i in Enumerable.Range(0, y.Length)
        let allowed = Largest(allowances.Level, Droppable(trial.N.SparseRows[i], allowances))
        where trial.Constraints[i].List != ConstraintList.H && -y[i] > allowed
        select new NegativeMultiplier(trial.Constraints[i], y[i])).FirstOrDefault();

    private static Imbalance? Unbalanced(Trial trial, RationalVector y, Allowances allowances)
    {
        var push = trial.N.Transposed * y;
        var errors = RationalVector.Build(push.Length, j => Rational.Abs(trial.W[j] - push[j]) / allowances.Balance[j]);
        return Largest(errors) > 1 && Worst(errors.Length, j => errors[j]) is var worst ? new(worst, trial.W[worst], push[worst]) : null;
    }

    /// <summary>The part of a multiplier that could be dropped is not charged for its slack.</summary>
    private static LooseMultiplier? Loose(Trial trial, RationalVector y, Allowances allowances)
    {
        var prices = allowances.Prices(trial);
        var charges = RationalVector.Build(y.Length, i => prices[i] * Beyond(y[i], Droppable(trial.N.SparseRows[i], allowances)));
        var isOverTheGap = charges.Dot(All(y.Length, 1)) > 1;
        return isOverTheGap && Worst(y.Length, i => charges[i]) is var worst ? new(trial.Constraints[worst], y[worst], trial.Slacks[worst]) : null;
    }

    /// <summary>How much of a row's multiplier could be left out, with every variable still within its allowance.</summary>
    private static Rational Droppable(SparseRow row, Allowances allowances) =>
        Least(row.Columns.Zip(row.Values, (j, value) => allowances.Balance[j] / Rational.Abs(value)).DefaultIfEmpty(0));

    private static Rational Beyond(Rational value, Rational allowed) => value - Least(value, allowed);
}
