using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators.Tests;

public class PromiseTests
{
    private const Promises Bullet = Promises.Symmetric | Promises.Bounds | Promises.OriginInBox;
    private const Promises Every = Bullet | Promises.IndependentEqualities | Promises.Interior;

    public static TheoryData<Promises> Sets => [.. Enum.GetValues<Promises>().Where(promise => promise != 0 && Every.HasFlag(promise)), Bullet, Every, Every & ~Promises.Bounds];

    [Fact]
    public void Each_broken_promise_is_named()
    {
        var plane = Polyhedron.Space(2);
        Assert.Equal(Promises.Symmetric | Promises.Bounds, Every.BrokenBy(Paper));
        Assert.Equal(Promises.None, Promises.Interior.BrokenBy(Paper));
        Assert.Equal(Promises.None, Broken(Polyhedron.Orthant(2)));
        Assert.Equal(Promises.OriginInBox, Broken(plane.WithBounds([1, null], null)));
        Assert.Equal(Promises.OriginInBox, Broken(plane.WithBounds(null, [null, -1])));
        Assert.Equal(Promises.Interior, Broken(plane.WithBounds([0, 0], [0, 1])));
        Assert.Equal(Promises.Bounds, Broken(Polyhedron.Orthant(2).AndEqualTo([[1, 1]], [Q("1e-30")])));
        Assert.Equal(Promises.Bounds | Promises.Interior, Broken(Polyhedron.Orthant(2).AndEqualTo([[1, 1]], [0])));
        Assert.Equal(Promises.Bounds | Promises.Interior, Broken(plane.AndAtLeast([[1, 1], [-1, -1]], [1, -1])));
        Assert.Equal(Promises.Bounds | Promises.IndependentEqualities, Broken(plane.AndEqualTo([[1, 1], [2, 2]], [1, 2])));

        static Promises Broken(Polyhedron C) => Every.BrokenBy(Problem.Lp([1, 1], C));
    }

    /// <summary>Integer problems are never checked against the promises as they are generated, so this tests the construction.</summary>
    [Theory]
    [MemberData(nameof(Sets))]
    public void Problems_keep_the_promises_their_class_and_their_variety(Promises only)
    {
        var instances = Generated(new() { Families = [.. Families.All, .. Families.Applied], Only = only }, 300).ToList();
        Assert.All(instances, instance =>
        {
            Assert.Equal(Promises.None, only.BrokenBy(instance.Problem));
            Assert.Empty(instance.Planted is null ? [] : CertificateChecker.Check(instance.Problem, instance.Planted));
        });
        Assert.All(instances.Where(instance => instance.Problem.Dimension <= 5), DataTests.AssertOfItsFamily);
        Assert.Equal(3, instances.DistinctBy(instance => instance.Problem.Kind).Count());
        Assert.InRange(instances.Count(instance => instance.Planted is NoSolution), 12, 150);
        Assert.InRange(instances.Count(instance => instance.Problem.A.Rank() < instance.Problem.Dimension), 50, 250);
        Assert.InRange(instances.Count(IsDegenerate), 12, 150);

        static bool IsDegenerate(Instance instance) => instance.Planted is Solved solved
            && solved.Z.Where((z, j) => z == instance.Problem.C.Lower[j] && solved.Multipliers.Lower[j].IsZero).Any();
    }

    [Theory]
    [InlineData(Promises.Bounds)]
    [InlineData(Promises.Interior)]
    public void Near_misses_can_lack_a_solution_without_an_empty_set(Promises only) => Assert.All(
        Generated(new() { Families = Families.NearMisses, Kind = ProblemKind.Avi, Solvability = Solvability.Unsolvable, Only = only }, 40),
        instance => Assert.True(instance.Planted is NoSolution { Point: not null } && CertificateChecker.Accepts(instance.Problem, instance.Planted)));

    /// <summary>As in M = [1 −1; −1 2] and q = (0, −1), a variable starts with z = w = 0 and has to move.</summary>
    [Theory]
    [InlineData(ProblemKind.Lcp)]
    [InlineData(ProblemKind.Avi)]
    public void A_degenerate_start_is_common_in_symmetric_boxes(ProblemKind kind) => Assert.InRange(
        Generated(new() { Kind = kind, Only = Bullet }, 300).Select(instance => instance.Problem).Count(problem =>
            Convexity.IsPositiveSemidefinite(problem.A) == true && Solver.Solve(problem) is Solved solved
            && solved.Z.Where((z, j) => !z.IsZero && problem.a[j].IsZero && (problem.C.Lower[j] == 0 || problem.C.Upper[j] == 0)).Any()),
        10,
        300);

    [Theory]
    [InlineData(Promises.Bounds, Hazards.ZeroRow, "The hazard zero-row contradicts the promise bounds.")]
    [InlineData(Every & ~Promises.Bounds, Hazards.OnePoint | Hazards.Scales, "The hazard one-point contradicts the promise interior.")]
    public void A_hazard_against_a_promise_is_refused(Promises only, Hazards hazards, string message) => Assert.Equal(
        message, Assert.Throws<ArgumentException>(() => ProblemGenerator.Generate(new() { Only = only, Hazards = hazards }, seed: 1)).Message);

    [Fact]
    public void What_is_called_idle_changes_no_problem()
    {
        var lcps = new Recipe { Kind = ProblemKind.Lcp, Hazards = Hazards.None };
        var qps = new Recipe { Kind = ProblemKind.Qp };
        var boxes = new Recipe { Only = Promises.Bounds };
        AssertIdle(lcps, lcps with { Only = Every & ~Promises.Symmetric }, 4);
        AssertIdle(lcps, lcps with { Hazards = Hazards.ZeroRow | Hazards.OnePoint, Basis = HiddenBasis.Orthogonal }, 3);
        AssertIdle(qps, qps with { Only = Promises.Symmetric }, 1);
        AssertIdle(boxes, boxes with { Only = Promises.Bounds | Promises.IndependentEqualities }, 1);
        AssertIdle(new() { Families = Families.Applied }, new() { Families = Families.Applied, Hazards = Hazards.TiedRatios }, 1);

        static void AssertIdle(Recipe without, Recipe with, int sentences)
        {
            Assert.Empty(without.Idle());
            Assert.Equal(sentences, with.Idle().Count);
            Assert.Equal(Generated(without, 40).Select(instance => instance.Problem), Generated(with, 40).Select(instance => instance.Problem));
        }
    }

    [Fact]
    public void Shrinking_keeps_the_promises()
    {
        var recipe = new Recipe { Kind = ProblemKind.Avi, Size = 3, Only = Every & ~Promises.Bounds };
        Assert.All(Generated(recipe, 10), instance =>
        {
            Assert.All(ProblemGenerator.Problems(recipe).Shrinker(instance.Problem), smaller => Keeps(smaller));
            Assert.Equal(1, Shrinker.MinimiseWithin(recipe.Only, instance.Problem, Keeps).Dimension);
        });
        Assert.Contains(
            Generated(recipe, 10).SelectMany(instance => Shrinker.Smaller(instance.Problem)),
            smaller => recipe.Only.BrokenBy(smaller) != Promises.None);

        bool Keeps(Problem problem)
        {
            Assert.Equal(Promises.None, recipe.Only.BrokenBy(problem));
            return true;
        }
    }
}
