using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>Turns the basis at the end of a floating-point path into exact numbers.</summary>
internal static class ExactBasis
{
    /// <summary>The x of a complementary basis, or the direction of a ray. It is null if the basis is singular or an entry is negative.</summary>
    public static RationalVector? Solve(RationalMatrix columns, RationalVector q, Scaling scaling, PathEnd end, IProgress<SolveProgress>? progress)
    {
        // Only the rows whose w is nonbasic constrain x.
        var n = q.Length;
        int[] unknowns = [.. end.Basis.Where(variable => variable < n).Order()];
        int[] rows = [.. Enumerable.Range(0, n).Except(end.Basis.Select(variable => variable - n))];
        var system = columns.Submatrix(unknowns, rows);
        var (x, rightSide) = (RationalVector.Zeros(n), -q);
        if (end.Entering is { } entering)
        {
            system = system.Above([Cover(columns, scaling, end).Picked(rows)]);
            rightSide = entering < n ? -columns.Row(entering) : RationalVector.Unit(n, entering - n);
            if (entering < n)
            {
                x[entering] = Rational.One;
            }
        }

        if (PAdicSolver.For(system.Transposed)?.Solve(rightSide.Picked(rows), progress) is not { } solution || solution.Any(value => value.Sign < 0))
        {
            return null;
        }

        for (var k = 0; k < unknowns.Length; k++)
        {
            x[unknowns[k]] = solution[k];
        }

        return new(x);
    }

    /// <summary>The covering vector in the problem's own units. Its weights are doubles and the scales are powers of two, so it is exact.</summary>
    private static RationalVector Cover(RationalMatrix columns, Scaling scaling, PathEnd end)
    {
        var n = columns.RowCount;
        var weights = RationalVector.Zeros(2 * n);
        foreach (var (variable, weight) in end.Cover)
        {
            weights[variable] = Binary64.Shifted(Binary64.Value(weight), variable < n ? scaling.Columns[variable] : -scaling.Rows[variable - n]);
        }

        var both = RationalVector.Create(weights);
        return both[n..] - (columns.Transposed * both[..n]);
    }
}
