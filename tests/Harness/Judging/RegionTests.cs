using static Lineal.Harness.Tests.Court;

namespace Lineal.Harness.Tests;

public class RegionTests
{
    /// <summary>The two searches share no method, so each checks the other.</summary>
    [Property]
    public Property On_a_monotone_problem_both_searches_find_a_solution_in_the_same_regions() => ForChance(random =>
    {
        var recipe = new Recipe { DoublesOnly = true, Families = Families.Monotone, Size = random.Next(1, 4), Hazards = Hazards.ManySolutions, Solvability = Solvability.Solvable };
        var exact = Ask(ProblemGenerator.Generate(recipe, random.Next()).Problem);
        var n = exact.Problem.Dimension;
        var box = new Region(exact.Solution!.Z + RationalVector.Build(n, _ => random.Next(-2, 3)), RationalVector.Build(n, _ => random.Next(3)));
        var region = box with { MultiplierLimit = random.Next(2) == 0 ? random.Next(4) : (Rational?)null };
        RationalVector?[] found = [region.OnTheFaceOf(exact.Solution, exact), region.ByCases(exact)];
        Assert.Equal(found[0] is null, found[1] is null);
        Assert.All(found.OfType<RationalVector>(), z => Assert.True(region.Contains(z) && Z3.IsSolution(exact.Problem, z) == true));
    });

    /// <summary>The solutions are the points with z[0] from 0 to 4, and z[1] at its upper bound.</summary>
    [Theory]
    [InlineData(5, 2, true)]
    [InlineData(-1, 2, true)]
    [InlineData(5, 0, false)]
    [InlineData(6, 2, false)]
    public void The_solutions_of_an_LP_keep_to_its_bounds(int first, int second, bool isNear)
    {
        var problem = Problem.Lp([0, -1], Plane.WithBounds([0, 0], [4, 2]));
        var known = new Solved([2, 2], new([], [], [0, 0], [0, 1])) { Convex = true };
        var region = new Region([first, second], [1, 1]);
        RationalVector? expected = isNear ? [Math.Clamp(first, 0, 4), 2] : null;
        Assert.Equal(expected, region.FindSolution(Ask(problem, known)));

        // One row of the hull rules a box out, with no time for a linear program.
        Assert.True(isNear || region.FindSolution(new(new(problem, known, TimeSpan.Zero))) is null);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(4, 4)]
    public void The_search_tries_both_a_row_that_is_active_and_a_multiplier_that_is_zero(int centre, int solution)
    {
        var exact = Ask(Problem.Lcp([[-1]], [4]), new OutOfTime());
        Assert.Equal([solution], new Region([centre], [3]).ByCases(exact)!);
    }

    /// <summary>The contact may rest, or jam with a force of 1.</summary>
    [Fact]
    public void The_solutions_of_a_friction_problem_may_lie_apart()
    {
        var exact = Ask(Planar([[1, 2], [0, 0]], [-1, -1], 1));
        RationalVector[] solutions = [[0, 0], [1, -1]];
        Assert.All(solutions, z => Assert.Equal(z, new Region(z, [Q("1/4"), Q("1/4")]).FindSolution(exact)));
    }

    [Fact]
    public void A_problem_too_large_to_search_is_undecided_unless_it_is_convex_up_to_rounding()
    {
        Assert.Null(Pushing(160).FindSolution(Ask(Problem.Qp(Padded(160, corner: "-0x1p-52"), RationalVector.Zero(160), Polyhedron.Orthant(160)))));
        Assert.Null(Pushing(150).FindSolution(Ask(Problem.Lcp(Padded(150, corner: "-0x1p-52"), RationalVector.Zero(150)))));

        var (zero, C) = (RationalVector.Zero(151), Polyhedron.Orthant(151));
        var origin = new Solved(zero, Multipliers.OfRows([], []).InFull(C));
        Problem[] problems = [Problem.Avi(Padded(151, corner: "-0x1p-52"), zero, C), Problem.Qp(Padded(151, corner: "-1/2"), zero, C)];
        Assert.All(problems, problem => Assert.Throws<AbandonedException>(() => Pushing(151).FindSolution(Ask(problem, origin))));

        static Region Pushing(int n) => new Region(RationalVector.Zero(n), Norms.Filled(n, 1)) with { Binding = new(ConstraintList.Lower, 5) };
    }

    /// <summary>Each variable pushes on its bound, so a box has a solution exactly if it reaches that corner.</summary>
    [Theory]
    [InlineData(10)]
    [InlineData(-10)]
    public void At_any_size_a_box_is_ruled_out_only_if_it_keeps_clear_of_a_bound_that_must_push(int lower)
    {
        var C = Polyhedron.Space(160).WithBounds([.. Norms.Filled(160, lower)], null);
        var exact = Ask(Problem.Avi(RationalMatrix.Zero(160, 160), Norms.Filled(160, -1), C), new OutOfTime());
        Assert.Null(new Region(Norms.Filled(160, lower + 2), Norms.Filled(160, 1)).FindSolution(exact));
        Assert.Throws<AbandonedException>(() => new Region(Norms.Filled(160, lower + 1), Norms.Filled(160, 1)).FindSolution(exact));
    }

    /// <summary>Off their bounds the variables must solve Az = a, which one linear program rules out. No search would end in the time.</summary>
    [Fact]
    public void A_problem_that_is_monotone_up_to_rounding_does_not_wait_for_its_cases()
    {
        var random = new Random(1);
        var G = RationalMatrix.Build(20, 60, (_, _) => new Rational(random.Next(-99, 100), 77));
        var problem = Problem.Lcp(G.Transposed * G, -(G.Transposed * (G * Norms.Filled(60, 1)))).ToBinary64();
        var exact = Ask(problem, new OutOfTime());
        Assert.Null(new Region(Norms.Filled(60, 1), Norms.Filled(60, Q("1e-3"))).FindSolution(exact));

        Assert.True(exact.SearchCases(() => Spend(3e8)));
        Assert.Throws<AbandonedException>(() => exact.SearchCases(() => Spend(4e8)));
        Assert.True(Ask(Problem.Lcp(-problem.A, problem.a), new OutOfTime()).SearchCases(() => Spend(4e8)));
        Assert.True(Ask(Problem.Lcp(Spring, [1, 1])).SearchCases(() => Spend(4e8)));

        static bool Spend(double work)
        {
            Interruption.Check((long)work);
            return true;
        }
    }

    [Fact]
    public void A_refusal_stays_undecided_where_only_a_nearby_problem_is_solved()
    {
        var nearby = new NearbyAnswer([0], new Solved([0], Multipliers.OfRows([], [])));
        var rulings = new[] { nearby, null }.Select(known => Ask(Problem.Lcp([[1]], [0]), new OutOfTime { Nearby = known }))
            .Select(exact => new RefusalJudge(exact, ε).Rule(Formats.SolverReply.Failed()));
        Assert.Equal([new(Verdict.Undecided, new OnlyNearbySolution()), new(Verdict.Undecided, new Unsettled())], rulings);
    }

    /// <summary>The first two variables are a spring with something added to its corner, and the rest only add size.</summary>
    private static RationalMatrix Padded(int n, string corner) =>
        RationalMatrix.Identity(n) + RationalMatrix.FromEntries(n, n, [new(0, 1, -1), new(1, 0, -1), new(1, 1, Q(corner))]);
}
