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

    internal static Derivation Derive(Problem problem, IProgress<SolveProgress>? progress = null) => Derive(problem, stages: [], progress);

    /// <summary>The proof of the theorem, line by line. Each stage joins the list once it is done, so the laws can tell which one threw.</summary>
    internal static Derivation Derive(Problem problem, List<Reduction> stages, IProgress<SolveProgress>? progress = null)
    {
        var rows = BoundsAsRows.Of(NormalEquation.Of(problem));
        stages.Add(rows);

        var (lines, γ) = LinealitySplit.Of(rows.To);
        stages.Add(lines);
        if (KernelSplit.FindWitness(lines.After, γ) is { } line)
        {
            return new(stages, γ, alpha: null, new OutsideClass(line));
        }

        var (kernel, α, β) = KernelSplit.Of(lines.To, γ);
        stages.Add(kernel);

        var schur = SchurReduction.Of(kernel.To, α);
        stages.Add(schur);
        if (SkewCoupling.FindWitness(schur.After, β) is { } column)
        {
            return new(stages, γ, α, new OutsideClass(column));
        }

        var equalities = EqualityReduction.Of(schur.To, β);
        stages.Add(equalities);

        var answer = PivotalMethod.Run(equalities.After, (M, q, covering) => Lemke.Run(M, q, covering, progress));
        return new(stages, γ, α, answer);
    }
}
