namespace Lineal.Exact.Fast;

/// <summary>
/// Where a floating-point path ended: a basis, and no numbers. In an LCP of size n, variable j is xⱼ, n + j is wⱼ, and 2n is z₀.
/// </summary>
/// <param name="Basis">The basic variables.</param>
/// <param name="Entering">On a ray, the variable that grows without end. Otherwise null.</param>
/// <param name="Cover">The covering vector, as scaled weights on the variables of the starting basis.</param>
/// <param name="SurvivesUnperturbed">Whether the basis still looks feasible without the perturbation, and so is worth an exact solve.</param>
internal sealed record PathEnd(int[] Basis, int? Entering, (int Variable, double Weight)[] Cover, bool SurvivesUnperturbed);
