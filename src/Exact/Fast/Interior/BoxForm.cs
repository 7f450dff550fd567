namespace Lineal.Exact.Fast;

/// <summary>
/// Any problem as one on a box, with nothing eliminated and nothing doubled. The unknowns are x = (z, u, t), with u ≥ 0 and t free, and
/// the map is Kx + q with K = [ A  −Nᵀ ; N  0 ], where N is B over H. If A is monotone, so is K.
/// </summary>
internal sealed class BoxForm
{
    private const int ScalingPasses = 4;

    private readonly Problem problem;

    public BoxForm(Problem problem)
    {
        var C = problem.C;
        var N = C.B.Above(C.H);
        this.problem = problem;
        K = N.RowCount == 0 ? problem.A : problem.A.Beside(-N.Transposed).Above(N.Beside(RationalMatrix.Zero(N.RowCount, N.RowCount)));
        q = -problem.a.Above(C.b).Above(C.h);
        Lower = [.. C.Lower, .. Enumerable.Repeat(Rational.Zero, C.b.Length), .. new Rational?[C.h.Length]];
        Upper = [.. C.Upper, .. new Rational?[N.RowCount]];
        Shifts = Equilibrate();
        SizeShift = SizeOfTheData();
    }

    public RationalMatrix K { get; }

    public RationalVector q { get; }

    public Rational?[] Lower { get; }

    public Rational?[] Upper { get; }

    /// <summary>The scaled K has Kᵢⱼ · 2^(Shifts[i] + Shifts[j]).</summary>
    public int[] Shifts { get; }

    /// <summary>xⱼ is the scaled xⱼ · 2^(Shifts[j] + SizeShift).</summary>
    public int SizeShift { get; }

    public int Size => q.Length;

    /// <summary>The length of z.</summary>
    public int Primal => problem.Dimension;

    /// <summary>The answer at x, given the map's values on z, which the bounds balance.</summary>
    public Solved SolutionAt(RationalVector x, RationalVector w)
    {
        var (n, m) = (problem.Dimension, problem.C.b.Length);
        return new(x[..n], Multipliers.OfBounds(w) with { B = x.Slice(n, m), H = x[(n + m)..] });
    }

    /// <summary>The active set at a hint. A row that is tight has a multiplier off its bound.</summary>
    public Place[] PlacesAt(RationalVector z)
    {
        var C = problem.C;
        var ofRows = (C.B * z).Select((value, i) => Hints.PlaceOf(value, C.b[i], upper: null) == Place.Between ? Place.AtLower : Place.Between);
        return [.. z.Select((value, j) => Hints.PlaceOf(value, C.Lower[j], C.Upper[j])), .. ofRows, .. C.h.Select(_ => Place.Between)];
    }

    /// <summary>
    /// Ruiz's method brings the largest entry of each row near 1. That leaves a choice: z may grow as the multipliers shrink, which
    /// changes A alone. It is made so that A's diagonal has a mean of 1.
    /// </summary>
    private int[] Equilibrate()
    {
        var logs = K.SparseRows.Select(row => Array.ConvertAll(row.Values, Binary64.Log2)).ToArray();
        var shifts = new int[Size];
        for (var pass = 0; pass < ScalingPasses; pass++)
        {
            var before = shifts;
            shifts = [.. before.Select((shift, i) => shift - (Largest(i, before) / 2))];
        }

        var diagonal = Enumerable.Range(0, problem.Dimension).Select(j => K[j, j].IsZero ? (int?)null : Binary64.Log2(K[j, j]) + (2 * shifts[j]));
        var balance = -(int)((diagonal.Average() ?? 0) / 2);
        return [.. shifts.Select((shift, j) => j < problem.Dimension ? shift + balance : shift - balance)];

        int Largest(int i, int[] scales)
        {
            var (columns, ofRow, largest) = (K.SparseRows[i].Columns, logs[i], int.MinValue);
            for (var k = 0; k < columns.Length; k++)
            {
                largest = Math.Max(largest, ofRow[k] + scales[columns[k]]);
            }

            return columns is [] ? 0 : largest + scales[i];
        }
    }

    /// <summary>The largest entry of q, or of a bound that keeps the origin out.</summary>
    private int SizeOfTheData()
    {
        var ofMap = q.Select((entry, i) => entry.IsZero ? (int?)null : Binary64.Log2(entry) + Shifts[i]);
        var excluding = Lower.Zip(Upper, (lower, upper) => lower > 0 ? lower : upper < 0 ? upper : null);
        var ofBounds = excluding.Select((bound, j) => bound is { } value ? Binary64.Log2(value) - Shifts[j] : (int?)null);
        return ofMap.Concat(ofBounds).Max() ?? 0;
    }
}
