using Lineal.Exact.Certificates;
using Lineal.Exact.Pivoting;
using Lineal.Exact.Reductions;

namespace Lineal.Exact.Tests;

public class PivotingTests
{
    private static readonly Dictionary<string, (Polyhedron Set, string Answer)> Sets = new()
    {
        ["no constraints"] = (Polyhedron.Space(2), "(1, -2)"),
        ["a zero row that holds"] = (Polyhedron.Space(2).AndAtLeast([[0, 0]], [0]).AndEqualTo([[0, 0]], [0]), "(1, -2)"),
        ["a zero row that fails"] = (Polyhedron.Space(2).AndAtLeast([[0, 0]], [1]), "empty"),
        ["repeated rows"] = (Polyhedron.Orthant(2).AndAtLeast([[0, 1], [0, 1], [0, 2]], [0, 0, 0]), "(1, 0)"),
        ["dependent equalities"] = (Polyhedron.Space(2).AndEqualTo([[1, 1], [2, 2], [3, 3]], [1, 2, 3]), "(2, -1)"),
        ["inconsistent equalities"] = (Polyhedron.Space(2).AndEqualTo([[1, 1], [2, 2]], [1, 3]), "empty"),
        ["one point"] = (Polyhedron.Orthant(2).AndAtLeast([[-1, -1]], [0]), "(0, 0)"),
        ["crossed bounds"] = (Polyhedron.Space(2).WithBounds([1, null], [0, null]), "empty"),
    };

    public static TheoryData<string> SetNames => [.. Sets.Keys];

    [Theory]
    [MemberData(nameof(SetNames))]
    public void Degenerate_sets_are_handled(string name)
    {
        var answer = LinealityRemoval.Solve(Problem.Avi(RationalMatrix.Identity(2), [1, -2], Sets[name].Set)).Answer;
        Assert.Equal(Sets[name].Answer, answer is NoSolution { Point: null } ? "empty" : ((Solved)answer).Z.ToString());
    }

    [Fact]
    public void A_problem_may_have_no_variables() => Assert.Empty(Assert.IsType<Solved>(Solver.Solve(Problem.Lcp([], []))).Z);

    [Property]
    public Property The_method_decides_any_copositive_plus_problem_without_lines() => ForProblems(new(), problem =>
    {
        var pointed = LinealityRemoval.Derive(problem).Reductions[^1].After;
        Assert.NotNull(PivotalMethod.Solve(pointed).IsSolvable);
    });

    [Fact]
    public void A_ray_outside_the_class_is_a_witness() =>
        Assert.IsType<OutsideClass>(PivotalMethod.Solve(Problem.Avi([[-1]], [1], Polyhedron.Orthant(1).WithBoundsAsRows())));

    [Fact]
    public void The_covering_vector_is_zero_on_the_constraints() => PivotalMethod.Run(
        Problem.Lp([-1], Polyhedron.Space(1).AndAtLeast([[1], [-1], [-1]], [0, -1, -2])),
        (M, q, covering) =>
        {
            Assert.Equal("(1, 0, 0)", covering.ToString());
            return Lemke.Run(M, q, covering);
        });

    [Fact]
    public void Lines_and_bounds_are_refused()
    {
        Assert.StartsWith("The set contains a line", Assert.Throws<ArgumentException>(() => PivotalMethod.Solve(Paper)).Message);
        Assert.StartsWith("The set has bounds", Assert.Throws<ArgumentException>(() => PivotalMethod.Solve(Problem.Lcp([[1]], [1]))).Message);
    }

    /// <summary>The rule must follow the very path of q + (ε, ε², …), on which nothing ties. Here ε is a real number, small enough.</summary>
    [Property(MaxTest = 500)]
    public Property The_lexicographic_rule_follows_the_perturbed_path() => ForChance(random =>
    {
        var n = random.Next(2, 6);
        var (M, q) = (RationalMatrix.Build(n, n, (_, _) => random.Next(-1, 3)), RationalVector.Build(n, i => i == 0 ? -1 : random.Next(-1, 1)));
        var (covering, perturbed) = (
            RationalVector.Build(n, i => q[i].IsZero ? random.Next(2) : 1), q + RationalVector.Build(n, i => Q($"1e-{9 * (i + 1)}")));
        var (steps, nearSteps) = (new Steps(), new Steps());
        var (end, near) = (Lemke.Run(M, q, covering, steps), Lemke.Run(M, perturbed, covering, nearSteps));

        // The paths part only where z₀ ties and leaves at once.
        Assert.True(end.IsRay ? near.IsRay && near.X == end.X && steps.Count == nearSteps.Count : steps.Count <= nearSteps.Count);
        Assert.True(end.IsRay || (end.W == (M * end.X) + q && end.X.Dot(end.W).IsZero && end.X.Above(end.W).All(value => value.Sign >= 0)));
        Assert.True(end.IsRay || steps.Count < nearSteps.Count || (near.X - end.X).All(gap => Rational.Abs(gap) < Q("1e-6")));
    });

    [Property(MaxTest = 300)]
    public Property The_first_phase_finds_a_point_or_a_contradiction() => ForChance(random =>
    {
        var (n, m, e) = (random.Next(1, 5), random.Next(9), random.Next(3));
        var C = Polyhedron.Space(n).AndAtLeast(random.Matrix(m, n), random.Vector(m)).AndEqualTo(random.Matrix(e, n), random.Vector(e));
        var phase = FirstPhase.Of(C);
        var zero = RationalVector.Zero(n);
        Assert.True(phase.Point is { } z
            ? C.Contains(z) && phase.Slacks == (C.B * z) - C.b
            : CertificateChecker.Accepts(Problem.Lp(zero, C), new NoSolution(zero, phase.Contradiction!, Point: null)));
    });

    [Fact]
    public void Blands_rule_takes_the_least_index_on_both_sides()
    {
        // From the origin, the row x + y ≥ 1 is mended by x, and then x + 3y ≥ 2 by y.
        var C = Polyhedron.Orthant(2).WithBoundsAsRows().AndAtLeast([[1, 1], [1, 3]], [1, 2]);
        Assert.Equal("(1/2, 1/2)", FirstPhase.Of(C).Point!.ToString());
    }

    private sealed class Steps : IProgress<SolveProgress>
    {
        public long Count { get; private set; }

        public void Report(SolveProgress value) => Assert.Equal(new("pivoting exactly", ++Count), value);
    }
}
