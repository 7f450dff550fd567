namespace Lineal.Generators;

/// <summary>Makes problems smaller without leaving their class, so that a solver is never blamed for one that it does not claim.</summary>
public static class Shrinker
{
    /// <summary>
    /// Strictly smaller problems of the same kind, the boldest first. Each keeps A's class on rec C, and keeps A symmetric, skew,
    /// monotone or positive definite if it was. If every number was a double, every number still is. An A that is monotone only to
    /// within rounding stays so, or becomes monotone. A friction problem loses whole contacts, and a positive diagonal stays so.
    /// </summary>
    public static IEnumerable<Problem> Smaller(Problem problem) => SmallerWithin(Promises.None, problem);

    /// <summary>Takes a smaller problem that still fails, again and again, until none does or the budget is spent.</summary>
    /// <param name="problem">A problem that fails.</param>
    /// <param name="stillFails">Whether the same fault happens on a smaller problem.</param>
    /// <param name="budget">The most calls of <paramref name="stillFails"/>.</param>
    /// <param name="cancellationToken">Ends the search early, with the smallest problem so far.</param>
    public static Problem Minimise(Problem problem, Func<Problem, bool> stillFails, int budget = 2000, CancellationToken cancellationToken = default) =>
        MinimiseWithin(Promises.None, problem, stillFails, budget, cancellationToken);

    /// <summary>As <see cref="Minimise"/>, where every problem that is tried keeps the promises.</summary>
    public static Problem MinimiseWithin(
        Promises promises, Problem problem, Func<Problem, bool> stillFails, int budget = 2000, CancellationToken cancellationToken = default) =>
        new Descent(promises, problem, stillFails, budget, cancellationToken).Run();

    internal static IEnumerable<Problem> SmallerWithin(Promises promises, Problem problem) =>
        Edits.Stages(problem).SelectMany(stage => stage(problem)).Distinct().Where(new Fence(promises, problem).Admits);

    /// <summary>The order in which problems shrink: by variables, then constraints, then the length of their numbers.</summary>
    internal static (int Variables, int Constraints, long Bits) Weight(Problem problem) =>
        (problem.Dimension, problem.C.Inequalities.Count() + problem.C.h.Length, problem.Numbers().Sum(Digits.Length));
}
