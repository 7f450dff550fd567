using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>Lineal's code with one mistake in it, the laws that must each notice, and the problems on which it is tried.</summary>
internal sealed record Mistake(string Name, CodeOnTrial Code, params string[] KilledBy)
{
    public Recipe Recipe { get; init; } = AnyFamily;

    /// <summary>A mistake in the method as a whole.</summary>
    public static Mistake OfMethod(string name, Func<Problem, Derivation> derive, params string[] killedBy) =>
        new(name, new() { Derive = (problem, _) => derive(problem) }, killedBy);
}

/// <summary>The mistakes that mathematicians make, and that a mutation tool does not.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Mistake> All { get; } = [.. StageMistakes.All, .. PieceMistakes.All, .. SolverMistakes.All];

    public static Mistake Named(string name) => All.Single(mistake => mistake.Name == name);
}
