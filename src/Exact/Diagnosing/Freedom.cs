using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Diagnosing;

/// <summary>How a point of a polyhedron can move within it.</summary>
internal sealed class Freedom(Polyhedron set, RationalVector point)
{
    private readonly ConstraintRows rows = new(set);

    private int[] Active => field ??= rows.ActiveAt(point);

    /// <summary>The constraints that are tight at every point of the set.</summary>
    public IEnumerable<Constraint> AlwaysTight() => AlwaysTightRows().Select(i => rows.Constraints[i]);

    /// <summary>
    /// Those of the first variables that are not the same all over the set, each as soon as it is found. The set spans all the directions
    /// that keep the constraints which are always tight.
    /// </summary>
    public IEnumerable<int> Movable(int count)
    {
        return MovedBy(Active.Where(rows.IsEquality)).Any() ? MovedBy(AlwaysTightRows()) : [];

        IEnumerable<int> MovedBy(IEnumerable<int> kept) =>
            SparseKernel.Of(rows.Rows(kept)).SelectMany(direction => direction.Support()).Where(j => j < count).Distinct().Take(count);
    }

    /// <summary>A point of the set that differs in one of the first variables, or null if there is none.</summary>
    public RationalVector? Another(int count) => Movable(count).Select(Moving).FirstOrDefault();

    /// <summary>A point of the set that differs in a movable variable.</summary>
    public RationalVector Moving(int j) => Farthest(j, sense: 1).Point is var highest && highest[j] != point[j] ? highest : Farthest(j, sense: -1).Point;

    /// <summary>The point at which a variable is greatest (1) or least (−1). If it grows without end, one at which it is beyond the given point.</summary>
    public (RationalVector Point, bool IsEnd) Farthest(int j, int sense)
    {
        var answer = Subproblem.Minimise(-sense * RationalVector.Unit(set.Dimension, j), set);
        return answer is NoSolution unbounded ? (point + unbounded.Direction, false) : (((Solved)answer).Z, true);
    }

    /// <summary>A point at which only those constraints are active that are so on the whole set.</summary>
    public RationalVector RelativeInterior()
    {
        // Half of the longest step along δ keeps every inactive constraint inactive.
        var δ = InwardDirection();
        var steps = rows.Slacks(point).Zip(rows.N * δ).Where(row => row.Second.Sign < 0).Select(row => Fraction.Reduce(row.First / (-2 * row.Second)));
        return point + (steps.Append(Rational.One).Min() * δ);
    }

    private int[] AlwaysTightRows()
    {
        var change = rows.N * InwardDirection();
        return [.. Active.Where(rows.IsEquality), .. Active.Where(i => !rows.IsEquality(i) && change[i].IsZero)];
    }

    /// <summary>
    /// The feasible directions δ make a cone. So one of them leaves, by 1 or more, every active inequality that any of them leaves.
    /// It maximises Σs with 0 ≤ s ≤ 1 and Nδ ≥ s on those inequalities (Freund, Roundy and Todd).
    /// </summary>
    private RationalVector InwardDirection()
    {
        var tight = Array.FindAll(Active, i => !rows.IsEquality(i));
        if (tight is [])
        {
            return RationalVector.Zero(set.Dimension);
        }

        // The unknowns are (δ, s). A bound stays a bound.
        var (n, k) = (set.Dimension, tight.Length);
        var cone = Polyhedron.Space(n + k)
            .AndAtLeast(rows.Rows(tight).Beside(-RationalMatrix.Identity(k)), RationalVector.Zero(k))
            .AndEqualTo(set.H.Beside(RationalMatrix.Zero(set.h.Length, k)), RationalVector.Zero(set.h.Length))
            .WithBounds([.. Reached(set.Lower), .. Enumerable.Repeat(Rational.Zero, k)], [.. Reached(set.Upper), .. Enumerable.Repeat(Rational.One, k)]);
        return ((Solved)Subproblem.Minimise(RationalVector.Build(n + k, i => i < n ? 0 : -1), cone)).Z[..n];

        IEnumerable<Rational?> Reached(IReadOnlyList<Rational?> bounds) => bounds.Select((bound, j) => bound == point[j] ? Rational.Zero : (Rational?)null);
    }
}
