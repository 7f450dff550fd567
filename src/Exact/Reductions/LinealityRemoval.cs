using Lineal.Exact.NormalMaps;
using Lineal.Exact.Pivoting;

namespace Lineal.Exact.Reductions;

/// <summary>Theorem 3.5: a copositive-plus problem is solved, or proved to have no solution. Any other may end in a witness instead.</summary>
public static class LinealityRemoval
{
    /// <summary>Runs the paper's method, checks its answer, and returns every stage.</summary>
    /// <exception cref="ArgumentException">The problem has friction. <see cref="FrictionSplit"/> takes that away.</exception>
    public static Derivation Solve(Problem problem, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        return Derive(problem, progress).Confirmed();
    }

    /// <summary>The proof of the theorem, line by line.</summary>
    internal static Derivation Derive(Problem problem, IProgress<SolveProgress>? progress = null)
    {
        var rows = BoundsAsRows.Of(NormalEquation.Of(problem));
        var (lines, γ) = LinealitySplit.Of(rows.To);
        var witness = KernelSplit.FindWitness(lines.After, γ);
        if (witness is not null)
        {
            return new([rows, lines], γ, alpha: null, new OutsideClass(witness));
        }

        var (kernel, α, β) = KernelSplit.Of(lines.To, γ);
        var schur = SchurReduction.Of(kernel.To, α);
        witness = SkewCoupling.FindWitness(schur.After, β);
        if (witness is not null)
        {
            return new([rows, lines, kernel, schur], γ, α, new OutsideClass(witness));
        }

        var equalities = EqualityReduction.Of(schur.To, β);
        var answer = PivotalMethod.Run(equalities.After, (M, q, covering) => Lemke.Run(M, q, covering, progress));
        return new([rows, lines, kernel, schur, equalities], γ, α, answer);
    }
}
