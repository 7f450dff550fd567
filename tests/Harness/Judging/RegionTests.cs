using static Lineal.Harness.Tests.Court;

namespace Lineal.Harness.Tests;

/// <summary>The two searches for a solution in a region share no method, so each checks the other.</summary>
public class RegionTests
{
    [Property]
    public Property On_a_monotone_problem_both_searches_find_a_solution_in_the_same_regions() => ForChance(random =>
    {
        var recipe = new Recipe { DoublesOnly = true, Families = Families.Monotone, Size = random.Next(1, 4), Hazards = Hazards.ManySolutions, Solvability = Solvability.Solvable };
        var inquiry = Ask(ProblemGenerator.Generate(recipe, random.Next()).Problem);
        var n = inquiry.Problem.Dimension;
        var box = Region.Box(inquiry.Solution!.Z + RationalVector.Build(n, _ => random.Next(-2, 3)), RationalVector.Build(n, _ => random.Next(3)));
        var region = box with { MultiplierLimit = random.Next(2) == 0 ? random.Next(4) : (Rational?)null };
        RationalVector?[] found = [region.OnTheFaceOf(inquiry.Solution, inquiry), region.ByCases(inquiry)];
        Assert.Equal(found[0] is null, found[1] is null);
        Assert.All(found.OfType<RationalVector>(), z => Assert.True(region.Set.Contains(z) && Z3.IsSolution(inquiry.Problem, z) == true));
    });
}
