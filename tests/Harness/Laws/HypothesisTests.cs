using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;

namespace Lineal.Harness.Tests;

/// <summary>Each result, called as a piece of its own, refuses a problem that does not meet its hypotheses.</summary>
public class HypothesisTests
{
    private static readonly NormalEquation Example = NormalEquation.Of(Paper);
    private static readonly NormalEquation Bounded = NormalEquation.Of(Problem.Lcp([[1, 0], [0, 1]], [1, 1]));

    [Fact]
    public void A_change_of_basis_needs_an_invertible_matrix_and_no_bounds()
    {
        Assert.All<RationalMatrix>([[[1, 2], [2, 4]], [[1, 0, 0], [0, 1, 0]]], T =>
            Refuses("T is not invertible", () => ChangeOfBasis.Of(Example, T)));
        Refuses("The set has bounds", () => LinealitySplit.Of(Bounded));
        Assert.Equal(Stage.ChangeOfBasis, ChangeOfBasis.Of(Example, [[1, 1], [0, 1]]).Stage);
    }

    [Fact]
    public void The_Schur_reduction_needs_orthogonal_lines_on_which_A_is_invertible()
    {
        var definite = NormalEquation.Of(Problem.Avi([[1, 0], [0, 1]], [1, 1], HalfPlane));
        Refuses("not invertible", () => SchurReduction.Of(Example, 1));
        Refuses("The set has bounds", () => SchurReduction.Of(Bounded, 1));
        Refuses("The first 2 variables must be lines", () => SchurReduction.Of(definite, 2));
        Refuses("orthogonal to the others", () => SchurReduction.Of(definite with { W = [[2, 1], [1, 2]] }, 1));
    }

    [Fact]
    public void Theorem_3_4_needs_a_zero_corner_and_a_skew_coupling() => Assert.All<RationalMatrix>(
        [[[1, 1], [-1, 0]], [[0, 1], [1, 0]]], A =>
            Refuses("Theorem 3.4 needs", () => EqualityReduction.Of(NormalEquation.Of(Problem.Avi(A, [1, 2], HalfPlane)), 1)));

    [Fact]
    public void The_linear_program_needs_a_solution_of_the_reduced_problem()
    {
        Refuses("does not solve", () => EqualityReduction.Of(Example, 1).RecoverBeta([2]));
        Refuses("does not solve", () =>
            EqualityReduction.Of(NormalEquation.Of(Problem.Avi([[0, 0], [0, 1]], [0, 2], HalfPlane)), 1).RecoverBeta([0]));
    }

    [Fact]
    public void A_lift_takes_only_an_answer_that_holds_and_returns_a_checked_one()
    {
        var equalities = EqualityReduction.Of(Example, 1);
        Assert.Equal("(-2, 1)", ((Solved)equalities.Lift(new Solved([1], Multipliers.OfRows([], [-2])))).Z.ToString());
        Refuses("does not hold for the reduced problem: Az − a", () => equalities.Lift(new Solved([1], Multipliers.OfRows([], []))));
        Refuses("Only a solution, a direction or a witness", () => equalities.LiftUnchecked(new OutOfTime()));
    }

    [Fact]
    public void The_theorem_can_be_cancelled_and_lifts_its_answer_once()
    {
        var derivation = LinealityRemoval.Solve(Paper);
        Assert.Same(derivation.Answer, derivation.Answer);
        Assert.Throws<OperationCanceledException>(() => LinealityRemoval.Solve(Paper, cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void A_derivation_that_went_wrong_is_not_returned() =>
        Assert.Throws<InvalidOperationException>(new Derivation(LinealityRemoval.Derive(Paper).Reductions, 1, 0, new OutsideClass([1])).Confirmed);

    private static void Refuses(string cause, Func<object> call) => Assert.Contains(cause, Assert.Throws<ArgumentException>(call).Message);
}
