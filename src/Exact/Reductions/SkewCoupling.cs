namespace Lineal.Exact.Reductions;

/// <summary>Lemma 3.3: if A = [ 0 A_βδ ; A_δβ A_δδ ] is copositive-plus on ℝ^β × K, then A_δβ = −A_βδᵀ.</summary>
public static class SkewCoupling
{
    /// <summary>The lemma's proof, read backwards: a column of β in which A + Aᵀ is not zero is a witness.</summary>
    /// <param name="problem">A problem in the form (9).</param>
    /// <param name="beta">The number of its lines.</param>
    /// <returns>The witness, or null if the coupling is skew.</returns>
    public static RationalVector? FindWitness(Problem problem, int beta) =>
        Enumerable.Range(0, beta)
            .Where(j => problem.A.Column(j) != -problem.A.Row(j))
            .Select(j => RationalVector.Unit(problem.Dimension, j))
            .FirstOrDefault();
}
