using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>What the friction split takes, and what it gives.</summary>
public class FrictionHypothesisTests
{
    private static readonly FrictionSplit Split = FrictionSplit.Of(Planar([[2, 1], [1, 3]], [4, 5], Q("1/2")));

    [Fact]
    public void The_split_is_the_LCP_of_the_manual() => Assert.Equal(
        Problem.Avi([[2, 1, -1, 0], [1, 3, -3, 1], [-1, -3, 3, 1], [Q("1/2"), -1, -1, 0]], [4, 5, -5, 0], Polyhedron.Orthant(4)), Split.After);

    [Fact]
    public void Only_friction_is_split() => Assert.Contains("Only a friction problem", Assert.Throws<ArgumentException>(() => FrictionSplit.Of(Paper)).Message);

    [Fact]
    public void Bounds_that_move_cannot_become_rows() => Assert.Throws<ArgumentException>(() => BoundsAsRows.Of(NormalEquation.Of(Split.Before)));

    [Fact]
    public void An_empty_set_lifts_without_a_point()
    {
        var split = FrictionSplit.Of(Problem.Friction(RationalMatrix.Identity(2), [0, 0], [2, -1], [1, 1], [-1, 0]));
        Assert.Null(Assert.IsType<NoSolution>(split.Lift(Solver.Solve(split.After))).Point);
    }

    [Fact]
    public void A_witness_does_not_lift() =>
        Assert.Contains("says nothing", Assert.Throws<ArgumentException>(() => Split.Lift(new OutsideClass([0, 0, 0, 1]))).Message);

    [Fact]
    public void Its_class_is_told_at_any_size_where_the_matrix_is_monotone()
    {
        var tall = FrictionSplit.Of(Planar(RationalMatrix.Identity(40) + RationalMatrix.Build(40, 40, (_, _) => 1), RationalVector.Zero(40), 1));
        Assert.Equal(new(MatrixClass.Copositive, RationalVector.Unit(80, 60)), tall.Classify());
        Assert.Equal(MatrixClass.CopositivePlus, FrictionSplit.Of(Block(1, 1, 0)).Classify().Class);
        Assert.Equal(MatrixClass.NotCopositive, FrictionSplit.Of(Planar([[1, 0], [0, -1]], [1, 1], 1)).Classify().Class);
    }

    /// <summary>w₀ = −7x₀ ± x₁ − 1 is negative all over the cone. The slip speed asks more of the normal force than the cone's side does.</summary>
    [Theory]
    [InlineData(1, 0, 0, 1)]
    [InlineData(-1, 1, 1, 0)]
    public void A_direction_lifts_with_the_sides_of_the_cone(int coupling, int moreOnTheNormal, int below, int above)
    {
        var split = FrictionSplit.Of(Problem.Friction([[-7, coupling], [0, 0]], [1, 0], [0, -2], [null, 3], [-1, 0]));
        RationalVector d = [1, 0, 0, 2];
        var lifted = (NoSolution)split.LiftUnchecked(new NoSolution(d, new([], [], -(split.After.A.Transposed * d), []), Point: [1, 9, 0, 0]));
        Assert.Equal(new([1, 0], new([], [], [4 + moreOnTheNormal, below], [0, above]), [1, 0]), lifted);
        Assert.Empty(CertificateChecker.Check(split.Before, lifted));
    }
}
