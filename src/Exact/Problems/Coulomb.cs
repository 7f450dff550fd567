using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact;

/// <summary>A friction force x[Index], which lies between Lower and Upper times the normal force x[Normal].</summary>
internal readonly record struct FrictionRow(int Index, int Normal, Rational Lower, Rational Upper)
{
    /// <summary>The friction coefficient: the larger of the two factors' sizes.</summary>
    public Rational Mu => Upper >= -Lower ? Upper : -Lower;
}

/// <summary>Coulomb's law as physics engines pose it: bounds that move with a normal force. On other kinds of problem nothing moves.</summary>
public static class Coulomb
{
    /// <summary>The normal forces that bound some friction force, in the order of their rows.</summary>
    public static IReadOnlyList<Contact> Contacts(this Problem problem) =>
    [
        .. problem.FrictionRows().GroupBy(row => row.Normal, row => row.Index).OrderBy(rows => rows.Key).Select(rows => new Contact(rows.Key, [.. rows])),
    ];

    /// <summary>
    /// The problem with each friction bound held where x puts it. Exactly if x solves that, it solves the friction problem.
    /// A negative normal force, which breaks its own bound, allows no friction.
    /// </summary>
    public static Problem BoxAt(this Problem problem, RationalVector x)
    {
        if (problem.Kind != ProblemKind.Friction)
        {
            return problem;
        }

        Rational?[] lower = [.. problem.C.Lower];
        Rational?[] upper = [.. problem.C.Upper];
        foreach (var row in problem.FrictionRows())
        {
            var load = x[row.Normal].Sign > 0 ? x[row.Normal] : Rational.Zero;
            (lower[row.Index], upper[row.Index]) = (row.Lower * load, row.Upper * load);
        }

        return Problem.Avi(problem.A, problem.a, problem.C.WithBounds(lower, upper));
    }

    /// <summary>The friction problem on some of its rows, in their old order. The forces of the others are zero.</summary>
    /// <exception cref="ArgumentException">It is no friction problem, or a friction force is kept without its normal force.</exception>
    public static Problem KeepingRows(this Problem problem, IEnumerable<int> rows)
    {
        int[] kept = [.. rows.Distinct().Order()];
        int[] normals = problem.Kind == ProblemKind.Friction ? Array.ConvertAll(kept, i => problem.Findex[i]) : throw new ArgumentException("It is no friction problem.");
        return Problem.Friction(
            problem.A.Principal(kept),
            [.. kept.Select(i => problem.a[i])],
            [.. kept.Select(i => problem.C.Lower[i])],
            [.. kept.Select(i => problem.C.Upper[i])],
            Array.ConvertAll(normals, normal => normal == Findex.None ? normal : PlaceOf(normal)));

        int PlaceOf(int normal) => Array.BinarySearch(kept, normal) is >= 0 and var place
            ? place
            : throw new ArgumentException($"Row {normal} is the normal force of a row that is kept.");
    }

    internal static IEnumerable<FrictionRow> FrictionRows(this Problem problem) => problem.Findex.Index()
        .Where(entry => entry.Item != Findex.None)
        .Select(entry => new FrictionRow(entry.Index, entry.Item, problem.C.Lower[entry.Index]!.Value, problem.C.Upper[entry.Index]!.Value));

    /// <summary>
    /// The points that meet their own constraints, with one row of B for each of C's inequalities. A friction force's bounds are the
    /// rows xᵢ − lowerᵢ·x_normal ≥ 0 and upperᵢ·x_normal − xᵢ ≥ 0, which make its cone.
    /// </summary>
    internal static Polyhedron Admissible(this Problem problem)
    {
        var rows = problem.C.WithBoundsAsRows();
        if (problem.Kind != ProblemKind.Friction)
        {
            return rows;
        }

        // Each such side moves to the left, as a factor of the normal force.
        int[] normals = [.. problem.C.Inequalities.Select(bound => problem.Findex[bound.Index])];
        var moved = normals.Index().Where(row => row.Item != Findex.None).Select(row => new MatrixEntry(row.Index, row.Item, rows.b[row.Index]));
        var B = rows.B - RationalMatrix.FromEntries(normals.Length, problem.Dimension, moved);
        return Polyhedron.Space(problem.Dimension).AndAtLeast(B, [.. rows.b.Select((side, k) => normals[k] == Findex.None ? side : 0)]);
    }

    /// <summary>The paper's methods take a fixed set, and on a friction problem's factors they would solve another problem.</summary>
    internal static void RequireFixedSet(this Problem problem)
    {
        if (problem.Kind == ProblemKind.Friction)
        {
            throw new ArgumentException("A friction problem has no fixed set. FrictionSplit turns it into one that has.");
        }
    }

    /// <summary>The point with every friction force at zero, which lies in every cone.</summary>
    internal static RationalVector WithoutFriction(this Problem problem, RationalVector x) =>
        problem.Kind == ProblemKind.Friction ? [.. x.Select((force, j) => problem.Findex[j] == Findex.None ? force : 0)] : x;
}
