using Lineal.Exact.Certificates;
using Lineal.Exact.Search;

namespace Lineal.Exact.Tests;

public class CaseSearchTests
{
    [Property(MaxTest = 300)]
    public Property Any_problem_ends_in_a_solution_or_a_complete_tree() => ForInstances(new() { Families = [Family.Arbitrary, .. Families.NearMisses] }, instance =>
    {
        var answer = CaseSearch.Run(instance.Problem);
        Assert.Empty(CertificateChecker.Check(instance.Problem, answer));
        Assert.Equal((instance.Planted ?? answer).IsSolvable!.Value, answer.IsSolvable);
    });

    [Fact]
    public void Auto_goes_on_where_the_reference_stops()
    {
        // A bimatrix game, on which Lemke's method ends on a ray at once.
        var game = Problem.Lcp([[0, 0, 1, 3], [0, 0, 2, 1], [2, 1, 0, 0], [1, 4, 0, 0]], [-1, -1, -1, -1]);
        var none = Problem.Lcp([[0, 1], [0, 1]], [-1, 0]);
        Assert.All([game, none], problem => Assert.IsType<OutsideClass>(Solver.Solve(problem, new() { Engine = Engine.Reference })));
        Assert.IsType<Solved>(Solver.Solve(game));
        Assert.Equal(2, Assert.IsType<NoSolutionByCases>(Solver.Solve(none)).Cases.Count);
    }

    [Fact]
    public void A_split_that_no_dead_case_needs_is_left_out_of_the_tree()
    {
        var M = RationalMatrix.Build(12, 12, (i, j) => i < 10 ? i == j ? -1 : 0 : j == 11 ? 1 : 0);
        var tree = Assert.IsType<NoSolutionByCases>(CaseSearch.Run(Problem.Lcp(M, RationalVector.Build(12, i => i < 10 ? 1 : i == 10 ? -1 : 0))));
        Assert.Equal(2, tree.Cases.Count);
    }
}
