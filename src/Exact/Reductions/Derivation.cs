using Lineal.Exact.Certificates;

namespace Lineal.Exact.Reductions;

/// <summary>One run of Theorem 3.5. The solver, <c>solve --explain</c> and the laws all read this same value.</summary>
public sealed class Derivation
{
    private Answer? answer;

    internal Derivation(IReadOnlyList<Reduction> reductions, int gamma, int? alpha, Answer reducedAnswer) =>
        (Reductions, Gamma, Alpha, ReducedAnswer) = (reductions, gamma, alpha, reducedAnswer);

    /// <summary>The reductions, in order. A witness ends the list early.</summary>
    public IReadOnlyList<Reduction> Reductions { get; }

    /// <summary>|γ|: the dimension of the lineality space.</summary>
    public int Gamma { get; }

    /// <summary>|α|: the lines on which A is invertible, or null if Lemma 2.5 found a witness.</summary>
    public int? Alpha { get; }

    /// <summary>|β|: the lines that become equalities, or null if Lemma 2.5 found a witness.</summary>
    public int? Beta => Gamma - Alpha;

    /// <summary>|δ|: the variables that are not lines.</summary>
    public int Delta => Reductions[0].Before.Dimension - Gamma;

    /// <summary>The answer to the last reduction's problem.</summary>
    public Answer ReducedAnswer { get; }

    /// <summary>The answer to the original problem: the reduced one, lifted back through every stage.</summary>
    public Answer Answer => answer ??= Reductions.Reverse().Aggregate(ReducedAnswer, (reduced, reduction) => reduction.LiftUnchecked(reduced));

    /// <summary>This derivation, once its answer has passed the checker.</summary>
    internal Derivation Confirmed()
    {
        CertificateChecker.Confirm(Reductions[0].Before, Answer);
        return this;
    }
}
