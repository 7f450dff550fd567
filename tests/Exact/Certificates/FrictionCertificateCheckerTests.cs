using Lineal.Exact.Certificates;

namespace Lineal.Exact.Tests;

/// <summary>With friction the checker reads the bounds as the sides of a cone, and knows nothing of the split.</summary>
public class FrictionCertificateCheckerTests
{
    private static readonly Problem Sliding = Block(4, 3, Q("1/2"));

    // w₀ = −7x₀ ± x₁ − 1 is negative all over the cone −2x₀ ≤ x₁ ≤ 3x₀.
    private static readonly Problem Sinking = Cone([[-7, 1], [0, 0]]);
    private static readonly Problem Mirrored = Cone([[-7, -1], [0, 0]]);

    [Fact]
    public void A_solution_is_held_to_the_bounds_of_its_own_normal_force()
    {
        Assert.Empty(Broken(Sliding, new Solved([4, -2], new([], [], [0, 1], []))));
        Assert.Equal([Condition.Feasibility], Broken(Sliding, new Solved([4, -3], new([], [], [], []))));

        // This solves the box whose bounds are the factors themselves.
        Assert.Equal([Condition.Complementarity], Broken(Sliding, new Solved([4, Q("-1/2")], new([], [], [0, Q("5/2")], []))));
    }

    [Fact]
    public void The_side_of_a_cone_weighs_on_the_normal_force_and_adds_nothing_to_the_value()
    {
        Assert.Empty(Broken(Sinking, new NoSolution([1, 0], new([], [], [4, 0], [0, 1]), [0, 0])));
        Assert.Empty(Broken(Mirrored, new NoSolution([1, 0], new([], [], [5, 1], []), [0, 0])));
        Assert.Equal([Condition.Balance], Broken(Sinking, new NoSolution([1, 0], new([], [], [7, 0], [0, 1]), [0, 0])));
    }

    [Fact]
    public void The_point_of_a_proof_lies_in_the_cone()
    {
        var proof = new NoSolution([1, 0], new([], [], [4, 0], [0, 1]), [2, 6]);
        Assert.Empty(Broken(Sinking, proof));
        Assert.Equal([Condition.NonemptySet], Broken(Sinking, proof with { Point = [0, 1] }));
    }

    [Fact]
    public void No_witness_says_anything_of_friction() => Assert.Equal(
        [new(Condition.Shape, "it speaks of the class, and a friction problem has no fixed set")],
        CertificateChecker.Check(Sinking, new OutsideClass([1, 0])));

    private static Problem Cone(RationalMatrix A) => Problem.Friction(A, [1, 0], [0, -2], [null, 3], [-1, 0]);

    private static IEnumerable<Condition> Broken(Problem problem, Answer answer) =>
        CertificateChecker.Check(problem, answer).Select(violation => violation.Condition);
}
