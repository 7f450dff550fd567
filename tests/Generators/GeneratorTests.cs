using System.Security.Cryptography;
using System.Text;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Reductions;

namespace Lineal.Generators.Tests;

public class GeneratorTests
{
    public static TheoryData<Family> EveryFamily => [.. Families.All];

    [Fact]
    public void A_seed_gives_the_same_problems_on_every_machine()
    {
        var text = string.Join('\n', Enumerable.Range(0, 200).Select(index => ProblemGenerator.Generate(AnyFamily, seed: 7, index).Problem));
        Assert.Equal("6174E39D3B3754DC", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16]);
    }

    [Theory]
    [MemberData(nameof(EveryFamily))]
    public void Each_family_is_what_its_name_says(Family family)
    {
        var instances = Generated(new() { Families = [family] }, 150).ToList();
        ProblemKind[] missing = family switch { Family.Skew => [ProblemKind.Qp], Family.BoundedIndefinite => [ProblemKind.Lcp], _ => [] };
        Assert.Equal(Enum.GetValues<ProblemKind>().Except([.. missing, ProblemKind.Friction]), instances.Select(instance => instance.Problem.Kind).Distinct().Order());
        Assert.All(instances, instance =>
        {
            var (problem, S) = (instance.Problem, instance.Problem.A + instance.Problem.A.Transposed);
            Assert.Empty(instance.Planted is null ? [] : CertificateChecker.Check(problem, instance.Planted));
            Assert.True(family == Family.Arbitrary || Families.Monotone.Contains(family) == Convexity.IsPositiveSemidefinite(S), problem.ToString());
            Assert.True(
                family switch
                {
                    Family.PositiveDefinite => S.Rank() == problem.Dimension,
                    Family.Semidefinite => S.Rank() < problem.Dimension,
                    Family.Skew or Family.Lp => S.IsZero,
                    _ => true,
                },
                problem.ToString());
        });
    }

    [Theory]
    [InlineData(2, 1, 3)]
    [InlineData(0, 2, 0)]
    [InlineData(3, 0, 0)]
    [InlineData(0, 0, 4)]
    public void The_blocks_have_the_sizes_that_are_asked_for(int alpha, int beta, int delta) => Assert.All(Generated(new() { Blocks = new(alpha, beta, delta) }, 60), instance =>
    {
        var derivation = LinealityRemoval.Solve(instance.Problem);
        Assert.Equal((alpha, beta, delta), (derivation.Alpha, derivation.Beta, derivation.Delta));
    });

    [Theory]
    [InlineData(Solvability.Solvable, true)]
    [InlineData(Solvability.Unsolvable, false)]
    public void What_is_planted_is_what_the_solver_finds(Solvability solvability, bool expected) => Assert.All(
        Generated(AnyFamily with { Solvability = solvability }, 150),
        instance => Assert.Equal((expected, expected), (instance.Planted!.IsSolvable, Solver.Solve(instance.Problem).IsSolvable)));

    [Fact]
    public void Every_hazard_occurs_and_shows_in_the_problem()
    {
        Assert.All(With(Hazards.ZeroRow), problem => Assert.Contains(problem.C.B, row => row.IsZero));
        Assert.All(With(Hazards.SplitEquality), problem => Assert.Contains(problem.C.B, row => problem.C.B.Contains(-row)));
        Assert.All(With(Hazards.RepeatedRow), problem =>
            Assert.True(problem.C.B.Above(problem.C.H).Rank() < problem.C.b.Length + problem.C.h.Length));
        Assert.All(With(Hazards.NearlyParallelRows), problem => Assert.Contains(problem.C.B.Entries, entry => Rational.Abs(entry.Value) > 250));
        Assert.All(With(Hazards.ManySolutions), problem => Assert.True(problem.A.Above(problem.C.B).Above(problem.C.H).Rank() < problem.Dimension));
        Assert.All(With(Hazards.OnePoint), problem =>
            Assert.True(Solver.Solve(Problem.Lp(RationalVector.Zero(problem.Dimension), problem.C)) is Solved));
        Assert.Contains(With(Hazards.Scales).SelectMany(problem => problem.Numbers()), value => Rational.Abs(value) >= 1 << 28);
        Assert.NotEmpty(With(Hazards.TiedRatios));

        static List<Problem> With(Hazards hazard)
        {
            var recipe = new Recipe { Hazards = hazard, Basis = HiddenBasis.None, Solvability = Solvability.Solvable };
            var problems = Generated(recipe, 200).Where(instance => instance.Hazards == hazard).Select(instance => instance.Problem).ToList();
            Assert.True(problems.Count >= 20, $"{hazard} is rare");
            return problems;
        }
    }

    [Fact]
    public void An_orthogonal_basis_brings_fractions_unless_doubles_are_asked_for()
    {
        var recipe = new Recipe { Kind = ProblemKind.Avi, Basis = HiddenBasis.Orthogonal };
        Assert.Contains(Generated(recipe, 50), instance => !instance.Problem.Numbers().All(ExactNumber.IsDouble));
        Assert.All(Generated(recipe with { DoublesOnly = true }, 50), instance => Assert.Same(instance.Problem, instance.Problem.ToBinary64()));
    }

    [Fact]
    public void Sizes_run_from_1_to_10() =>
        Assert.Equal(Enumerable.Range(1, 10), Generated(new(), 600).Select(instance => instance.Problem.Dimension).Distinct().Order());

    [Fact]
    public void A_recipe_that_nothing_fits_is_refused() => Assert.All<Recipe>(
        [
            new() { Families = [Family.Skew], Kind = ProblemKind.Qp },
            new() { Families = [Family.PositiveDefinite], Kind = ProblemKind.Lcp, Solvability = Solvability.Unsolvable },
            new() { Size = 0 },
            new() { Size = 3, Blocks = new(1, 1, 2) },
            new() { Families = [] },
        ],
        recipe => Assert.Throws<ArgumentException>(() => ProblemGenerator.Generate(recipe, seed: 1)));
}
