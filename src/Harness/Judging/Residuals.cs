using System.Numerics;
using static Lineal.Harness.TermSizes;

namespace Lineal.Harness;

/// <summary>
/// The residual of a point: a backward error, row by row, and never its distance from the solution that the exact solver found.
/// The manual defines it. In short, every sum is compared with the size of its terms, and the solver is granted its best multipliers.
/// </summary>
internal sealed class Residuals
{
    /// <summary>A residual below this is rounding, and any multipliers that show so will do.</summary>
    private static readonly Rational Negligible = new(1, BigInteger.One << 40);

    private readonly Polyhedron C;
    private readonly Inequality[] inequalities;
    private readonly RationalMatrix B;

    // r = Az − a, and σ, the size of its terms.
    private readonly RationalVector r;
    private readonly RationalVector σ;

    // For every inequality: its slack; that slack over the size of its terms; and Γ, the size of the products σⱼsⱼ that it involves.
    private readonly RationalVector slack;
    private readonly RationalVector looseness;
    private readonly RationalVector Γ;
    private readonly Rational feasibility;

    public Residuals(Problem problem, RationalVector z, Answer truth)
    {
        var (sizes, rows) = (new TermSizes(problem, z, truth), problem.C.WithBoundsAsRows());
        (C, B, inequalities) = (problem.C, rows.B, [.. problem.C.Inequalities]);
        (r, σ) = ((problem.A * z) - problem.a, sizes.Map);
        slack = (B * z) - rows.b;
        looseness = Ratios(slack, sizes.Of(B, rows.b));
        Γ = [.. B.SparseRows.Select(row => row.Columns.Aggregate(Rational.Zero, (sum, j) => Fraction.Add(sum, σ[j] * sizes.Variables[j])))];
        feasibility = (-looseness).Above([.. Ratios((C.H * z) - C.h, sizes.Of(C.H, C.h)).Select(Rational.Abs)]).Aggregate(Rational.Zero, Max);
    }

    public static Residual Of(Problem problem, RationalVector z, Answer truth, Rational tolerance)
    {
        var point = new Residuals(problem, z, truth);
        var known = (truth is Solved solved ? solved.Multipliers : Multipliers.OfRows([], [])).InFull(problem.C);
        var bound = point.ErrorWith(known.B, known.H);
        var isSettled = known.B.Length + known.H.Length == 0 || bound <= Least(tolerance, Negligible);
        return new(point.feasibility, (isSettled ? bound : point.LeastError(bound)).CanonicalForm);
    }

    private static Rational Max(Rational x, Rational y) => new[] { x, y }.Max();

    /// <summary>A sum whose terms are all zero is zero itself.</summary>
    private static RationalVector Ratios(RationalVector sums, RationalVector sizes) =>
        RationalVector.Build(sums.Length, i => sums[i].IsZero ? 0 : sums[i] / sizes[i]);

    /// <summary>The error with given multipliers on the rows and the best ones on the bounds, which is exact if there are no rows.</summary>
    public Rational ErrorWith(RationalVector u, RationalVector t)
    {
        var rest = r - (C.B.Transposed * u) - (C.H.Transposed * t);
        var errors = new Rational?[rest.Length + u.Length];
        for (var j = 0; j < rest.Length; j++)
        {
            errors[j] = rest[j].IsZero ? 0 : σ[j].IsZero ? (Rational?)null : Rational.Abs(rest[j]) / σ[j];
        }

        foreach (var (i, (kind, j)) in inequalities.Index())
        {
            // A multiplier is excused by a row that is nearly tight, or by a small product with the slack.
            if (kind == InequalityKind.Row)
            {
                errors[rest.Length + i] = u[i].IsZero || slack[i].Sign <= 0 ? 0
                    : Γ[i].IsZero ? looseness[i]
                    : Least(looseness[i], u[i] * slack[i] / Γ[i]);
            }
            else if (rest[j].Sign == (kind == InequalityKind.Lower ? 1 : -1))
            {
                errors[j] = slack[i].Sign <= 0 ? 0
                    : σ[j].IsZero ? looseness[i]
                    : Least(looseness[i], Rational.Abs(rest[j]) / (σ[j] + (Γ[i] / slack[i])));
            }
        }

        return Array.Exists(errors, error => error is null) ? ErrorWith(0 * u, 0 * t) : errors.OfType<Rational>().Aggregate(Rational.Zero, Max);
    }

    /// <summary>
    /// The least ρ over all multipliers. Counting more rows as tight can only lower the error of the rest,
    /// so the best threshold of looseness is found by bisection, with one linear program at each step.
    /// </summary>
    private Rational LeastError(Rational best)
    {
        Rational[] thresholds = [0, .. looseness.Where(value => value.Sign > 0 && value < best).Distinct().Order()];
        for (var (low, high) = (0, thresholds.Length - 1); low <= high;)
        {
            var middle = (low + high) / 2;
            var error = LeastErrorWithTight(thresholds[middle]);
            best = Least(best, Max(error, thresholds[middle]));
            (low, high) = error > thresholds[middle] ? (middle + 1, high) : (low, middle - 1);
        }

        return best;
    }

    /// <summary>Minimises ρ over u ≥ 0 and t, with |r − Bᵀu − Hᵀt| ≤ ρσ, and uᵢ·slackᵢ ≤ ρΓᵢ on rows looser than the threshold.</summary>
    private Rational LeastErrorWithTight(Rational threshold)
    {
        var (m, count) = (slack.Length, 1 + slack.Length + C.h.Length);
        var (normals, sizes) = (B.Above(C.H).Transposed, RationalMatrix.FromColumns(σ.Length, [σ]));
        int[] loose = [.. Enumerable.Range(0, m).Where(i => looseness[i] > threshold)];
        var products = RationalMatrix.FromEntries(
            loose.Length, count, loose.SelectMany((i, k) => new MatrixEntry[] { new(k, 0, Γ[i]), new(k, 1 + i, -slack[i]) }));
        var program = Polyhedron.Space(count)
            .AndAtLeast(sizes.Beside(normals), r)
            .AndAtLeast(sizes.Beside(-normals), -r)
            .AndAtLeast(products, RationalVector.Zero(loose.Length))
            .WithBounds([.. Enumerable.Range(0, count).Select(k => k <= m ? Rational.Zero : (Rational?)null)], null);
        return ((Solved)Solver.Solve(Problem.Lp(RationalVector.Unit(count, 0), program))).Z[0];
    }
}
