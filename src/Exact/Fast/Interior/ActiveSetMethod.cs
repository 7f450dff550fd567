namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the solution of a monotone problem in tens of sparse factorisations. A hint or the interior-point method gives an active set,
/// block pivoting mends it, and that set is solved exactly. Each further guess has more digits.
/// </summary>
internal sealed class ActiveSetMethod(Problem problem, Guidance guidance)
{
    private readonly BoxForm form = new(problem);

    // The last estimate, scaled and at its exact values.
    private Estimate<Rational>? last;

    /// <summary>From a hint. It needs no monotonicity.</summary>
    public IEnumerable<Answer> From(RationalVector z)
    {
        Rational[] x = [.. z.Select((value, j) => Binary64.Shifted(value, -Unit(j))), .. RationalVector.Zero(form.Size - z.Length)];
        last = new(x, form.PlacesAt(z));
        return Guess<Float53>(followsThePath: false).Concat(Guess<Float104>(followsThePath: false));
    }

    /// <summary>From the bounds themselves. Where there are no rows and A is well conditioned, a few rounds of mending are all it takes.</summary>
    public IEnumerable<Answer> FromTheBounds()
    {
        var box = new RoundedBox<Float53>(form);
        var places = Array.ConvertAll(box.Bounds, bounds => bounds.HasLower || bounds.HasUpper ? bounds.Nonbasic(Place.AtLower) : Place.Between);
        return Finish(box, new(new Float53[box.Size], places));
    }

    public IEnumerable<Answer> InDoubles() => Guess<Float53>(followsThePath: true);

    public IEnumerable<Answer> WithMoreDigits() => Guess<Float104>(followsThePath: true).Concat(Guess<Float256>(followsThePath: true));

    /// <summary>Whether the interior-point method has come near a solution, as it does not if there is none or the problem is not monotone.</summary>
    public bool HasComeNear { get; private set; }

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

    private IEnumerable<Answer> Guess<T>(bool followsThePath)
        where T : struct, IReal<T>
    {
        var box = new RoundedBox<T>(form);
        if (last is not null && (HasComeNear || !followsThePath))
        {
            foreach (var answer in Finish(box, new(Array.ConvertAll(last.X, value => T.From(value, 0)), last.Places)))
            {
                yield return answer;
            }
        }

        if (followsThePath && InteriorPoint<T>.Run(box, guidance.Progress) is { } near)
        {
            HasComeNear = true;
            foreach (var answer in Finish(box, near))
            {
                yield return answer;
            }

            last = new(Array.ConvertAll(near.X, ValueOf), near.Places);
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
