using System.Security.Cryptography;
using System.Text;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators.Tests;

public class DataTests
{
    private static readonly Recipe Mixed = new() { Families = [.. Enum.GetValues<Family>().Except(Families.Contact)], Data = Data.Mixed, DoublesOnly = true };

    [Fact]
    public void A_seed_gives_the_same_mixed_problems_on_every_machine()
    {
        var text = string.Join('\n', Enumerable.Range(0, 200).Select(index => ProblemGenerator.Generate(Mixed, seed: 7, index).Problem));
        Assert.Equal("F29A159ED49B2FDF", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16]);
    }

    [Theory]
    [InlineData(Data.Decimal, Promises.None)]
    [InlineData(Data.Full, Promises.None)]
    [InlineData(Data.IllConditioned, Promises.None)]
    [InlineData(Data.Mixed, Promises.Symmetric | Promises.Bounds | Promises.OriginInBox)]
    [InlineData(Data.Mixed, Promises.Interior | Promises.IndependentEqualities)]
    public void All_that_is_said_of_a_problem_is_true_of_its_doubles(Data data, Promises only)
    {
        var instances = Generated(Mixed with { Data = data, Only = only }, 300).ToList();
        Assert.All(instances, instance =>
        {
            Assert.Same(instance.Problem, instance.Problem.ToBinary64());
            Assert.Equal(Promises.None, only.BrokenBy(instance.Problem));
            Assert.Empty(instance.Planted is null ? [] : CertificateChecker.Check(instance.Problem, instance.Planted));
            Assert.NotEqual(Data.Mixed, instance.Data);
        });
        Assert.All(instances.Where(instance => instance.Problem.Dimension <= 6), AssertOfItsFamily);
        Assert.InRange(instances.DistinctBy(instance => instance.Family).Count(), 14, 15);
    }

    [Theory]
    [InlineData(Solvability.Solvable, true)]
    [InlineData(Solvability.Unsolvable, false)]
    public void The_solvability_that_is_asked_for_survives_rounding(Solvability solvability, bool expected) => Assert.All(
        Generated(Mixed with { Solvability = solvability }, 150),
        instance => Assert.True(instance.Planted!.IsSolvable == expected && CertificateChecker.Accepts(instance.Problem, instance.Planted)));

    [Fact]
    public void The_blocks_survive_rounding() => Assert.All(
        Generated(new() { Data = Data.Mixed, DoublesOnly = true, Blocks = new(2, 1, 2) }, 80),
        instance =>
        {
            var derivation = Exact.Reductions.LinealityRemoval.Solve(instance.Problem);
            Assert.Equal((2, 1, 2), (derivation.Alpha, derivation.Beta, derivation.Delta));
        });

    [Fact]
    public void Decimals_are_short_and_often_no_doubles()
    {
        var problems = Problems(new() { Data = Data.Decimal, Hazards = Hazards.None, Basis = HiddenBasis.None });
        Assert.All(problems.SelectMany(problem => problem.Numbers()), value => Assert.Equal(value, Q(ExactNumber.FormatDecimal(value, 7))));
        Assert.InRange(problems.Count(problem => !problem.Numbers().All(ExactNumber.IsDouble)), 80, 100);
    }

    [Fact]
    public void Full_matrices_do_not_fit_in_single_precision()
    {
        var matrices = Problems(new() { Data = Data.Full }).Select(problem => problem.A).Where(A => !A.IsZero).ToList();
        Assert.InRange(matrices.Count(A => Bits(A) > 24), 0.9 * matrices.Count, 100);
        Assert.InRange(matrices.Count(A => Bits(A) >= 50), 0.3 * matrices.Count, 100);

        static long Bits(RationalMatrix A) => A.Entries.Select(entry => Rational.Abs(entry.Value).Numerator)
            .Max(p => (p >> (int)System.Numerics.BigInteger.TrailingZeroCount(p)).GetBitLength());
    }

    /// <summary>With S = A + Aᵀ definite, Sⱼⱼ(S⁻¹)ⱼⱼ is the same in every diagonal scaling, and is at most the condition number.</summary>
    [Fact]
    public void No_diagonal_scaling_cures_the_conditioning_and_solutions_are_small_and_large()
    {
        var definite = new Recipe { Families = [Family.PositiveDefinite], Kind = ProblemKind.Lcp, Hazards = Hazards.None };
        var problems = Problems(definite with { Data = Data.IllConditioned });
        var conditions = problems.Select(problem => problem.A + problem.A.Transposed)
            .Select(S => S.Inverse().Select((row, j) => ExactNumber.ToDouble(row[j] * S[j, j])).Max())
            .ToList();
        Assert.InRange(conditions.Count(condition => condition > 1e3), 80, 100);
        Assert.InRange(conditions.Max(), 1e10, 1e13);
        var sizes = problems.ConvertAll(problem => ((Solved)Solver.Solve(problem)).Z.ToDoubles().Max());
        Assert.InRange(sizes.Count(size => size is > 0 and < 100), 15, 85);
        Assert.InRange(sizes.Count(size => size > 1e6), 15, 85);
    }

    [Fact]
    public void A_matrix_that_is_singular_as_typed_rounds_to_either_side()
    {
        var typed = Problems(new() { Families = [Family.SingularAsTyped], Kind = ProblemKind.Qp });
        Assert.All(typed, problem => Assert.True(Convexity.IsPositiveSemidefinite(problem.A) == true && problem.A.Rank() < problem.Dimension));
        Assert.InRange(typed.Count(problem => Convexity.IsPositiveSemidefinite(problem.ToBinary64().A) == true), 10, 90);
    }

    [Theory]
    [InlineData(Family.Mpc)]
    [InlineData(Family.LeastSquares)]
    [InlineData(Family.Portfolio)]
    public void An_application_comes_in_every_kind_size_and_data(Family family)
    {
        var instances = Generated(Mixed with { Families = [family] }, 300).ToList();
        Assert.Equal(12, instances.DistinctBy(instance => (instance.Problem.Kind, instance.Data)).Count());
        Assert.Equal(Enumerable.Range(1, 10), instances.Select(instance => instance.Problem.Dimension).Distinct().Order());
        var unsolvable = instances.Count(instance => Solver.Solve(instance.Problem) is NoSolution);
        Assert.True(family == Family.LeastSquares ? unsolvable == 0 : unsolvable is > 10 and < 80, $"{unsolvable} have no solution");
    }

    internal static void AssertOfItsFamily(Instance instance)
    {
        var (problem, n) = (instance.Problem, instance.Problem.Dimension);
        var S = problem.A + problem.A.Transposed;
        var isMonotone = Convexity.IsPositiveSemidefinite(S) == true;
        var raised = S + RationalMatrix.Diagonal(RationalVector.Build(n, j => S[j, j] / (1L << 40)));
        var holds = instance.Family switch
        {
            Family.PositiveDefinite => isMonotone && S.Rank() == n,
            Family.Semidefinite => isMonotone && S.Rank() < n,
            Family.Skew or Family.Lp => S.IsZero,
            Family.ConvexQp or Family.Mpc or Family.LeastSquares or Family.Portfolio => isMonotone,
            Family.SingularAsTyped => Convexity.IsPositiveSemidefinite(raised) == true,
            Family.NotPlus => Classifier.Classify(problem).Class == MatrixClass.Copositive,
            Family.NotCopositive => Classifier.Classify(problem).Class == MatrixClass.NotCopositive,
            Family.Arbitrary => true,
            _ => !isMonotone && Classifier.Classify(problem).Class == MatrixClass.CopositivePlus,
        };
        Assert.True(holds, $"{instance.Family}: {problem}");
    }

    private static List<Problem> Problems(Recipe recipe) => [.. Generated(recipe, 100).Select(instance => instance.Problem)];
}
