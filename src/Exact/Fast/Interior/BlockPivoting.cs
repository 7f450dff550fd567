namespace Lineal.Exact.Fast;

/// <summary>A point of a box problem in floating point, with where each variable is taken to stand.</summary>
internal sealed record Estimate<T>(T[] X, Place[] Places)
{
    /// <summary>The variables that are at a bound with nothing pushing on it, so that they could be put on either side.</summary>
    public int[] Idle { get; init; } = [];
}

/// <summary>
/// Mends an active set that is nearly right. It solves for the variables that are between their bounds, moves all that are then on the
/// wrong side at once, and repeats. Where the system is singular, the solution is the one nearest to the last point.
/// </summary>
internal static class BlockPivoting
{
    private const int MostRounds = 40;

    /// <summary>It gives up after so many rounds in which the wrong ones did not become clearly fewer.</summary>
    private const int Patience = 4;

    private const int Refinements = 12;

    /// <summary>An estimate that meets every condition to within this precision, or null.</summary>
    public static Estimate<T>? Mend<T>(RoundedBox<T> box, Estimate<T> start, IProgress<SolveProgress>? progress)
        where T : struct, IReal<T>
    {
        T[] x = [.. start.X];
        Place[] places = [.. start.Places];
        for (var (round, fewest, misses) = (0, int.MaxValue, 0); round < MostRounds && misses < Patience; round++)
        {
            progress?.Report(new("mending the active set", round));
            if (!Solve(box, x, places))
            {
                return null;
            }

            var standings = new Standings<T>(box, x, places);
            var wrong = Enumerable.Range(0, x.Length).Where(j => standings.Wanted(j) != places[j]).ToList();
            if (wrong is [])
            {
                return standings.IsSolved ? new(x, places) { Idle = [.. Enumerable.Range(0, x.Length).Where(standings.IsIdle)] } : null;
            }

            (fewest, misses) = wrong.Count < 0.8 * fewest ? (wrong.Count, 0) : (fewest, misses + 1);
            wrong.ForEach(j => places[j] = standings.Wanted(j));
        }

        return null;
    }

    private static bool Solve<T>(RoundedBox<T> box, T[] x, Place[] places)
        where T : struct, IReal<T>
    {
        var isHeld = Array.ConvertAll(places, place => place != Place.Between);
        for (var j = 0; j < x.Length; j++)
        {
            x[j] = isHeld[j] ? box.Bounds[j].At(places[j]) : x[j];
        }

        if (box.Factor(new T[x.Length], isHeld) is not { } system)
        {
            return false;
        }

        T.AddScaled(x, system.Solve(box.Map(x), Refinements), -T.One);
        return double.IsFinite(RoundedBox<T>.Largest(x));
    }

    /// <summary>How each variable stands at a point, to within the rounding of this precision.</summary>
    private sealed class Standings<T>(RoundedBox<T> box, T[] x, Place[] places)
        where T : struct, IReal<T>
    {
        private static readonly double Noise = Math.Pow(2, -0.75 * T.Precision);

        private readonly T[] w = box.Map(x);

        /// <summary>Whether the map is zero on the variables between their bounds.</summary>
        public bool IsSolved => Enumerable.Range(0, x.Length).All(j => places[j] != Place.Between || !Pushes(j));

        public Place Wanted(int j)
        {
            if (places[j] != Place.Between)
            {
                var pullsAway = (int)places[j] * w[j].Approximation > 0 && Pushes(j) && box.Bounds[j].Width > 0;
                return pullsAway ? Place.Between : places[j];
            }

            var excess = box.Bounds[j].Excess(x[j]);
            return Math.Abs(excess) <= Room(j) ? Place.Between : excess < 0 ? Place.AtLower : Place.AtUpper;
        }

        public bool IsIdle(int j)
        {
            var bounds = box.Bounds[j];
            return bounds.Width > 0 && !Pushes(j) && ((bounds.HasLower && IsAt(bounds.Lower)) || (bounds.HasUpper && IsAt(bounds.Upper)));

            bool IsAt(T bound) => (x[j] + -bound).Magnitude <= Room(j);
        }

        private double Room(int j) => Noise * (1 + x[j].Magnitude);

        private bool Pushes(int j) => w[j].Magnitude > Noise * (1 + box.Terms(j, x));
    }
}
