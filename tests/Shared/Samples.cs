using FsCheck;
using FsCheck.Fluent;

namespace Lineal.Tests;

/// <summary>Problems that many tests use.</summary>
internal static class Samples
{
    /// <summary>ℝ × ℝ₊, the set of the paper's example.</summary>
    public static Polyhedron HalfPlane { get; } = Polyhedron.Space(2).AndAtLeast([[0, 1]], [0]);

    public static Problem Paper { get; } = Problem.Avi([[0, 1], [-1, 0]], [1, 2], HalfPlane);

    public static Recipe AnyFamily { get; } = new() { Families = Families.All };

    /// <summary>Scenes of every family, in every kind of number, as a floating-point solver gets them.</summary>
    public static Recipe AnyScene { get; } = new() { Kind = ProblemKind.Friction, Data = Data.Mixed, DoublesOnly = true };

    /// <summary>Contacts in a plane: each normal force, and then its friction force.</summary>
    public static Problem Planar(RationalMatrix A, RationalVector b, Rational μ) => Problem.Friction(
        A,
        b,
        [.. b.Select((_, i) => i % 2 == 0 ? 0 : -μ)],
        [.. b.Select((_, i) => i % 2 == 0 ? (Rational?)null : μ)],
        [.. b.Select((_, i) => i % 2 == 0 ? -1 : i - 1)]);

    /// <summary>A unit mass on the ground, with these impulses pressing it down and pushing it along.</summary>
    public static Problem Block(Rational down, Rational along, Rational μ) => Planar([[1, 0], [0, 1]], [down, -along], μ);

    public static Rational Q(string text) => ExactNumber.Parse(text);

    public static IEnumerable<Instance> Generated(Recipe recipe, int count) =>
        Enumerable.Range(0, count).Select(index => ProblemGenerator.Generate(recipe, SeededPropertiesAttribute.Seed, index));

    /// <summary>A failure is shrunk, except under mutation, where nobody reads it.</summary>
    public static Property ForProblems(Recipe recipe, Action<Problem> assert) => Environment.GetEnvironmentVariable("LINEAL_SHRINK") == "off"
        ? ForInstances(recipe, instance => assert(instance.Problem))
        : Prop.ForAll(ProblemGenerator.Problems(recipe), assert);

    public static Property ForInstances(Recipe recipe, Action<Instance> assert) =>
        Prop.ForAll(ProblemGenerator.Instances(recipe).ToArbitrary(), assert);

    /// <summary>For properties that draw what they need from a seeded <see cref="System.Random"/>.</summary>
    public static Property ForChance(Action<System.Random> assert) =>
        Prop.ForAll(Gen.Choose(0, int.MaxValue - 1).ToArbitrary(), seed => assert(new(seed)));
}
