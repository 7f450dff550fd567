using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>Which laws are run, and on what.</summary>
public sealed record VerificationOptions
{
    /// <summary>The laws. By default they are <see cref="LawBook.All"/>.</summary>
    public IReadOnlyList<Law> Laws { get; init; } = LawBook.All;

    /// <summary>The problems to generate: by default the class, its near misses, and matrices with no structure.</summary>
    public Recipe Recipe { get; init; } = new() { Families = Families.All };

    /// <summary>Your own problems, in place of generated ones.</summary>
    public IReadOnlyList<Problem>? Problems { get; init; }

    /// <summary>How many problems to generate.</summary>
    public long Cases { get; init; } = 200;

    /// <summary>Picks the problems.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The part of the cases to run.</summary>
    public Shard Shard { get; init; } = new(1, 1);

    /// <summary>For all the laws on one problem. Those that are left when it passes are undecided.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Where the problem of each failure is saved, or null to save nothing.</summary>
    public string? OutputFolder { get; init; }

    internal CodeOnTrial Code { get; init; } = new();

    /// <summary>The cases of all shards together.</summary>
    internal long Planned => Problems?.Count ?? Cases;

    internal Problem ProblemAt(long index) => Problems?[(int)index] ?? ProblemGenerator.Generate(Recipe, Seed, index).Problem;
}
