using System.Numerics;

namespace Lineal.Harness;

/// <summary>
/// What the sums of a residual are measured against: the size of their terms at z, though a z that is far larger than the problem asks
/// for buys nothing.
/// </summary>
internal sealed class TermSizes
{
    /// <summary>An error of rounding, 2⁻⁵², over a size this small is still within the usual tolerance.</summary>
    private static readonly Rational Noise = new(1, BigInteger.One << 30);

    /// <summary>How much larger than the exact solution z may be, and still count in full.</summary>
    private const int Headroom = 16;

    private readonly RationalVector s;
    private readonly bool isUnsolvable;

    public TermSizes(Problem problem, RationalVector z, Answer truth)
    {
        isUnsolvable = truth.IsSolvable == false;
        var cap = truth is Solved solved ? Headroom * Largest([1, .. solved.Z]) : isUnsolvable ? Reach(problem.C) : Largest(z);

        // Any other solution, however far out, must still be allowed its rounding.
        s = [.. z.Select(Rational.Abs).Select(size => isUnsolvable ? Least(size, cap) : Largest([1, Least(size, cap), Noise * size]))];
        Variables = [.. s.Select(size => Largest([1, size]))];
        var dust = DustOf(problem);
        Map = Of(problem.A, problem.a) + RationalVector.Build(z.Length, _ => dust);
    }

    /// <summary>The size of each variable, at least 1.</summary>
    public RationalVector Variables { get; }

    /// <summary>σ: the size of each entry of Az − a.</summary>
    public RationalVector Map { get; }

    /// <summary>An entry of Az − a is never measured against less than this, since data carry the rounding of their largest entry.</summary>
    public static Rational DustOf(Problem problem) => Noise * Largest(problem.a);

    /// <summary>What a row is granted even at z = 0: its 1-norm, up to 1.</summary>
    public static Rational Floor(SparseRow row) => Least(1, Norm(row));

    /// <summary>The largest in absolute value, or 0.</summary>
    public static Rational Largest(IEnumerable<Rational> values) => values.Select(Rational.Abs).DefaultIfEmpty(0).Max();

    public static Rational Least(Rational x, Rational y) => new[] { x, y }.Min();

    /// <summary>The size of each entry of Mz − v.</summary>
    public RationalVector Of(RationalMatrix M, RationalVector v)
    {
        var terms = new RationalMatrix(
            [.. M.SparseRows.Select(row => new SparseRow(row.Columns, Array.ConvertAll(row.Values, Rational.Abs)))], M.ColumnCount) * s;
        return RationalVector.Build(v.Length, i => terms[i] + Rational.Abs(v[i]) + (isUnsolvable ? Floor(M.SparseRows[i]) : 0));
    }

    private static Rational Norm(SparseRow row) => row.Values.Select(Rational.Abs).Aggregate(Rational.Zero, Fraction.Add);

    /// <summary>How far from the origin the constraints lie, and at least 1.</summary>
    private static Rational Reach(Polyhedron C)
    {
        var rows = C.WithBoundsAsRows();
        return Largest([1, .. rows.B.Above(rows.H).SparseRows.Zip(rows.b.Above(rows.h), (row, side) => row.Count == 0 ? 0 : side / Norm(row))]);
    }
}
