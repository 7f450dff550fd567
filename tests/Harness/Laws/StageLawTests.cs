using Lineal.Exact.Reductions;
using Lineal.Oracles;

namespace Lineal.Harness.Tests;

/// <summary>
/// The laws of each stage, on generated problems. The mutation gate scores the reductions against this folder's first three classes,
/// none of which relies on the solver's check of its own answers.
/// </summary>
public class StageLawTests
{
    private static readonly Recipe WithLines = AnyFamily with { Blocks = new(2, 2, 2) };
    private static readonly Recipe NearMisses = new() { Families = Families.NearMisses, Blocks = new(1, 2, 2) };

    internal static Z3Oracle Z3 { get; } = new(Specimen.Z3TimeLimit);

    [Property]
    public Property Bounds_as_rows() => Hold(AnyFamily with { Basis = HiddenBasis.None, Size = 3 }, "Bounds as rows");

    [Property]
    public Property Equations_1_and_2() => Hold(AnyFamily with { Size = 4 }, "Equation (1)", "Equation (2)");

    [Property]
    public Property Lemma_2_5() => Hold(WithLines, "Lemma 2.5");

    [Property]
    public Property Propositions_2_2_and_3_2() => Hold(WithLines, "Proposition 2.2", "Proposition 3.2", "Lemma 3.1");

    [Property]
    public Property Lemma_3_3_and_Theorem_3_4() => Hold(WithLines, "Lemma 3.3", "Theorem 3.4");

    [Property]
    public Property Witnesses_stop_the_method_and_lift() => Hold(NearMisses, "Lemma 2.5", "Lemma 3.3", "Proposition 3.2", "Near misses");

    [Property]
    public Property Theorem_3_5() => Hold(new() { Size = 4 }, "Pivoting", "Theorem 3.5");

    [Property]
    public Property The_friction_split() => Hold(AnyFamily with { Size = 3 }, "Friction");

    [Fact]
    public void The_friction_split_of_scenes_and_of_uneven_cones()
    {
        Problem[] uneven =
        [
            Problem.Friction([[-7, 1], [0, 0]], [1, 0], [0, -2], [null, 3], [-1, 0]),
            Problem.Friction([[-7, -1], [0, 0]], [1, 0], [0, -2], [null, 3], [-1, 0]),
            Problem.Friction([[0, 0], [0, 0]], [1, 0], [1, -2], [null, 3], [-1, 0]),
            Problem.Friction([[1, 0], [0, 1]], [1, -9], [0, -2], [null, 3], [-1, 0]),
            Problem.Friction([[1, 0], [0, 1]], [1, 9], [0, -3], [null, 2], [-1, 0]),
        ];
        Assert.All(uneven.Concat(Generated(AnyScene with { Size = 4 }, 12).Select(scene => scene.Problem)), problem => AssertHold(problem, "Friction"));
    }

    [Fact]
    public void A_line_in_one_kernel_only_stops_Lemma_2_5()
    {
        var problem = Problem.Avi([[0, 0, 0], [1, 1, 0], [0, 0, 1]], [1, 1, 1], Polyhedron.Space(3).WithBounds([null, null, 0], null));
        var derivation = LinealityRemoval.Derive(problem);
        AssertHold(problem, "Lemma 2.5", "Near misses");
        Assert.Equal([Stage.BoundsAsRows, Stage.LinealitySplit], derivation.Reductions.Select(reduction => reduction.Stage));
        Assert.Equal((2, null, null, 1), (derivation.Gamma, derivation.Alpha, derivation.Beta, derivation.Delta));
    }

    internal static void AssertHold(Problem problem, params string[] places)
    {
        var specimen = new Specimen(problem, Z3);
        foreach (var law in places.SelectMany(place => LawBook.All.Where(law => law.Place == place).DefaultIfEmpty()))
        {
            var outcome = law!.Check(specimen);
            Assert.True(outcome.Status is LawStatus.Held or LawStatus.NotApplicable or LawStatus.Skipped, $"{law.Name}: {outcome}");
        }
    }

    internal static Property Hold(Recipe recipe, params string[] places) => ForProblems(recipe, problem => AssertHold(problem, places));
}
