using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>Turns an active set into exact numbers: the variables at a bound get that bound, and the map is zero on the others.</summary>
internal sealed class ExactActiveSet(BoxForm form, ExactSystem lifting)
{
    /// <summary>A variable that no equation settles is first given its estimate to this many bits, which keeps the answer short.</summary>
    private const int ShortBits = 16;

    /// <summary>Exact points, which may or may not be solutions.</summary>
    /// <param name="places">Where each variable stands.</param>
    /// <param name="idle">Those that are at a bound, with the map zero too.</param>
    /// <param name="estimate">The estimate of a variable, unscaled.</param>
    public IEnumerable<Solved> Points(Place[] places, int[] idle, Func<int, Rational> estimate)
    {
        int[] between = [.. Enumerable.Range(0, form.Size).Where(j => places[j] == Place.Between)];
        if (Solve(between, between, j => Bound(j, places[j])) is { } only)
        {
            yield return only;
            yield break;
        }

        // The solutions make a face, and the estimate lies inside it. What is idle all over that face must stay so.
        int[] equations = [.. between.Union(idle).Order()];
        int[] unknowns = [.. between.Except(idle)];
        var (rows, columns) = PAdicSolver.Pivots(form.K.Submatrix(equations, unknowns));
        var isUnknown = unknowns.ToHashSet();
        foreach (var cut in new Func<Rational, Rational>[] { Shortened, value => value }.Take(columns.Length < unknowns.Length ? 2 : 1))
        {
            Rational Given(int j) => isUnknown.Contains(j) ? cut(estimate(j)) : Bound(j, places[j] == Place.Between ? Nearest(j, estimate(j)) : places[j]);
            if (Solve(Array.ConvertAll(rows, k => equations[k]), Array.ConvertAll(columns, k => unknowns[k]), Given) is { } point)
            {
                yield return point;
            }
        }
    }

    private static Rational Shortened(Rational value) => Binary64.Truncated(value, ShortBits);

    private Place Nearest(int j, Rational value) => form.Lower[j] is null || form.Upper[j] - value < value - form.Lower[j] ? Place.AtUpper : Place.AtLower;

    private Rational Bound(int j, Place place) => (place == Place.AtUpper ? form.Upper[j] : form.Lower[j])!.Value;

    /// <summary>Solves some equations for as many unknowns, given the other variables. It is null if they are singular.</summary>
    private Solved? Solve(int[] equations, int[] unknowns, Func<int, Rational> given)
    {
        var known = RationalVector.Build(form.Size, j => Array.BinarySearch(unknowns, j) < 0 ? given(j) : Rational.Zero);
        var side = known.IsZero ? -form.q.Picked(equations) : -form.q.Picked(equations) - (form.K.Picked(equations) * known);
        if (lifting.Solve(form.K.Submatrix(equations, unknowns), side)?.Placed(unknowns, known) is not { } x)
        {
            return null;
        }

        // Only a bound of z can need a multiplier, and only where the map was not made zero.
        int[] pushed = [.. Enumerable.Range(0, form.Primal).Except(equations)];
        var w = (WordProduct.Of(form.K.Picked(pushed), x) + form.q.Picked(pushed)).Reduced();
        return form.SolutionAt(x, w.Placed(pushed, RationalVector.Zero(form.Primal)));
    }
}
