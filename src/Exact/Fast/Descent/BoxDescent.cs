namespace Lineal.Exact.Fast;

/// <summary>
/// Goes downhill to a local minimum of xᵀKx/2 + qᵀx on a box, by an inertia-controlling active-set method: K stays positive definite on
/// the free variables. With 104 bits it sees the curvature that is only the rounding of doubles. Where that leads down a ray, it steps
/// back and frees another variable.
/// </summary>
/// <param name="K">The symmetric matrix.</param>
/// <param name="box">Each variable's bounds.</param>
/// <param name="size">The size of K's entries.</param>
/// <param name="progress">Is told of each step.</param>
internal sealed class BoxDescent<T>(T[][] K, Interval<T>[] box, double size, IProgress<SolveProgress>? progress)
    where T : struct, IReal<T>
{
    private readonly double noise = size * Math.Pow(2, -0.85 * T.Precision);
    private Scatter scatter = new(0);

    /// <summary>The first ray of negative curvature that was met.</summary>
    public T[]? Ray { get; private set; }

    /// <summary>It is null if only rays lead on, or if it takes too many steps. Each call frees the variables in another order.</summary>
    public Estimate<T>? LocalMinimum(T[] q)
    {
        var places = Array.ConvertAll(box, bounds => bounds.Nonbasic(Place.AtLower));
        var point = new Point([.. box.Zip(places, (bounds, place) => bounds.At(place))], places, Free: [], new());
        var weights = Array.ConvertAll(places, _ => Math.Pow(scatter.Next(), 4));
        for (var step = 0; step < 100 + (10 * box.Length); step++)
        {
            progress?.Report(new("descending", step));
            var slopes = Downhill(point, q);
            if (slopes is [])
            {
                return new(point.X, point.Places);
            }

            var steepestFirst = slopes.OrderByDescending(each => weights[each.Variable] * each.Slope.Magnitude);
            if (steepestFirst.Select(each => Freeing(point.Copy(), each.Variable, each.Slope)).FirstOrDefault(next => next is not null) is not { } lower)
            {
                return null;
            }

            point = lower;
        }

        return null;
    }

    /// <summary>The variables that are held and could go downhill, with their entries of the gradient.</summary>
    private List<(int Variable, T Slope)> Downhill(Point point, T[] q)
    {
        var (x, slopes) = (SparseVector<T>.Of(point.X), new List<(int, T)>());
        var smallest = noise * (1 + x.Values.Sum(value => value.Magnitude));
        foreach (var j in Enumerable.Range(0, box.Length).Where(j => point.Places[j] != Place.Between && box[j].Width > 0))
        {
            Interruption.Check(50 + (2 * x.Count * T.Cost));
            var slope = x.Dot(K[j]) + q[j];
            if (slope.Magnitude > smallest && (point.Places[j] == Place.AtZero || (int)point.Places[j] * slope.Approximation > 0))
            {
                slopes.Add((j, slope));
            }
        }

        return slopes;
    }

    /// <summary>
    /// Moves xⱼ downhill, with the gradient kept at zero on the free variables F, until its own slope is zero or it meets its other bound.
    /// A free variable that meets a bound on the way is held there. It is null if nothing ends the move.
    /// </summary>
    private Point? Freeing(Point point, int j, T slope)
    {
        var sense = T.From(slope.Approximation < 0 ? 1 : -1);
        while (true)
        {
            // The direction is p = sense·(eⱼ − K[F, F]⁻¹K[F, j]), and pᵀKp is the pivot.
            var (row, pivot) = point.Factors.Border([.. point.Free.Select(i => K[j][i])], K[j][j]);
            var p = new SparseVector<T>([.. point.Free, j], [.. point.Factors.BackSubstitute(row).Select(y => -(sense * y)), sense]);
            T? toMinimum = pivot.Approximation > noise ? -(sense * slope) * pivot.Reciprocal() : null;
            var (blocking, limit) = RatioTest(point.X, p, toMinimum);
            if (limit is not { } length)
            {
                Ray ??= pivot.Approximation < -noise ? WithoutNoise(p) : null;
                return null;
            }

            p.AddTo(point.X, length);
            slope += sense * length * pivot;
            if (blocking < 0)
            {
                point.Free.Add(j);
                point.Factors.Append(row, pivot);
                point.Places[j] = Place.Between;
                return point;
            }

            var held = p.Indices[blocking];
            point.Places[held] = p.Values[blocking].Approximation < 0 ? Place.AtLower : Place.AtUpper;
            point.X[held] = box[held].At(point.Places[held]);
            if (held == j)
            {
                return point;
            }

            point.Free.RemoveAt(blocking);
            point.Factors.Remove(blocking);
        }
    }

    /// <summary>Which entry of p first meets a bound, and after how long a step. If none does within the limit, that is −1 and the limit.</summary>
    private (int Blocking, T? Length) RatioTest(T[] x, SparseVector<T> p, T? limit)
    {
        var blocking = -1;
        for (var k = 0; k < p.Count; k++)
        {
            var (i, rate) = (p.Indices[k], p.Values[k]);
            var falls = rate.Approximation < 0;
            if (rate.Magnitude > noise && (falls ? box[i].HasLower : box[i].HasUpper))
            {
                var length = ((falls ? box[i].Lower : box[i].Upper) + -x[i]) * rate.Reciprocal();
                (blocking, limit) = limit is not { } shortest || (length + -shortest).Approximation < 0 ? (k, length) : (blocking, limit);
            }
        }

        return (blocking, limit);
    }

    private T[] WithoutNoise(SparseVector<T> p)
    {
        var direction = new T[box.Length];
        p.AddTo(direction, T.One);
        return Array.ConvertAll(direction, rate => rate.Magnitude > noise ? rate : default);
    }

    /// <summary>A point at which the gradient is zero on the free variables, with the factors of K on those, in their order.</summary>
    private sealed record Point(T[] X, Place[] Places, List<int> Free, UpdatedLdl<T> Factors)
    {
        public Point Copy() => new([.. X], [.. Places], [.. Free], Factors.Copy());
    }
}
