using Lineal.Exact.Pivoting;

namespace Lineal.Exact.Search;

/// <summary>The conditions on a solution and its multipliers, all but complementarity: a linear system over (z, u, t).</summary>
internal sealed class LinearConditions
{
    private readonly Problem problem;
    private readonly Inequality[] inequalities;

    /// <summary>Bounds count as rows of B. The side of a friction cone holds the normal force too, but pushes on the friction force alone.</summary>
    public LinearConditions(Problem problem)
    {
        this.problem = problem;
        inequalities = [.. problem.C.Inequalities];
        var (C, pushes) = (problem.Admissible(), problem.C.WithBoundsAsRows().B);
        var (n, m) = (C.Dimension, C.b.Length);
        var unknowns = RationalMatrix.Identity(n + m + C.h.Length);
        (Z, U, T) = (unknowns[..n, ..], unknowns[n..(n + m), ..], unknowns[(n + m).., ..]);
        System = Polyhedron.Space(unknowns.RowCount)
            .AndAtLeast(C.B * Z, C.b)
            .AndAtLeast(U, RationalVector.Zero(m))
            .AndEqualTo(C.H * Z, C.h)
            .AndEqualTo((pushes.Transposed * U) + (C.H.Transposed * T) - (problem.A * Z), -problem.a);
    }

    /// <summary>Picks z out of the unknowns.</summary>
    public RationalMatrix Z { get; }

    /// <summary>Picks u.</summary>
    public RationalMatrix U { get; }

    /// <summary>Picks t.</summary>
    public RationalMatrix T { get; }

    /// <summary>Its inequalities are Bz ≥ b, then u ≥ 0. Its equalities are Hz = h, then Bᵀu + Hᵀt − Az = −a.</summary>
    public Polyhedron System { get; }

    /// <summary>Any system without bounds, with some of its inequalities held active.</summary>
    public static Polyhedron Holding(Polyhedron system, int[] active) =>
        system.AndEqualTo(new([.. active.Select(i => system.B.SparseRows[i])], system.Dimension), [.. active.Select(i => system.b[i])]);

    /// <summary>Of the first pair of slacks that is not complementary, the inequality of the system that is nearer to active.</summary>
    public int? FirstViolatedPair(RationalVector slacks) => Enumerable.Range(0, U.RowCount)
        .Where(i => !slacks[i].IsZero && !slacks[Partner(i)].IsZero)
        .Select(i => (int?)(slacks[i] <= slacks[Partner(i)] ? i : Partner(i)))
        .FirstOrDefault();

    /// <summary>Bz − b and then u, at a point of the system.</summary>
    public RationalVector SlacksAt(RationalVector point) => (System.B * point) - System.b;

    /// <summary>A solution as a point of the system.</summary>
    public RationalVector PointOf(Solved solved)
    {
        var multipliers = solved.Multipliers.InFull(problem.C);
        var ofBounds = inequalities.Skip(problem.C.b.Length)
            .Select(bound => (bound.Kind == InequalityKind.Lower ? multipliers.Lower : multipliers.Upper)[bound.Index]);
        return [.. solved.Z, .. multipliers.B, .. ofBounds, .. multipliers.H];
    }

    /// <summary>A complementary point of the system as a solution.</summary>
    public Solved SolutionAt(RationalVector point) => new(Z * point, Multipliers.OfInequalities(problem.C, U * point, T * point));

    /// <summary>
    /// Given one solution z* of a monotone problem, the others are the points of the system that have (A + Aᵀ)z = (A + Aᵀ)z*, and are
    /// complementary to z* and its multipliers (Adler and Gale).
    /// </summary>
    public Polyhedron AllSolutions(Solved known)
    {
        var (S, m) = (problem.A + problem.A.Transposed, U.RowCount);
        var slacks = SlacksAt(PointOf(known));
        return Holding([.. Enumerable.Range(0, 2 * m).Where(i => !slacks[Partner(i)].IsZero)]).AndEqualTo(S * Z, S * known.Z);
    }

    /// <summary>The system with some of its inequalities held active.</summary>
    public Polyhedron Holding(int[] active) => Holding(System, active);

    /// <summary>What it says of the problem that an inequality of the system is active: a slack is zero, or a multiplier is.</summary>
    public Assumption AssumptionOf(int row) => new(inequalities[row % U.RowCount], IsTight: row < U.RowCount);

    /// <summary>The inequality of the system that is complementary to one: its multiplier's, or its row's.</summary>
    public int Partner(int row) => (row + U.RowCount) % (2 * U.RowCount);
}
