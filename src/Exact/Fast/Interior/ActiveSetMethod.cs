namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the solution of a monotone problem in tens of sparse factorisations. A hint or the interior-point method gives an active set,
/// block pivoting mends it, and that set is solved exactly. Each further guess has more digits.
/// </summary>
internal sealed class ActiveSetMethod(Problem problem, Guidance guidance)
{
    private readonly BoxForm form = new(problem);

    // Where the last path ended, scaled and at its exact values.
    private Estimate<Rational>? last;

    /// <summary>From a hint. It needs no monotonicity.</summary>
    public IEnumerable<Answer> From(RationalVector z)
    {
        Rational[] x = [.. z.Select((value, j) => Binary64.Shifted(value, -Unit(j))), .. RationalVector.Zero(form.Size - z.Length)];
        var hint = new Estimate<Rational>(x, form.PlacesAt(z));
        return Resume<Float53>(hint).Concat(Resume<Float104>(hint));
    }

    /// <summary>From the bounds themselves. Where there are no rows and A is well conditioned, a few rounds of mending are all it takes.</summary>
    public IEnumerable<Answer> FromTheBounds()
    {
        var box = new RoundedBox<Float53>(form);
        var places = Array.ConvertAll(box.Bounds, bounds => bounds.HasLower || bounds.HasUpper ? bounds.Nonbasic(Place.AtLower) : Place.Between);
        return Finish(box, new(new Float53[box.Size], places));
    }

    /// <summary>From where the last path ended, mended with these digits, and then from the end of a new path.</summary>
    public IEnumerable<Answer> AlongThePath<T>()
        where T : struct, IReal<T>
    {
        foreach (var answer in last is null ? [] : Resume<T>(last))
        {
            yield return answer;
        }

        var box = new RoundedBox<T>(form);
        if (InteriorPoint<T>.Run(box, guidance.Progress) is { } near)
        {
            foreach (var answer in Finish(box, near))
            {
                yield return answer;
            }

            last = new(Array.ConvertAll(near.X, ValueOf), near.Places);
        }
    }

    /// <summary>The exact value of a number of any precision, as a sum of doubles.</summary>
    private static Rational ValueOf<T>(T number)
        where T : struct, IReal<T>
    {
        var sum = Rational.Zero;
        for (var bits = 0; bits < T.Precision && number.Approximation != 0; bits += 53)
        {
            sum = Fraction.ReducedSum(sum, Binary64.Value(number.Approximation));
            number += T.From(-number.Approximation);
        }

        return sum;
    }

    private int Unit(int j) => form.Shifts[j] + form.SizeShift;

    private IEnumerable<Answer> Resume<T>(Estimate<Rational> start)
        where T : struct, IReal<T>
    {
        foreach (var answer in Finish(new RoundedBox<T>(form), new(Array.ConvertAll(start.X, value => T.From(value, 0)), start.Places)))
        {
            yield return answer;
        }
    }

    private IEnumerable<Answer> Finish<T>(RoundedBox<T> box, Estimate<T> start)
        where T : struct, IReal<T>
    {
        if (BlockPivoting.Mend(box, start, guidance.Progress) is not { } mended)
        {
            return [];
        }

        return new ExactActiveSet(form, guidance.Lifting).Points(mended.Places, mended.Idle, j => Binary64.Shifted(ValueOf(mended.X[j]), Unit(j)));
    }
}
