namespace Lineal.Exact.Fast;

/// <summary>
/// A symmetric problem is the search for a stationary point of a quadratic, and going downhill finds one unless it finds a ray. The rows
/// go into the objective by the method of multipliers, which leaves a box: with s ≥ 0 on the rows of B and s = 0 on those of H, it adds
/// −λᵀr + ρ‖r‖²/2 for r = Nz − s − sides. After each descent, λ becomes λ − ρr.
/// </summary>
internal sealed class Descent<T>
    where T : struct, IReal<T>
{
    /// <summary>The matrices are held dense, up to this many variables and rows.</summary>
    private const int Largest = 2000;

    /// <summary>Each descent frees the variables in another order.</summary>
    private const int Descents = 6;

    /// <summary>The active set is solved exactly once the rows hold to this part of the point's size.</summary>
    private const double Feasible = 1e-9;

    private readonly BoxForm form;
    private readonly RoundedBox<T> box;

    // The scaled K = [ A  −Nᵀ ; N  0 ].
    private readonly T[][] K;
    private readonly T[] λ;
    private readonly T ρ;

    private Descent(Problem problem)
    {
        form = new(problem);
        box = new(form);
        K = box.DenseRows();
        λ = new T[form.Size - form.Primal];
        ρ = T.From(λ is [] ? 1 : 1 << 18);
    }

    private int Primal => form.Primal;

    private bool IsSymmetricUpToRounding =>
        Enumerable.Range(0, Primal).All(i => Enumerable.Range(0, i).All(j => (K[i][j] + -K[j][i]).Magnitude < Math.ScaleB(1, -40)));

    /// <summary>Exact solutions that may or may not hold, and last a witness. There are none unless A is symmetric up to rounding.</summary>
    public static IEnumerable<Answer> Guesses(Problem problem, Guidance guidance) =>
        problem.Dimension + problem.C.b.Length + problem.C.h.Length > Largest ? [] : new Descent<T>(problem).Guesses(problem.C, guidance);

    /// <summary>A rounded ray misses the rows that it runs along. A linear program moves it onto them, by too little to change its curvature.</summary>
    private static IEnumerable<RationalVector> InTheCone(RationalVector d, Polyhedron C, Guidance guidance)
    {
        if (C.b.Length + C.h.Length == 0)
        {
            return [d];
        }

        RationalVector room = [.. d.Select(entry => Binary64.Shifted(Rational.Abs(entry), -36))];
        var near = C.RecessionCone().WithBounds([.. d - room], [.. d + room]);
        return SimplexMethod.Guesses(near, RationalVector.Zero(d.Length), guidance).OfType<Solved>().Select(point => point.Z);
    }

    private IEnumerable<Answer> Guesses(Polyhedron C, Guidance guidance)
    {
        if (!IsSymmetricUpToRounding)
        {
            yield break;
        }

        var slacks = λ.Select((_, i) => new Interval<T>(default, default, HasLower: true, HasUpper: i >= C.b.Length));
        var method = new BoxDescent<T>(Hessian(), [.. box.Bounds[..Primal], .. slacks], ρ.Approximation, guidance.Progress);
        var enough = Work.Done + (Deadline.Second / 2);
        for (var round = 0; round < Descents && (method.Ray is null || Work.Done < enough); round++)
        {
            if (method.LocalMinimum(LinearTerm()) is not { } minimum || UpdateMultipliers(minimum.X) > Feasible * (1 + RoundedBox<T>.Largest(minimum.X)))
            {
                continue;
            }

            // A row whose slack is held has a multiplier off its bound.
            var ofRows = minimum.Places[Primal..].Select(slack => slack == Place.Between ? Place.AtLower : Place.Between);
            Place[] places = [.. minimum.Places[..Primal].Select(place => place == Place.AtZero ? Place.Between : place), .. ofRows];
            T[] x = [.. minimum.X[..Primal], .. λ];
            foreach (var point in new ExactActiveSet(form, guidance.Lifting).Points(places, idle: [], j => Unscaled(x[j], j)))
            {
                yield return point;
            }

            // Whatever spoiled this guess, such as an asymmetry, would spoil the next.
            break;
        }

        foreach (var d in method.Ray is { } ray ? InTheCone(RationalVector.Build(Primal, j => Unscaled(ray[j], j)), C, guidance) : [])
        {
            yield return new OutsideClass(d);
        }
    }

    private Rational Unscaled(T value, int j) =>
        double.IsFinite(value.Approximation) ? Binary64.Shifted(Binary64.Value(value.Approximation), form.Shifts[j] + form.SizeShift) : 0;

    /// <summary>Row i of [ N  −I ], which gives rᵢ but for its side.</summary>
    private T[] Row(int i)
    {
        T[] row = [.. K[Primal + i]];
        row[Primal + i] = -T.One;
        return row;
    }

    /// <summary>(A + Aᵀ)/2 + ρ[ N  −I ]ᵀ[ N  −I ].</summary>
    private T[][] Hessian()
    {
        var (all, half) = (Enumerable.Range(0, form.Size), T.From(0.5));
        T[][] hessian = [.. all.Select(i => all.Select(j => Math.Max(i, j) < Primal ? half * (K[i][j] + K[j][i]) : default).ToArray())];
        foreach (var row in Enumerable.Range(0, λ.Length).Select(Row))
        {
            foreach (var j in all.Where(j => row[j].Magnitude > 0))
            {
                Interruption.Check(row.Length * T.Cost);
                T.AddScaled(hessian[j], row, ρ * row[j]);
            }
        }

        return hessian;
    }

    /// <summary>(−a, 0) − [ N  −I ]ᵀ(λ + ρ·sides), where q holds −a and −sides.</summary>
    private T[] LinearTerm()
    {
        T[] term = [.. box.q[..Primal], .. new T[λ.Length]];
        for (var i = 0; i < λ.Length; i++)
        {
            T.AddScaled(term, Row(i), (ρ * box.q[Primal + i]) + -λ[i]);
        }

        return term;
    }

    /// <summary>Returns the largest entry of r.</summary>
    private double UpdateMultipliers(T[] x)
    {
        T[] r = [.. λ.Select((_, i) => SparseVector<T>.Of(Row(i)).Dot(x) + box.q[Primal + i])];
        T.AddScaled(λ, r, -ρ);
        return RoundedBox<T>.Largest(r);
    }
}
