using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>
/// The primal simplex method, with Devex weights. It keeps the basic variables within their bounds, which it widens a little so that few
/// steps are zero, and ends when no reduced cost is on the wrong side.
/// </summary>
internal sealed class PrimalSimplex<T>(SimplexState<T> state, double perturbation)
    where T : struct, IReal<T>
{
    private readonly double[] weights = [.. Enumerable.Repeat(1.0, state.Places.Length)];
    private readonly bool[] isWidened = new bool[state.Places.Length];
    private Scatter scatter = new(1);

    /// <summary>It ends optimal, for the working bounds, or with a variable that improves the objective without end.</summary>
    public Vertex Run()
    {
        Array.ForEach(state.Basic, Widen);
        while (!state.IsLost)
        {
            var entering = Entering();
            var sense = entering < 0 || state.Reduced[entering].Approximation < 0 ? 1 : -1;
            var end = entering < 0 ? SimplexEnd.Optimal : Step(entering, sense);
            if (end is null && !state.IsStale)
            {
                continue;
            }

            if (end is not null && state.IsFresh)
            {
                return new(end.Value, state.Places, entering, sense);
            }

            state.ComputeReduced();
            state.ComputeValues();
        }

        return new(SimplexEnd.Lost, state.Places);
    }

    private void Widen(int j)
    {
        ref var bounds = ref state.Bounds[j];
        if (!isWidened[j] && bounds.Width > 0)
        {
            bounds.Lower += T.From(-perturbation * scatter.Next() * (1 + bounds.Lower.Magnitude));
            bounds.Upper += T.From(perturbation * scatter.Next() * (1 + bounds.Upper.Magnitude));
            isWidened[j] = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Entering()
    {
        var (best, merit) = (-1, 0.0);
        for (var j = 0; j < weights.Length; j++)
        {
            if (state.Gain(j) is var gain && gain * gain > merit * weights[j])
            {
                (best, merit) = (j, gain * gain / weights[j]);
            }
        }

        return best;
    }

    /// <summary>Moves a variable as far as it can go. It is null if that was done.</summary>
    private SimplexEnd? Step(int entering, int sense)
    {
        state.ComputeColumn(entering);
        var (position, reach) = Blocking(sense);
        var bounds = state.Bounds[entering];
        if (double.IsFinite(bounds.Width) && bounds.Width <= reach)
        {
            state.Places[entering] = sense > 0 ? Place.AtUpper : Place.AtLower;
            state.Advance(entering, bounds.At(state.Places[entering]) + -state.Values[entering]);
            return null;
        }

        if (position < 0)
        {
            return SimplexEnd.Unbounded;
        }

        state.ComputeRow(position);
        if (!state.AgreeOn(position, entering))
        {
            return SimplexEnd.Lost;
        }

        // A variable that is already beyond its bound takes the bound with it, so that no step goes backwards.
        var (leaving, falls) = (state.Basic[position], sense * state.Column[position].Approximation > 0);
        if (Room(position, sense) < 0)
        {
            ref var passed = ref state.Bounds[leaving];
            passed = falls ? passed with { Lower = state.Values[leaving] } : passed with { Upper = state.Values[leaving] };
        }

        UpdateWeights(leaving, entering);
        state.Pivot(position, entering, falls ? Place.AtLower : Place.AtUpper);
        Widen(entering);
        return null;
    }

    /// <summary>Harris's ratio test: of the basic variables that reach a bound first, to within the tolerance, the one that moves fastest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Position, double Reach) Blocking(int sense)
    {
        var (reach, best, fastest) = (double.PositiveInfinity, -1, SimplexState<T>.SmallestPivot);
        foreach (var position in state.ColumnPlaces)
        {
            var rate = state.Column[position].Magnitude;
            reach = rate > fastest ? Math.Min(reach, (Math.Max(Room(position, sense), 0) + SimplexState<T>.Tolerance) / rate) : reach;
        }

        foreach (var position in double.IsFinite(reach) ? state.ColumnPlaces : [])
        {
            if (state.Column[position].Magnitude is var rate && rate > fastest && Room(position, sense) <= reach * rate)
            {
                (best, fastest) = (position, rate);
            }
        }

        return (best, reach);
    }

    /// <summary>How far a basic variable is from the bound that it moves towards.</summary>
    private double Room(int position, int sense)
    {
        var (bounds, value) = (state.Bounds[state.Basic[position]], state.Values[state.Basic[position]]);
        return sense * state.Column[position].Approximation > 0
            ? bounds.HasLower ? (value + -bounds.Lower).Approximation : double.PositiveInfinity
            : bounds.HasUpper ? (bounds.Upper + -value).Approximation : double.PositiveInfinity;
    }

    private void UpdateWeights(int leaving, int entering)
    {
        var scale = weights[entering] / Math.Pow(state.Row[entering].Approximation, 2);
        foreach (var j in state.RowPlaces)
        {
            weights[j] = Math.Max(weights[j], scale * state.Row[j].Approximation * state.Row[j].Approximation);
        }

        weights[leaving] = Math.Max(1, scale);
        if (scale > 1e8)
        {
            Array.Fill(weights, 1);
        }
    }
}
