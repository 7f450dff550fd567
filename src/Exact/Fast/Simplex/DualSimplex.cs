using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// The dual simplex method, with steepest edges and long steps. It keeps every reduced cost on its right side, shifting costs where it
/// must, and ends when the basic variables are within their bounds.
/// </summary>
internal sealed class DualSimplex<T>
    where T : struct, IReal<T>
{
    private static readonly double Tolerance = SimplexState<T>.Tolerance;

    private readonly SimplexState<T> state;

    // The squared length of each row of the inverse.
    private readonly double[] weights;
    private readonly T[] overlaps;
    private readonly List<Breakpoint> breakpoints = [];
    private readonly List<(int Start, int Steepest)> groups = [];
    private Scatter scatter = new(0);

    public DualSimplex(SimplexState<T> state)
    {
        this.state = state;
        weights = [.. Enumerable.Repeat(1.0, state.Basic.Length)];
        overlaps = new T[weights.Length];
    }

    /// <summary>Moves each nonbasic cost a little further to its right side, so that few steps tie.</summary>
    public void Perturb(double size)
    {
        for (var j = 0; j < state.Places.Length - weights.Length; j++)
        {
            var bounds = state.Bounds[j];
            var sense = (bounds.HasLower, bounds.HasUpper) switch
            {
                (false, false) => 0,
                _ when state.Places[j] != Place.Between => -(int)bounds.Nonbasic(state.Places[j]),
                _ => bounds.HasLower ? 1 : -1,
            };
            state.Costs[j] += T.From(sense * size * scatter.Next() * (1 + state.Costs[j].Magnitude));
        }
    }

    /// <summary>It ends optimal, for the working costs, or with a variable that proves the program infeasible.</summary>
    public Vertex Run()
    {
        Refresh();
        while (!state.IsLost)
        {
            var position = Leaving();
            var excess = position < 0 ? 0 : state.Excess(state.Basic[position]);
            var entering = position < 0 ? -1 : Entering(position, excess);
            if (entering >= 0 && Exchange(position, entering, excess) && !state.IsStale)
            {
                continue;
            }

            if (state.IsFresh)
            {
                return position < 0 ? new(SimplexEnd.Optimal, state.Places)
                    : new(entering < 0 ? SimplexEnd.Infeasible : SimplexEnd.Lost, state.Places, state.Basic[position], Math.Sign(excess));
            }

            Refresh();
        }

        return new(SimplexEnd.Lost, state.Places);
    }

    /// <summary>A reduced cost on the wrong side sends its variable to its other bound. If it has none, its cost is shifted.</summary>
    private void Refresh()
    {
        state.ComputeReduced();
        for (var j = 0; j < state.Places.Length; j++)
        {
            state.Places[j] = state.Places[j] == Place.Between ? Place.Between : state.Bounds[j].Nonbasic(state.Places[j]);
            if (state.Gain(j) > 0 && double.IsFinite(state.Bounds[j].Width))
            {
                state.Places[j] = Opposite(state.Places[j]);
            }
            else if (state.Gain(j) > 0)
            {
                Shift(j, state.Places[j] == Place.AtZero ? 0 : -(int)state.Places[j] * Tolerance * scatter.Next());
            }
        }

        state.ComputeValues();
    }

    private static Place Opposite(Place bound) => bound == Place.AtLower ? Place.AtUpper : Place.AtLower;

    private void Shift(int j, double reduced)
    {
        state.Costs[j] += T.From(reduced) + -state.Reduced[j];
        state.Reduced[j] = T.From(reduced);
    }

    /// <summary>The position of the basic variable that is farthest beyond its bounds, for the length of its edge, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Leaving()
    {
        var (basic, best, merit) = (state.Basic, -1, 0.0);
        for (var position = 0; position < basic.Length; position++)
        {
            if (state.Excess(basic[position]) is var excess && excess * excess > merit * weights[position])
            {
                (best, merit) = (position, excess * excess / weights[position]);
            }
        }

        return best;
    }

    /// <summary>
    /// The long-step ratio test. As the dual step grows, reduced costs reach zero. A variable with two bounds can then go to its other one,
    /// which takes up some of the excess. The variable that enters is the one at which the excess is used up, or −1 if there is none.
    /// </summary>
    private int Entering(int position, double excess)
    {
        state.ComputeRow(position);
        var points = Breakpoints(Math.Sign(excess));
        var (left, steepestOfAll) = (Math.Abs(excess), 0.0);
        groups.Clear();
        for (var k = 0; k < points.Length && left > Tolerance;)
        {
            // Breakpoints within the tolerance of each other count as one (Harris), and its steepest is the best pivot.
            var (start, steepest, reach) = (k, k, double.PositiveInfinity);
            for (; k < points.Length && points[k].Step <= reach; k++)
            {
                reach = Math.Min(reach, points[k].Step + (Tolerance / points[k].Rate));
                steepest = points[k].Rate > points[steepest].Rate ? k : steepest;
                left -= points[k].Rate * state.Bounds[points[k].Variable].Width;
            }

            groups.Add((start, steepest));
            steepestOfAll = Math.Max(steepestOfAll, points[steepest].Rate);
        }

        if (left > Tolerance)
        {
            return -1;
        }

        // A shorter step is better than a small pivot.
        var (passed, chosen) = groups.FindLast(group => breakpoints[group.Steepest].Rate >= Math.Min(1, steepestOfAll / 10));
        var entering = points[chosen].Variable;
        CollectionsMarshal.SetCount(breakpoints, passed);
        return entering;
    }

    /// <summary>In order, up to the first that cannot be passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Breakpoint> Breakpoints(int sense)
    {
        breakpoints.Clear();
        var (limit, smallest) = (double.PositiveInfinity, SimplexState<T>.SmallestPivot);
        foreach (var j in state.RowPlaces)
        {
            var entry = sense * state.Row[j].Approximation;
            var way = state.Places[j] == Place.AtZero ? (entry < 0 ? -1 : 1) : -(int)state.Places[j];
            if (way * entry is var rate && rate > smallest && way * state.Reduced[j].Approximation is var room && room <= limit * rate
                && state.Bounds[j].Width is > 0 and var width)
            {
                breakpoints.Add(new(Math.Max(room, 0) / rate, rate, j));
                limit = double.IsFinite(width) ? limit : Math.Min(limit, (Math.Max(room, 0) + Tolerance) / rate);
            }
        }

        var points = CollectionsMarshal.AsSpan(breakpoints);
        var count = 0;
        foreach (var point in points)
        {
            points[count] = point;
            count += point.Step <= limit ? 1 : 0;
        }

        points[..count].Sort();
        return points[..count];
    }

    /// <summary>It is false, and there is no pivot, if the factors have decayed.</summary>
    private bool Exchange(int position, int entering, double excess)
    {
        if (breakpoints.Count > 0)
        {
            breakpoints.ForEach(point => state.MoveTo(point.Variable, Opposite(state.Places[point.Variable])));
            state.FollowMoves();
        }

        state.ComputeColumn(entering);
        if (!state.AgreeOn(position, entering))
        {
            return false;
        }

        if (excess * state.Reduced[entering].Approximation * state.Row[entering].Approximation < 0)
        {
            Shift(entering, 0);
        }

        UpdateWeights(position);
        state.Pivot(position, entering, excess > 0 ? Place.AtUpper : Place.AtLower);
        return true;
    }

    /// <summary>Row i of the inverse loses κ times the pivot's row ρ, so its squared length changes by κ(κ‖ρ‖² − 2ρᵢᵀρ) (Forrest and Goldfarb).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int position)
    {
        state.SolvePrices(overlaps);
        var (length, pivot) = (overlaps[position].Approximation, state.Column[position].Approximation);
        foreach (var i in state.ColumnPlaces)
        {
            var κ = state.Column[i].Approximation / pivot;
            weights[i] = Math.Max(1e-4, weights[i] + (κ * ((κ * length) - (2 * overlaps[i].Approximation))));
        }

        weights[position] = Math.Max(1e-4, length / (pivot * pivot));
    }

    /// <summary>The dual step at which a variable's reduced cost reaches zero, and how fast it does.</summary>
    private readonly record struct Breakpoint(double Step, double Rate, int Variable) : IComparable<Breakpoint>
    {
        public int CompareTo(Breakpoint other) => Step.CompareTo(other.Step);
    }
}
