namespace Lineal.Harness.Tests;

public class CatalogueTests
{
    public static TheoryData<string> Names => [.. Catalogue.All.Select(mistake => mistake.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_law_of_its_own_stage_kills_each_mistake(string name)
    {
        var mistake = Catalogue.All.Single(entry => entry.Name == name);
        var law = LawBook.All.Single(law => law.Name == mistake.KilledBy);
        var victim = Generated(mistake.Recipe, 2000)
            .Select(instance => instance.Problem)
            .FirstOrDefault(problem => Check(problem, mistake).Status == LawStatus.Failed);
        Assert.NotNull(victim);

        // It is the law that notices, and not a slip in the mistake's own code. A method that cycles can only be stopped.
        Assert.DoesNotMatch("Exception: (?!it cycles)", Check(victim, mistake).Reason);
        Assert.NotEqual(LawStatus.Failed, Check(victim, null).Status);

        Outcome Check(Problem problem, Mistake? made) => law.Check(new(problem, StageLawTests.Z3, made?.Derive));
    }
}
