namespace Lineal.Exact.Search;

/// <summary>The conditions on a solution and its multipliers, all but complementarity: a linear system over (z, u, t).</summary>
internal sealed class LinearConditions
{
    /// <summary>Bounds count as rows of B. The side of a friction cone holds the normal force too, but pushes on the friction force alone.</summary>
    public LinearConditions(Problem problem)
    {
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

    /// <summary>Of the first of m pairs of slacks that is not complementary, the row of the system that is nearer to zero.</summary>
    public static int? FirstClash(RationalVector slacks, int m) => Enumerable.Range(0, m)
        .Where(i => !slacks[i].IsZero && !slacks[m + i].IsZero)
        .Select(i => (int?)(slacks[i] <= slacks[m + i] ? i : m + i))
        .FirstOrDefault();
}
