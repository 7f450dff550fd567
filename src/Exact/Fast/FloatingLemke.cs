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

    private readonly int n;
    private readonly IProgress<SolveProgress>? progress;

    // The column of every variable: −M, then I, then −c.
    private readonly SparseVector<T>[] columns;
    private readonly T[] q;
    private readonly T[] relaxed;
    private readonly T[] work;
    private readonly T[] values;

    /// <summary>
    /// Scales and rounds an LCP. The first <paramref name="costs"/> entries of q are replaced by positive costs, for a first phase.
    /// </summary>
    public FloatingLemke(RationalMatrix exactColumns, RationalVector exactQ, Scaling scaling, int costs, IProgress<SolveProgress>? progress)
    {
        (n, this.progress) = (exactQ.Length, progress);
        (columns, q, relaxed, work, values) = (new SparseVector<T>[(2 * n) + 1], new T[n], new T[n], new T[n], new T[n]);
        var scatter = new Scatter(0);
        for (var j = 0; j < n; j++)
        {
            Interruption.Check();
            columns[j] = Rounded(exactColumns.SparseRows[j], scaling, j);
            columns[n + j] = new([j], [T.From(1)]);
            var weight = scatter.Next();
            q[j] = j < costs ? T.From(weight) : T.From(exactQ[j], scaling.Rows[j]);
            relaxed[j] = q[j] + T.From(weight * Perturbation);
        }
    }

    /// <summary>Follows the path, or returns null if this precision loses it.</summary>
    /// <param name="start">A complementary basis.</param>
    /// <param name="isCovered">The basic variables that z₀ lifts. The others must be nonnegative at the start.</param>
    /// <param name="seed">Picks the covering vector.</param>
    public PathEnd? Follow(int[] start, Func<int, bool> isCovered, int seed)
    {
        int[] basis = [.. start];
        var inverse = Factor(basis);
        var scatter = new Scatter(seed + 1);
        (int Variable, double Weight)[] cover = [.. basis.Where(isCovered).Select(variable => (variable, scatter.Next()))];
        foreach (var (variable, weight) in cover)
        {
            columns[variable].AddTo(work, T.From(-weight));
        }

        var (entering, solved) = (2 * n, new T[n]);
        columns[entering] = SparseVector<T>.Of(work);
        Array.Clear(work);
        var seen = new HashSet<long>();
        for (long pivots = 0, hash = 0; inverse is not null && pivots < 1000 + (30L * n) && seen.Add(hash); pivots++)
        {
            Interruption.Check();
            progress?.Report(new("guessing the basis", pivots));
            columns[entering].AddTo(work, T.From(1));
            inverse.Solve(work, solved);
            var rates = SparseVector<T>.Of(solved);
            var position = pivots == 0 ? Deepest(rates, basis, isCovered) : Blocking(rates, basis);
            if (position < 0)
            {
                return pivots == 0 ? Finish(basis) : new(basis, entering, cover, SurvivesUnperturbed: true);
            }

            var step = pivots == 0 || values[position].Approximation > 0 ? values[position] * solved[position].Reciprocal() : default;
            var leaving = basis[position];
            rates.AddTo(values, -step);
            (values[position], basis[position]) = (step, entering);
            if (leaving == 2 * n)
            {
                return Finish(basis);
            }

            inverse.Replace(position, solved[position], rates);
            inverse = inverse.IsStale ? Factor(basis) : inverse;
            hash ^= Mark(entering) ^ Mark(leaving);
            entering = (leaving + n) % (2 * n);
        }

        return null;

        static long Mark(int variable) => (long)((ulong)new Scatter(variable).Next(62) * (ulong)((2 * variable) + 1));
    }

    private static SparseVector<T> Rounded(SparseRow column, Scaling scaling, int j)
    {
        var entries = new T[column.Count];
        for (var k = 0; k < entries.Length; k++)
        {
            entries[k] = -T.From(column.Values[k], scaling.Rows[column.Columns[k]] + scaling.Columns[j]);
        }

        return new(column.Columns, entries);
    }

    /// <summary>Factors the basis and computes its values afresh.</summary>
    private UpdatedInverse<T>? Factor(int[] basis, T[]? rightSide = null)
    {
        if (SparseLu<T>.Factor(Array.ConvertAll(basis, variable => columns[variable])) is not { } lu)
        {
            return null;
        }

        var inverse = new UpdatedInverse<T>(lu);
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
        foreach (var (position, rate) in rates.Indices.Zip(rates.Values).Where(entry => isCovered(basis[entry.First])))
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
            if (rates[k].Approximation > smallest && Room(k) + slack is var room
                && (!isBounded || T.MultiplyAdd(-limit, rates[k], room).Approximation < 0))
            {
                (isBounded, limit) = (true, room * rates[k].Reciprocal());
            }
        }

        var (best, bestRate) = (-1, smallest);
        for (var k = 0; k < positions.Length; k++)
        {
            if (rates[k].Approximation > smallest && T.MultiplyAdd(-limit, rates[k], Room(k)).Approximation <= FeasibilityTolerance / 2)
            {
                var rate = basis[positions[k]] == 2 * n ? double.MaxValue : rates[k].Approximation;
                (best, bestRate) = rate > bestRate ? (positions[k], rate) : (best, bestRate);
            }
        }

        return best;

        T Room(int k) => values[positions[k]].Approximation > 0 ? values[positions[k]] : default;
    }
}
