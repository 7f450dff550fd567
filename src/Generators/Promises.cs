using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators;

/// <summary>What a solver may take for granted of every problem that it is given.</summary>
[Flags]
public enum Promises
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>A = Aᵀ.</summary>
    Symmetric = 1,

    /// <summary>C has bounds only, and no rows.</summary>
    Bounds = 2,

    /// <summary>lower ≤ 0 ≤ upper. Rows may still cut the origin off.</summary>
    OriginInBox = 4,

    /// <summary>H has full row rank.</summary>
    IndependentEqualities = 8,

    /// <summary>Some point meets the equalities, and meets every inequality and bound strictly.</summary>
    Interior = 16,

    /// <summary>A + Aᵀ is positive definite. A scene then has a ridge, or no redundant contact.</summary>
    Definite = 32,

    /// <summary>It is a friction problem of contacts in a plane alone: each normal force, from 0 up, and then its one friction force, within ±μ.</summary>
    PlanarContacts = 64,
}

/// <summary>Holds problems against promises.</summary>
public static class PromiseChecks
{
    private const Hazards RowHazards = Hazards.ZeroRow | Hazards.RepeatedRow | Hazards.NearlyParallelRows | Hazards.SplitEquality;

    /// <summary>Those of the promises that the problem breaks. Every test is exact.</summary>
    public static Promises BrokenBy(this Promises promises, Problem problem) => Enum.GetValues<Promises>()
        .Where(promise => promises.HasFlag(promise) && !Keeps(problem, promise))
        .Aggregate(Promises.None, (broken, promise) => broken | promise);

    /// <summary>The hazards that no problem with these promises has.</summary>
    internal static Hazards RuledOut(this Promises promises) =>
        (promises.HasFlag(Promises.Bounds) ? RowHazards : Hazards.None)
        | (promises.HasFlag(Promises.Interior) ? Hazards.SplitEquality | Hazards.OnePoint : Hazards.None);

    private static bool Keeps(Problem problem, Promises promise) => promise switch
    {
        Promises.Symmetric => problem.A.IsSymmetric,
        Promises.Bounds => HasNoRows(problem.C),
        Promises.OriginInBox => !problem.C.Lower.Any(bound => bound?.Sign > 0) && !problem.C.Upper.Any(bound => bound?.Sign < 0),
        Promises.IndependentEqualities => problem.C.H.Rank() == problem.C.h.Length,
        Promises.Interior => HasInterior(problem.C),
        Promises.Definite => Curvature.IsDefinite(problem),
        Promises.PlanarContacts => problem.Kind == ProblemKind.Friction && Enumerable.Range(0, problem.Dimension).All(i => IsPlanar(problem, i)),
        _ => true,
    };

    private static bool IsPlanar(Problem problem, int i) => i % 2 == 0
        ? i + 1 < problem.Dimension && problem.C.Lower[i] == 0 && problem.C.Upper[i] is null
        : problem.Findex[i] == i - 1 && problem.C.Lower[i] == -problem.C.Upper[i];

    private static bool HasNoRows(Polyhedron C) => C.b.Length + C.h.Length == 0;

    private static bool HasInterior(Polyhedron C)
    {
        if (HasNoRows(C))
        {
            return !C.Lower.Where((lower, j) => lower >= C.Upper[j]).Any();
        }

        // Bz > b and Hz = h exactly if z = y/s, where By − bs ≥ 1, Hy − hs = 0 and s ≥ 1.
        var (rows, n) = (C.WithBoundsAsRows(), C.Dimension);
        var cone = Polyhedron.Space(n + 1)
            .AndAtLeast(Homogeneous(rows.B, rows.b), RationalVector.Build(rows.b.Length, _ => 1))
            .AndEqualTo(Homogeneous(rows.H, rows.h), RationalVector.Zero(rows.h.Length))
            .AndAtLeast([RationalVector.Unit(n + 1, n)], [1]);
        return Solver.Solve(Problem.Lp(RationalVector.Zero(n + 1), cone)) is Solved;
    }

    private static RationalMatrix Homogeneous(RationalMatrix rows, RationalVector sides) =>
        rows.Beside(RationalMatrix.FromColumns(sides.Length, [-sides]));
}
