using Lineal.Exact.Copositivity;

namespace Lineal.Generators.Tests;

public class ShrinkerTests
{
    [Property(MaxTest = 40)]
    public Property Every_step_is_smaller_and_keeps_the_class_the_kind_and_the_doubles() => ForInstances(AnyFamily with { DoublesOnly = true, Size = 4 }, instance =>
    {
        var problem = instance.Problem;
        Assert.All(Shrinker.Smaller(problem), smaller =>
        {
            Assert.True(Shrinker.Weight(smaller).CompareTo(Shrinker.Weight(problem)) < 0 && smaller.Numbers().All(ExactNumber.IsDouble));
            Assert.Equal((problem.Kind, Classifier.Classify(problem).Class), (smaller.Kind, Classifier.Classify(smaller).Class));
            Assert.True(Convexity.IsPositiveSemidefinite(problem.A) == false || Convexity.IsPositiveSemidefinite(smaller.A) == true);
        });
    });

    [Fact]
    public void A_definite_matrix_never_shrinks_to_a_singular_one() =>
        Assert.Equal("lcp M = [1], q = (0)", Shrinker.Minimise(Problem.Lcp([[5, 1], [1, 7]], [-3, 2]), _ => true).ToString());

    [Fact]
    public void A_problem_without_a_solution_shrinks_to_the_least_one() => Assert.All(
        Generated(new() { Kind = ProblemKind.Lcp, Solvability = Solvability.Unsolvable, Size = 6 }, 10),
        instance => Assert.InRange(Shrinker.Minimise(instance.Problem, smaller => Solver.Solve(smaller) is NoSolution).Dimension, 1, 4));

    [Fact]
    public void The_budget_bounds_the_calls()
    {
        var (problem, calls) = (Generated(new() { Size = 8 }, 1).Single().Problem, 0);
        Assert.Same(problem, Shrinker.Minimise(problem, _ => ++calls < 0, budget: 5));
        Assert.Equal(5, calls);
    }
}
