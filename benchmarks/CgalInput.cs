using System.Numerics;
using System.Text;
using Lineal.Exact.Copositivity;

namespace Lineal.Benchmarks;

/// <summary>A problem for peers/cgal.cpp, which takes convex QPs in machine integers.</summary>
internal static class CgalInput
{
    /// <summary>The text, or null if the problem is no convex QP, or does not fit 53-bit integers once each row is scaled.</summary>
    public static string? Of(Problem problem)
    {
        if (!problem.A.IsSymmetric || Convexity.IsPositiveSemidefinite(problem.A, TimeSpan.FromSeconds(20)) != true)
        {
            return null;
        }

        var (text, fits) = (new StringBuilder(), true);
        var C = problem.C.Lower.Concat(problem.C.Upper).All(bound => bound?.Denominator.IsOne != false) ? problem.C : problem.C.WithBoundsAsRows();
        var scale = Scale(problem.A.Entries.Select(entry => entry.Value).Concat(problem.a));
        foreach (var (i, j, value) in problem.A.Entries.Where(entry => entry.Column <= entry.Row))
        {
            Line('Q', i, j, scale * value);
        }

        for (var j = 0; j < problem.Dimension; j++)
        {
            Line('c', j, 0, -scale * problem.a[j]);
            Line('l', j, C.Lower[j] is null ? 0 : 1, C.Lower[j] ?? 0);
            Line('u', j, C.Upper[j] is null ? 0 : 1, C.Upper[j] ?? 0);
        }

        var rows = C.B.Above(C.H).Entries.ToLookup(entry => entry.Row);
        foreach (var (i, side) in C.b.Above(C.h).Index())
        {
            scale = Scale(rows[i].Select(entry => entry.Value).Append(side));
            rows[i].ToList().ForEach(entry => Line('A', i, entry.Column, scale * entry.Value));
            Line('b', i, i < C.b.Length ? 0 : 1, scale * side);
        }

        return fits ? text.ToString() : null;

        void Line(char letter, int i, int j, Rational value)
        {
            fits &= value.CanonicalForm.Numerator.GetBitLength() <= 53;
            text.AppendJoin(' ', letter, i, j, ExactNumber.Format(value)).Append('\n');
        }
    }

    private static Rational Scale(IEnumerable<Rational> values) =>
        values.Aggregate(BigInteger.One, (common, value) => common / BigInteger.GreatestCommonDivisor(common, value.Denominator) * value.Denominator);
}
