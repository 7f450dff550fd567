using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Pivoting;

namespace Lineal.Harness.Tests;

/// <summary>Lemke's method as it is first written, in exact arithmetic, so that whatever goes wrong is the method's own fault.</summary>
internal static class PlainLemke
{
    /// <summary>Takes the first row of least ratio, ignores pivots up to the tolerance, and throws if it cycles.</summary>
    public static LemkeEnd Run(RationalMatrix M, RationalVector q, RationalVector covering, bool prefersArtificial, Rational tolerance)
    {
        var n = q.Length;
        if (q.All(value => value.Sign >= 0))
        {
            return new(false, RationalVector.Zero(n), q);
        }

        var tableau = new Tableau(M.Beside(RationalMatrix.FromColumns(n, [covering])), q);
        var (row, column) = (tableau.Rows.Where(i => covering[i].Sign > 0).MinBy(i => q[i] / covering[i]), n);
        for (var pivots = 0; pivots < 1000; pivots++)
        {
            var leaving = tableau.Basic[row];
            tableau.Pivot(row, column);
            if (leaving == n)
            {
                return new(false, tableau.Point()[..n], tableau.Point()[(n + 1)..]);
            }

            column = tableau.ColumnOf(leaving < n ? leaving + n + 1 : leaving - n - 1);
            var blocking = tableau.Rows.Where(i => tableau[i, column] < -tolerance).ToList();
            if (blocking.Count == 0)
            {
                return new(true, tableau.Edge(column)[..n], tableau.Edge(column)[(n + 1)..]);
            }

            row = blocking.MinBy(i => (tableau[i, tableau.Constants] / -tableau[i, column], !(prefersArtificial && tableau.Basic[i] == n)));
        }

        throw new InvalidOperationException("it cycles");
    }
}
