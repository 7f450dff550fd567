using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// Lemke's method in revised form on w − Mx − c·z₀ = q, in floating point, from any complementary basis.
/// Ties are broken by relaxing q a little, by less the more digits there are.
/// </summary>
internal sealed class FloatingLemke<T>
    where T : struct, IReal<T>
{
    private static readonly double Perturbation = Math.Pow(2, -0.45 * T.Precision);
    private static readonly double PivotTolerance = Math.Pow(2, -0.56 * T.Precision);
    private static readonly double FeasibilityTolerance = Math.Pow(2, -0.66 * T.Precision);
    private static readonly double Noise = Math.Pow(2, -0.94 * T.Precision);

    /// <summary>The path may pass a basis that is nearly singular, and no other can be put in its place.</summary>
    private static readonly PivotRule Rule = PivotRule.Stable(T.Precision) with { Threshold = 0.5, Smallest = Noise, Zero = Noise };

    private readonly int n;
    private readonly IProgress<SolveProgress>? progress;

    // The column of every variable: −M, then I, then −c.
    private readonly SparseVector<T>[] columns;
    private readonly T[] q;
    private readonly T[] relaxed;
    private readonly double[] relaxation;
    private readonly T[] work;
    private readonly T[] solved;
    private readonly T[] values;

    /// <summary>
    /// Scales and rounds an LCP. The first <paramref name="costs"/> entries of q are replaced by positive costs, for a first phase.
    /// </summary>
    public FloatingLemke(RationalMatrix exactColumns, RationalVector exactQ, Scaling scaling, int costs, IProgress<SolveProgress>? progress)
    {
        n = exactQ.Length;
        this.progress = progress;
        columns = new SparseVector<T>[(2 * n) + 1];
        (q, relaxed) = (new T[n], new T[n]);
        relaxation = new double[n];
        (work, solved) = (new T[n], new T[n]);
        values = new T[n];
        var scatter = new Scatter(0);
        for (var j = 0; j < n; j++)
        {
            Interruption.Check((exactColumns.SparseRows[j].Count + 4) * Rounding.Cost<T>());
            columns[j] = Rounded(exactColumns.SparseRows[j], scaling, j);
            columns[n + j] = new([j], [T.From(1)]);
            var weight = relaxation[j] = scatter.Next();
            q[j] = j < costs ? T.From(weight) : T.From(exactQ[j], scaling.Rows[j]);
            relaxed[j] = q[j] + T.From(weight * Perturbation);
        }
    }

    /// <summary>z₀.</summary>
    private int Artificial => 2 * n;

    /// <summary>Follows the path, or returns null if this precision loses it.</summary>
    /// <param name="start">A complementary basis.</param>
    /// <param name="isCovered">The basic variables that z₀ lifts. The others must be nonnegative at the start.</param>
    /// <param name="seed">Picks the covering vector.</param>
    public PathEnd? Follow(int[] start, Func<int, bool> isCovered, int seed)
    {
        var scatter = new Scatter(seed + 1);
        return Follow([.. start], [.. start.Where(isCovered).Select(variable => (variable, scatter.Next()))], isCovered);
    }

    /// <summary>
    /// Follows the path whose covering vector is the relaxation of q itself. It is one path in every precision, of which more digits
    /// see more. So it goes on from the basis at which fewer digits stopped, as well as from the origin.
    /// </summary>
    public PathEnd? Resume(int[] start) => Follow([.. start], [.. relaxation.Select((weight, j) => (n + j, weight))], isCovered: _ => true);

    /// <summary>The hash of a basis is the exclusive or of its variables' marks.</summary>
    private static long Mark(int variable) => (long)((ulong)new Scatter(variable).Next(62) * (ulong)((2 * variable) + 1));

    private static SparseVector<T> Rounded(SparseRow column, Scaling scaling, int j)
    {
        var entries = new T[column.Count];
        for (var k = 0; k < entries.Length; k++)
        {
            entries[k] = -T.From(column.Values[k], scaling.Rows[column.Columns[k]] + scaling.Columns[j]);
        }

        return new(column.Columns, entries);
    }

    private PathEnd? Follow(int[] basis, (int Variable, double Weight)[] cover, Func<int, bool> isCovered)
    {
        columns[Artificial] = CoveringColumn(cover);
        var inverse = Factor(basis);
        var entering = Artificial;
        var (hash, seen) = (0L, new HashSet<long>());
        for (var pivots = 0L; pivots < 1000 + (30L * n); pivots++)
        {
            if (inverse is null || !seen.Add(hash))
            {
                break;
            }

            Interruption.Check(200 + (4L * n));
            progress?.Report(new("guessing the basis", pivots));
            var rates = Rates(inverse, entering);
            Work.Add(rates.Count * (10 + (4 * T.Cost)));
            var position = entering == Artificial ? Deepest(rates, basis, isCovered) : Blocking(rates, basis);
            if (position < 0)
            {
                return entering == Artificial ? Finish(basis) : new(basis, entering, cover, SurvivesUnperturbed: true);
            }

            var leaving = Exchange(basis, position, entering, rates);
            if (leaving == Artificial)
            {
                return Finish(basis);
            }

            inverse.Replace(position, solved, rates.Indices);
            inverse = inverse.IsStale ? Factor(basis) : inverse;
            hash ^= Mark(entering) ^ Mark(leaving);
            entering = (leaving + n) % (2 * n);
        }

        return null;
    }

    private SparseVector<T> CoveringColumn((int Variable, double Weight)[] cover)
    {
        foreach (var (variable, weight) in cover)
        {
            columns[variable].AddTo(work, T.From(-weight));
        }

        var column = SparseVector<T>.Of(work);
        Array.Clear(work);
        return column;
    }

    /// <summary>How fast each basic variable falls as the entering one grows.</summary>
    private SparseVector<T> Rates(BasisInverse<T> inverse, int entering)
    {
        columns[entering].AddTo(work, T.From(1));
        inverse.Solve(work, solved);
        return SparseVector<T>.Of(solved);
    }

    /// <summary>Moves along the edge until the variable at a position is zero, and returns that variable, which leaves the basis.</summary>
    private int Exchange(int[] basis, int position, int entering, SparseVector<T> rates)
    {
        var leaving = basis[position];
        var step = entering == Artificial || values[position].Approximation > 0 ? values[position] * solved[position].Reciprocal() : default;
        rates.AddTo(values, -step);
        values[position] = step;
        basis[position] = entering;
        return leaving;
    }

    /// <summary>Factors the basis and computes its values afresh.</summary>
    private BasisInverse<T>? Factor(int[] basis, T[]? rightSide = null)
    {
        var lu = new MarkowitzLu<T>(Array.ConvertAll(basis, variable => columns[variable]), n, Rule);
        if (lu.Rank < n)
        {
            return null;
        }

        var inverse = new BasisInverse<T>(lu);
        (rightSide ?? relaxed).CopyTo(work, 0);
        inverse.Solve(work, values);
        return Array.TrueForAll(values, value => double.IsFinite(value.Approximation)) ? inverse : null;
    }

    private PathEnd? Finish(int[] basis) =>
        Factor(basis, q) is null
            ? null
            : new(basis, Entering: null, Cover: [], Array.TrueForAll(values, value => value.Approximation > -PivotTolerance));

    /// <summary>The covered variable that needs the largest z₀ to reach zero, or −1 if none is negative.</summary>
    private int Deepest(SparseVector<T> rates, int[] basis, Func<int, bool> isCovered)
    {
        var (deepest, depth) = (-1, T.From(FeasibilityTolerance));
        foreach (var (position, rate) in rates.Indices.Zip(rates.Values).Where(entry => entry.Second.Approximation < 0 && isCovered(basis[entry.First])))
        {
            var needed = values[position] * rate.Reciprocal();
            (deepest, depth) = (needed + -depth).Approximation > 0 ? (position, needed) : (deepest, depth);
        }

        return deepest;
    }

    /// <summary>
    /// Harris's ratio test: of the variables that reach zero first, to within the tolerance, z₀ or else the largest pivot. It is −1 on
    /// a ray.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Blocking(SparseVector<T> sparse, int[] basis)
    {
        var (positions, rates) = sparse;
        var largest = 1.0;
        foreach (var rate in rates)
        {
            largest = Math.Max(largest, rate.Magnitude * 1e-3);
        }

        var (smallest, slack) = (PivotTolerance * largest, T.From(FeasibilityTolerance));
        var (isBounded, limit) = (false, default(T));
        for (var k = 0; k < positions.Length; k++)
        {
            if (rates[k].Approximation > smallest && (!isBounded || T.MultiplyAdd(-limit, rates[k], Room(k) + slack).Approximation < 0))
            {
                (isBounded, limit) = (true, (Room(k) + slack) * rates[k].Reciprocal());
            }
        }

        var (best, bestRate) = (-1, smallest);
        for (var k = 0; k < positions.Length; k++)
        {
            if (rates[k].Approximation > smallest && T.MultiplyAdd(-limit, rates[k], Room(k)).Approximation <= FeasibilityTolerance / 2)
            {
                var rate = basis[positions[k]] == Artificial ? double.MaxValue : rates[k].Approximation;
                (best, bestRate) = rate > bestRate ? (positions[k], rate) : (best, bestRate);
            }
        }

        return best;

        T Room(int k) => values[positions[k]].Approximation > 0 ? values[positions[k]] : default;
    }
}
