using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators.Tests;

public class SceneTests
{
    private static readonly Recipe Exact = new() { Kind = ProblemKind.Friction };

    [Property]
    public Property A_scene_is_symmetric_and_semidefinite_with_coefficients_up_to_2() => ForChance(random =>
    {
        var problem = ProblemGenerator.Generate(Exact with { Data = random.Next(2) == 0 ? Data.Integer : Data.Decimal }, random.Next()).Problem;
        Assert.True(problem.A.IsSymmetric && Convexity.IsPositiveSemidefinite(problem.A) == true);
        Assert.InRange(problem.Dimension, 2, 12);
        Assert.NotEmpty(problem.Contacts());
        Assert.All(problem.Contacts().SelectMany(contact => contact.Friction), i => Assert.True(problem.C.Lower[i] == -problem.C.Upper[i] && problem.C.Upper[i] <= 2));
    });

    [Fact]
    public void The_scenes_have_all_that_troubles_an_engine()
    {
        var scenes = Generated(Exact, 300).ToList();
        Assert.Equal(Families.Contact, scenes.Select(scene => scene.Family).Distinct().Order());
        Func<Problem, bool>[] traits =
        [
            problem => problem.A.Rank() < problem.Dimension,
            problem => problem.A.Rank() == problem.Dimension,
            problem => problem.C.Lower.Any(bound => bound is null),
            problem => problem.Contacts().Any(contact => contact.Friction.Count == 2),
            problem => problem.C.Upper.Contains(0),
            problem => problem.C.Upper.Contains(2),
            problem => problem.A.Entries.Any(entry => entry.Value >= 1_000_000),
        ];
        Assert.All(traits, trait => Assert.True(scenes.Count(scene => trait(scene.Problem)) >= 10));
    }

    [Fact]
    public void A_box_at_rest_is_held_up_against_its_fall()
    {
        var scene = new Scene(mostRows: 4);
        var box = scene.Add([0, 1, 0], inverseMass: Q("1/2"), inverseInertia: 3, [0, -5, 0, 0, 0, 0]);
        scene.AddContact(new([-2, 0, 0], box), [0, 1, 0], [[1, 0, 0]], 1, bias: 0);
        scene.AddContact(new([2, 0, 0], box), [0, 1, 0], [[1, 0, 0]], 1, bias: 0);
        var problem = scene.Pose(ridge: 0);
        Assert.Equal([Q("25/2"), -6, Q("-23/2"), -6], problem.A.Row(0));
        Assert.True(Solver.Solve(problem) is Solved { Z: var x } && (x[0], x[2]) == (5, 5));
    }

    [Property]
    public Property Sizes_promises_and_doubles_are_kept() => ForChance(random =>
    {
        var only = new[] { Promises.None, Promises.Definite, Promises.PlanarContacts }[random.Next(3)];
        var size = only == Promises.PlanarContacts ? 2 * random.Next(1, 9) : random.Next(1, 18);
        var problem = ProblemGenerator.Generate(AnyScene with { Size = size, Only = only }, random.Next()).Problem;
        Assert.Equal((size, Promises.None), (problem.Dimension, only.BrokenBy(problem)));
        Assert.All(problem.Numbers(), value => Assert.True(ExactNumber.IsDouble(value)));
    });

    [Fact]
    public void Definiteness_can_be_asked_of_the_other_families_too() => Assert.All(
        Generated(new() { Only = Promises.Definite }, 20), instance => Assert.Equal(Promises.None, Promises.Definite.BrokenBy(instance.Problem)));

    [Fact]
    public void Either_answer_can_be_asked_for() => Assert.All([Solvability.Solvable, Solvability.Unsolvable], wanted => Assert.All(
        Generated(Exact with { Solvability = wanted, Size = 4 }, 5), scene => Assert.Equal(wanted == Solvability.Solvable, scene.Planted!.IsSolvable)));

    [Fact]
    public void Only_scenes_have_friction_and_they_take_no_hazard()
    {
        Assert.Throws<ArgumentException>(() => ProblemGenerator.Generate(Exact with { Families = Families.InClass }, 1));
        Assert.Throws<ArgumentException>(() => ProblemGenerator.Generate(new() { Kind = ProblemKind.Lcp, Families = Families.Contact }, 1));
        Assert.Equal(["--hazard scales adds nothing: scenes take no hazard"], (Exact with { Hazards = Hazards.Scales }).Idle());
        Assert.Equal(Promises.PlanarContacts, Promises.PlanarContacts.BrokenBy(Problem.Friction([[1]], [1], [0], null, [-1])));
    }

    [Fact]
    public void Shrinking_takes_whole_contacts_and_keeps_them_contacts() => Assert.All(Generated(AnyScene with { Families = [Family.Corners] }, 4), scene =>
        Assert.All(Shrinker.Smaller(scene.Problem).Take(25), smaller =>
        {
            Assert.Equal(smaller.Dimension, 3 * smaller.Contacts().Count(contact => contact.Friction.Count == 2));
            Assert.All(Enumerable.Range(0, smaller.Dimension), i => Assert.True(smaller.A[i, i] > 0 && smaller.C.Lower[i] == -(smaller.C.Upper[i] ?? 0)));
        }));
}
