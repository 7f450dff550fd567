using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>
/// Rows of a matrix H that are independent of the others, but only by their rounding. Floating point guesses the weights, and exact
/// arithmetic shows that what they leave of such a row is below 2⁻⁴⁰, once each row and then each column is scaled to a largest entry near 1.
/// </summary>
/// <param name="Rows">Those rows, in increasing order.</param>
/// <param name="Preconditioner">An invertible T. In TH each of those rows has become what is left of it, scaled back up to its old size.</param>
internal sealed record NearDependence(int[] Rows, RationalMatrix Preconditioner)
{
    /// <summary>The rounding of a row's entries may add up to far more than one of them.</summary>
    private const int RoundingBits = 40;

    private static readonly PivotRule Rule = new(Threshold: 0.5, Smallest: Math.Pow(2, -RoundingBits), Zero: 1e-140);

    /// <summary>Factoring a well filled H costs less than any solve with it. A sparse one may fill in.</summary>
    public static bool IsCheapFor(RationalMatrix H) => H.RowCount > 1 && 4L * H.NonZeroCount >= (long)H.RowCount * H.ColumnCount;

    /// <summary>The rows that were found, or null if there are none.</summary>
    public static NearDependence? Of(RationalMatrix H)
    {
        int[] rowShifts = [.. H.SparseRows.Select(row => -row.Values.Select(Binary64.Log2).DefaultIfEmpty().Max())];
        int[] columnShifts = [.. H.Transposed.SparseRows.Select(column => -LargestLog2(column, rowShifts))];
        SparseVector<Float53>[] rounded = [.. H.SparseRows.Select((row, i) => Rounding.Of<Float53>(row, columnShifts, rowShifts[i]))];
        if (new MarkowitzLu<Float53>(rounded, H.ColumnCount, Rule).Rank == H.RowCount)
        {
            return null;
        }

        // Rows that are independent modulo a prime are independent. The others are left out.
        var independent = PAdicSolver.Pivots(H).Rows;
        var lu = new MarkowitzLu<Float53>(Array.ConvertAll(independent, i => rounded[i]), H.ColumnCount, Rule);
        var (T, found) = (RationalMatrix.Identity(H.RowCount).SparseRows.ToArray(), new List<int>());
        foreach (var i in independent.Except(lu.Columns.Select(k => independent[k])))
        {
            var weights = RationalVector.Unit(H.RowCount, i) - Combination(i);
            var left = LargestLog2((H.Transposed * weights).ToSparse(), columnShifts) + rowShifts[i];
            if (left < -RoundingBits)
            {
                T[i] = (Binary64.Shifted(1, -left) * weights).ToSparse();
                found.Add(i);
            }
        }

        return found is [] ? null : new([.. found], new(T, H.RowCount));

        // The weights with which the pivots' rows come nearest to row i.
        RationalVector Combination(int i)
        {
            var (work, x) = (new Float53[H.ColumnCount], new Float53[independent.Length]);
            rounded[i].AddTo(work, Float53.One);
            lu.Solve(work, x);
            var unscaled = x.Select((weight, k) => Binary64.Shifted(OnTheGrid(weight.Approximation), rowShifts[independent[k]] - rowShifts[i]));
            return RationalVector.Create([.. unscaled]).Placed(independent, RationalVector.Zero(H.RowCount));
        }
    }

    /// <summary>A multiple of 2⁻⁵², so that a weight which is only noise does not lengthen the row.</summary>
    private static Rational OnTheGrid(double weight)
    {
        var rounded = Math.ScaleB(Math.Round(Math.ScaleB(weight, 52)), -52);
        return double.IsFinite(rounded) ? Binary64.Value(rounded) : 0;
    }

    /// <summary>log₂ of the largest entry of a line, once each is scaled by its own power of two. Of an empty line it is 0.</summary>
    private static int LargestLog2(SparseRow line, int[] shifts) =>
        line.Values.Select((value, k) => Binary64.Log2(value) + shifts[line.Columns[k]]).DefaultIfEmpty().Max();
}
