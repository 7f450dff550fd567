using static Lineal.Harness.Sizes;

namespace Lineal.Harness;

/// <summary>Says which row of a friction problem is wrong, and how.</summary>
/// <param name="problem">The friction problem.</param>
/// <param name="loads">The point whose normal forces set the bounds: the reply itself, or a first pass.</param>
internal sealed class ContactFaults(Problem problem, RationalVector loads)
{
    /// <summary>The worst fault of a point that misses its allowances on the box.</summary>
    public Reason Find(Trial trial, Allowances allowances) =>
        allowances.Infeasibility(trial) > 1 ? OutOfBounds(trial, allowances.WorstRow(trial)) : OutOfBalance(trial, LeastBalanced(trial, allowances));

    /// <summary>
    /// A velocity that no bound can take is wrong as it stands. Of those that one can take, the worst has the largest product with
    /// that bound's slack.
    /// </summary>
    private static int LeastBalanced(Trial trial, Allowances allowances)
    {
        var prices = trial.Constraints.Zip(allowances.Prices(trial)).ToDictionary();
        var (w, σ) = (trial.W, allowances.Balance);
        Rational? Price(int j) => prices.TryGetValue(new(w[j].Sign > 0 ? ConstraintList.Lower : ConstraintList.Upper, j), out var price) ? price : (Rational?)null;
        Rational Untaken(int j) => Price(j) is null ? Rational.Abs(w[j]) / σ[j] : 0;

        var freest = Worst(w.Length, Untaken);
        return Untaken(freest) > 1 ? freest : Worst(w.Length, j => (Price(j) ?? 0) * (Rational.Abs(w[j]) - σ[j]));
    }

    private Reason OutOfBounds(Trial trial, BrokenRow broken)
    {
        var (j, isLower) = (broken.Row.Index, broken.Row.List == ConstraintList.Lower);
        var bound = isLower ? broken.Right : -broken.Right;
        return IsFriction(j) ? Fault(ContactFlaw.ExceedsCone, trial, j, bound)
            : IsNormal(j) && isLower && bound.IsZero ? Fault(ContactFlaw.Pulls, trial, j, bound)
            : broken;
    }

    /// <summary>A positive velocity needs the force at its lower bound, and a negative one at its upper bound.</summary>
    private ContactFault OutOfBalance(Trial trial, int j)
    {
        var isOpening = trial.W[j].Sign > 0;
        var flaw = (IsFriction(j), IsNormal(j)) switch
        {
            (true, _) => trial.Z[j].Sign == trial.W[j].Sign ? ContactFlaw.SlidesWrongWay : ContactFlaw.SlidesInsideCone,
            (_, true) => isOpening ? ContactFlaw.PushesApart : ContactFlaw.Penetrates,
            _ => ContactFlaw.Moves,
        };
        return Fault(flaw, trial, j, (isOpening ? trial.Problem.C.Lower : trial.Problem.C.Upper)[j]);
    }

    private bool IsFriction(int j) => problem.Findex[j] >= 0;

    private bool IsNormal(int j) => problem.Findex.Contains(j);

    private ContactFault Fault(ContactFlaw flaw, Trial trial, int j, Rational? bound) =>
        new(flaw, j, trial.Z[j], trial.W[j], bound) { Loads = loads, IsUnderAFirstPass = loads != trial.Z };
}
