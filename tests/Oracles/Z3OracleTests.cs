using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;

namespace Lineal.Oracles.Tests;

public class Z3OracleTests
{
    private static readonly TimeSpan Patient = TimeSpan.FromMinutes(1);
    private static readonly Z3Oracle Z3 = new(Patient);

    [Fact]
    public void Z3_loads() => Assert.Matches(@"4\.\d+", Z3Oracle.Version);

    [Fact]
    public void It_solves_the_papers_example_and_rejects_other_points()
    {
        Assert.Equal("(-2, 1)", Z3.Solve(Paper).Solution!.Z.ToString());
        Assert.Equal([true, false, false, false], new RationalVector[] { [-2, 1], [-2, 2], [-2, -1], [1] }.Select(z => Z3.IsSolution(Paper, z)));
        Assert.Equal(new(false, null), Z3.Solve(Problem.Avi(Paper.A, [-1, 0], HalfPlane)));
    }

    [Property]
    public Property It_finds_what_was_planted() => ForInstances(AnyFamily with { Size = 4 }, instance =>
    {
        var (isSolvable, solution) = Z3.Solve(instance.Problem);
        Assert.Equal(instance.Planted?.IsSolvable ?? solution is not null, isSolvable);
        Assert.True(
            solution is null || (CertificateChecker.Accepts(instance.Problem, solution) && Z3.IsSolution(instance.Problem, solution.Z) == true));
    });

    /// <summary>The oracle's linear queries rest on an argument about stationary points. Definition 1.1, word for word, needs none.</summary>
    [Property]
    public Property The_linear_class_queries_agree_with_the_definition() => ForChance(random =>
    {
        var A = RationalMatrix.Build(2, 2, (_, _) => random.Next(-1, 3));
        var B = RationalMatrix.Build(random.Next(3), 2, (_, _) => random.Next(-1, 2));
        var problem = Problem.Avi(A, [0, 0], Polyhedron.Space(2).AndAtLeast(B, RationalVector.Zero(B.RowCount)));
        var (S, cone) = (
            A + A.Transposed,
            $"(declare-const x Real)(declare-const y Real){string.Concat(B.Select(row => $"(assert (>= {Linear(row)} 0))"))}");
        var form = $"(+ (* x {Linear(A.Row(0))}) (* y {Linear(A.Row(1))}))";
        var isCopositive = !Ask($"{cone}(assert (< {form} 0))");
        Assert.Equal(isCopositive, Z3.IsCopositive(problem));
        Assert.Equal(
            isCopositive && !Ask($"{cone}(assert (= {form} 0))(assert (or (distinct {Linear(S.Row(0))} 0) (distinct {Linear(S.Row(1))} 0)))"),
            Z3.IsCopositivePlus(problem));

        static string Linear(RationalVector row) => $"(+ (* (- {ExactNumber.Format(row[0] + 9)} 9) x) (* (- {ExactNumber.Format(row[1] + 9)} 9) y))";

        static bool Ask(string query) => Z3Session.Ask(query, [], Patient, default).IsSatisfiable!.Value;
    });

    [Property]
    public Property It_classifies_as_the_exact_test_does() => ForProblems(AnyFamily with { Size = 3 }, problem =>
    {
        var found = Classifier.Classify(problem).Class;
        Assert.Equal(
            (found != MatrixClass.NotCopositive, found == MatrixClass.CopositivePlus),
            (Z3.IsCopositive(problem), Z3.IsCopositivePlus(problem)));
    });

    [Fact]
    public void A_query_that_is_too_hard_is_undecided_and_the_next_one_works()
    {
        var hard = ProblemGenerator.Generate(
            new() { Size = 60, Kind = ProblemKind.Lcp, Families = [Family.PositiveDefinite], Solvability = Solvability.Chance },
            seed: 1).Problem;
        Assert.Equal(new(null, null), new Z3Oracle(TimeSpan.FromMilliseconds(100)).Solve(hard));
        Assert.Throws<OperationCanceledException>(() => new Z3Oracle(Patient, new(canceled: true)).Solve(hard));
        Assert.True(Z3.Solve(Paper).IsSolvable);
    }

    [Fact]
    public void A_malformed_query_is_an_error_and_never_a_verdict() =>
        Assert.Throws<InvalidOperationException>(() => Z3Session.Ask("(assert (> undeclared 0))", [], Patient, default));

    [Fact]
    public void The_script_for_other_solvers_is_the_oracles_own_query()
    {
        var script = SmtQueries.Solvability(Paper);
        Assert.EndsWith($"(set-logic QF_LRA)\n{SmtQueries.Solution(Paper)}(check-sat)\n", script);
    }
}
