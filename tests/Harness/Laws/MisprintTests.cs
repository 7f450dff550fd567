using Lineal.Exact.Copositivity;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>
/// Where the paper misprints: the printed form fails on its counterexample, and the corrected form holds there. Its law tries it on
/// generated problems.
/// </summary>
public class MisprintTests
{
    [Fact]
    public void Lemma_2_5_D_is_invertible_and_semidefinite_and_need_not_be_definite()
    {
        var problem = Problem.Avi(Paper.A, Paper.a, Polyhedron.Space(2));
        var (change, α, _) = KernelSplit.Of(NormalEquation.Of(problem), gamma: 2);
        var D = change.After.A[..α, ..α];
        Assert.Equal((2, Rational.Zero, true), (α, D[0, 0], Convexity.IsPositiveSemidefinite(D)));
        StageLawTests.AssertHold(problem, "Lemma 2.5");
    }

    [Fact]
    public void Propositions_2_2_and_3_2_lift_with_the_projection_of_y()
    {
        var schur = SchurReduction.Of(NormalEquation.Of(Problem.Avi([[1, 1], [0, 1]], [0, -1], HalfPlane)), alpha: 1);
        Assert.True(schur.To.IsSolvedBy([-1]));
        Assert.False(schur.From.IsSolvedBy([1, -1]));
        Assert.Equal("(0, -1)", schur.LiftPoint([-1]).ToString());
        Assert.True(schur.From.IsSolvedBy([0, -1]));
    }

    [Fact]
    public void Theorem_3_4_shifts_the_point_on_its_way_down()
    {
        var equalities = EqualityReduction.Of(NormalEquation.Of(Paper), beta: 1);
        Assert.True(equalities.From.IsSolvedBy([-2, 1]));
        Assert.False(equalities.To.IsSolvedBy([1]));
        Assert.True(equalities.To.IsSolvedBy([3]));
        Assert.Equal("(3) (-2, 1)", $"{equalities.ReducePoint([-2, 1])} {equalities.LiftPoint([3])}");
    }

    [Fact]
    public void Theorems_3_4_and_3_5_may_leave_an_empty_set()
    {
        var problem = Problem.Avi(Paper.A, [-1, 0], HalfPlane);
        Assert.NotNull(Projection.Onto(problem.C, [0, 0]));
        Assert.Null(Projection.Onto(EqualityReduction.Of(NormalEquation.Of(problem), beta: 1).After.C, [0]));
        Assert.False(Assert.IsType<NoSolution>(LinealityRemoval.Derive(problem).Answer).Direction.IsZero);
        StageLawTests.AssertHold(problem, "Theorem 3.4", "Theorem 3.5");
    }
}
