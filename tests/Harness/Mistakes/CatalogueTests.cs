using System.Collections.Concurrent;

namespace Lineal.Harness.Tests;

public class CatalogueTests
{
    private const int MostTried = 2000;

    private static readonly ConcurrentDictionary<(Recipe, int), Problem> Problems = [];

    public static TheoryData<string> Names => [.. Catalogue.All.Select(mistake => mistake.Name)];

    [Fact]
    public void No_law_lacks_a_mistake_that_makes_it_fail() =>
        Assert.Equal(LawBook.All.Select(law => law.Name).Order(), Catalogue.All.SelectMany(mistake => mistake.KilledBy).Distinct().Order());

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_law_that_is_named_kills_the_mistake(string name)
    {
        var mistake = Catalogue.Named(name);
        Assert.All(mistake.KilledBy, killer => AssertKills(LawBook.All.Single(law => law.Name == killer), mistake));
    }

    private static void AssertKills(Law law, Mistake mistake)
    {
        var (victim, outcome) = Enumerable.Range(0, MostTried)
            .Select(index => ProblemAt(mistake.Recipe, index))
            .Select(problem => (Problem: problem, Outcome: law.Check(new(problem, StageLawTests.Z3, mistake.Code))))
            .FirstOrDefault(trial => trial.Outcome.Status == LawStatus.Failed);
        Assert.NotNull(victim);

        // It is the law that notices, and not a slip in the mistake's own code. A method that cycles can only be stopped.
        Assert.DoesNotMatch("Exception: (?!it cycles)", outcome.Reason);
        Assert.NotEqual(LawStatus.Failed, law.Check(new(victim, StageLawTests.Z3)).Status);
    }

    private static Problem ProblemAt(Recipe recipe, int index) =>
        Problems.GetOrAdd((recipe, index), _ => ProblemGenerator.Generate(recipe, SeededPropertiesAttribute.Seed, index).Problem);
}
