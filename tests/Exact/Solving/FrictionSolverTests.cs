using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.Reductions;

namespace Lineal.Exact.Tests;

public class FrictionSolverTests
{
    /// <summary>Painlevé's paradox: the contact must slip, and the friction against that slip drives it into the ground.</summary>
    private static readonly Problem Paradox = Planar([[1, 2], [0, 0]], [1, -1], 1);

    /// <summary>Two walls that must both be left.</summary>
    private static readonly Problem Squeezed = Planar([[1, 0, -1, 0], [0, 1, 0, 1], [-1, 0, 1, 0], [0, 1, 0, 1]], [1, 0, 1, 0], 1);

    [Theory]
    [InlineData(4, 1, 4, -1, ContactState.Sticking)]
    [InlineData(4, 3, 4, -2, ContactState.Sliding)]
    [InlineData(4, -3, 4, 2, ContactState.Sliding)]
    [InlineData(-4, 3, 0, 0, ContactState.Separating)]
    public void A_block_sticks_slides_or_lifts_off(int down, int along, int normal, int friction, ContactState state)
    {
        var problem = Block(down, along, Q("1/2"));
        var solved = Assert.IsType<Solved>(Solver.Solve(problem));
        Assert.Equal([normal, friction], solved.Z);
        Assert.Equal(state, problem.Contacts()[0].StateAt((problem.A * solved.Z) - problem.a));
    }

    [Theory]
    [InlineData(Engine.Auto)]
    [InlineData(Engine.Reference)]
    public void Without_a_solution_the_proof_is_in_the_problems_own_variables(Engine engine)
    {
        Assert.Equal([1, 0, 1, 0], Assert.IsType<NoSolution>(Solver.Solve(Squeezed, new() { Engine = engine })).Direction);
        var tree = Assert.IsType<NoSolutionByCases>(Solver.Solve(Paradox, new() { Engine = engine }));
        Assert.All(tree.Cases, dead => Assert.Equal(2, dead.Direction.Length));
    }

    [Fact]
    public void Islands_are_solved_apart_and_one_without_a_solution_decides()
    {
        var block = Block(4, 3, Q("1/2"));
        Assert.Equal([4, -2, 1, 1], Assert.IsType<Solved>(Solver.Solve(Beside(block, Block(1, -1, 2)))).Z);
        Assert.IsType<NoSolutionByCases>(Solver.Solve(Beside(block, Paradox)));
        Assert.Equal([0, 0, 1, 0, 1, 0], Assert.IsType<NoSolution>(Solver.Solve(Beside(block, Squeezed))).Direction);
    }

    [Fact]
    public void Bounds_that_cross_leave_no_point_whatever_the_other_islands_do()
    {
        var crossed = Problem.Friction([[1]], [0], [2], [1], [-1]);
        Assert.False(Solver.Solve(Beside(Squeezed, crossed)).IsSolvable);
        Assert.Null(Assert.IsType<NoSolution>(Solver.Solve(Beside(Block(1, 1, 1), crossed))).Point);
    }

    [Fact]
    public void With_no_time_nothing_is_claimed() => Assert.IsType<OutOfTime>(Solver.Solve(Paradox, new() { TimeLimit = TimeSpan.Zero }));

    [Property]
    public Property Every_scene_is_decided() => ForProblems(AnyScene with { Size = 8 }, problem => Assert.NotNull(Solver.Solve(problem).IsSolvable));

    /// <summary>Every box has more contacts than it needs, so the rounding of A decides the forces.</summary>
    [Theory]
    [InlineData(Family.Stack)]
    [InlineData(Family.Corners)]
    public void The_guess_alone_solves_tall_scenes_with_redundant_contacts(Family family) => Assert.All(
        Generated(AnyScene with { Families = [family], Size = 36, Data = Data.Full }, 6),
        scene => Assert.Contains(FrictionPaths.Guesses(FrictionSplit.Of(scene.Problem)), guess => CertificateChecker.Accepts(scene.Problem, guess)));

    private static Problem Beside(Problem first, Problem second)
    {
        var (n, m) = (first.Dimension, second.Dimension);
        return Problem.Friction(
            first.A.Beside(RationalMatrix.Zero(n, m)).Above(RationalMatrix.Zero(m, n).Beside(second.A)),
            first.a.Above(second.a),
            [.. first.C.Lower, .. second.C.Lower],
            [.. first.C.Upper, .. second.C.Upper],
            [.. first.Findex, .. second.Findex.Select(normal => normal < 0 ? normal : normal + n)]);
    }
}
