namespace Lineal.Harness.Tests;

/// <summary>"Fragile" is a proof only if the neighbour that flips the truth really is within the tolerance.</summary>
public class FragilityTests
{
    private static readonly Rational Tenth = Q("0.1");
    private static readonly Polyhedron Set = Polyhedron.Space(2).AndAtLeast([[2, -4]], [3]).AndEqualTo([[1, 1]], [-1]);

    [Fact]
    public void A_solvable_problem_is_tightened_tilted_and_turned_against_its_solution() => Assert.Equal(
        [
            "avi A = [2 -1; 4 3], a = (1/10, 1/10), C = { [2 -4] z ≥ (17/5), [1 1] z = (-4/5) }",
            "avi A = [2 -1; 4 3], a = (-1/10, -1/10), C = { [2 -4] z ≥ (17/5), [1 1] z = (-6/5) }",
            "avi A = [2 -1; 4 3], a = (1/10, -1/10), C = { [2 -4] z ≥ (17/5), [1 1] z = (-4/5) }",
            "avi A = [2 -1; 4 3], a = (-1/10, 1/10), C = { [2 -4] z ≥ (17/5), [1 1] z = (-6/5) }",
            "avi A = [9/5 -1; 4 3], a = (0, 0), C = { [2 -4] z ≥ (3), [1 1] z = (-1) }",
            "avi A = [2 -1; 4 3], a = (0, 0), C = { [9/5 -4] z ≥ (3), [1 1] z = (-1) }",
        ],
        Fragility.Neighbours(Problem.Avi([[2, -1], [4, 3]], [0, 0], Set), new Solved([5, 0], Multipliers.OfRows([], [])), Tenth)
            .Select(problem => problem.ToString()));

    [Fact]
    public void Two_of_the_tilts_alternate() => Assert.Equal(
        ["(1, 1, 1)", "(-1, -1, -1)", "(1, -1, 1)", "(-1, 1, -1)"],
        Fragility.Neighbours(Problem.Lcp(RationalMatrix.Identity(3), [0, 0, 0]), new Solved([0, 0, 0], Multipliers.OfRows([], [])), Tenth)
            .Take(4)
            .Select(problem => problem.a.Primitive().ToString()));

    [Fact]
    public void With_friction_the_vector_tilts_and_the_matrix_turns_last()
    {
        var problem = Planar([[2, 1], [1, 2]], [0, 0], 1);
        Assert.Equal(
            [
                Planar(problem.A, [Tenth, Tenth], 1),
                Planar(problem.A, [-Tenth, -Tenth], 1),
                Planar(problem.A, [Tenth, -Tenth], 1),
                Planar(problem.A, [-Tenth, Tenth], 1),
                Planar([[Q("1.8"), 1], [1, 2]], [0, 0], 1),
            ],
            Fragility.Neighbours(problem, new Solved([5, 0], Multipliers.OfRows([], [])), Tenth));
    }

    [Fact]
    public void An_unsolvable_problem_is_loosened_and_an_LCP_keeps_its_orthant()
    {
        var none = new NoSolution([1, -2], Multipliers.OfRows([], []), null);
        Assert.Equal(
            [
                "avi A = [1 0; 0 1], a = (0, 0), C = { [2 -4; 1 1; -1 -1] z ≥ (13/5, -6/5, 4/5) }",
                "avi A = [1 0; 0 1], a = (-1/10, 1/10), C = { [2 -4; 1 1; -1 -1] z ≥ (13/5, -6/5, 4/5) }",
            ],
            Fragility.Neighbours(Problem.Avi([[1, 0], [0, 1]], [0, 0], Set), none, Tenth).Select(problem => problem.ToString()));
        Assert.All(Fragility.Neighbours(Problem.Lcp([[1, 0], [0, 1]], [1, 1]), none, Tenth), problem => Assert.True(problem.C.b.IsZero));
    }

    [Fact]
    public void The_vector_moves_to_a_level_direction_only_if_that_is_within_reach()
    {
        // With A = 0 the room is the tolerance times (|a| + 2⁻³⁰|a|), so this tolerance just reaches zero.
        var (problem, none, enough) = (
            Problem.Lp([-3], Polyhedron.Space(1)), new NoSolution([2], Multipliers.OfRows([], []), [0]), 1 / (1 + Q("0x1p-30")));
        Assert.Equal([false, true, true], Fragility.Neighbours(problem, none, enough).Select(neighbour => neighbour.a.IsZero));
        Assert.Equal([false, false, true], Fragility.Neighbours(problem, none, 2).Select(neighbour => neighbour.a.IsZero));
        Assert.Equal(2, Fragility.Neighbours(problem, none, Q("0.99")).Count());
    }
}
