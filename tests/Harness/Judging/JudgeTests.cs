namespace Lineal.Harness.Tests;

public class JudgeTests
{
    private static readonly Problem Solvable = Problem.Lcp([[1]], [-1]);
    private static readonly Problem Unsolvable = Problem.Lcp([[1, -1], [-1, 1]], [-1, -1]);
    private static readonly Recipe Doubles = AnyFamily with { DoublesOnly = true };

    [Property]
    public Property The_exact_solution_correctly_rounded_always_agrees() => ForProblems(AnyFamily, AssertRoundedAgrees);

    [Property]
    public Property It_agrees_at_every_scale() => ForChance(random =>
    {
        var problem = ProblemGenerator.Generate(
            Doubles with { Hazards = Hazards.Scales | Hazards.NearlyParallelRows, Solvability = Solvability.Chance },
            random.Next()).Problem;
        var (map, point, C) = (Q($"0x1p{random.Next(-300, 300)}"), Q($"0x1p{random.Next(-300, 300)}"), problem.C.WithBoundsAsRows());
        AssertRoundedAgrees(
            Problem.Avi(
                map * problem.A,
                map * point * problem.a,
                Polyhedron.Space(C.Dimension).AndAtLeast(C.B, point * C.b).AndEqualTo(C.H, point * C.h)));
    });

    [Property]
    public Property So_does_any_other_solution() => ForInstances(Doubles with { Solvability = Solvability.Solvable }, instance =>
    {
        Assert.Equal(Verdict.Agrees, Grade(instance.Problem, ((Solved)instance.Planted!).Z.ToDoubles()).Verdict);
        Assert.Equal(0, Residuals.Of(instance.Problem, ((Solved)instance.Planted).Z, new OutOfTime(), tolerance: 0).Value);
    });

    [Property]
    public Property The_residual_is_zero_only_at_a_solution() => ForChance(random =>
    {
        var problem = ProblemGenerator.Generate(Doubles with { Size = 2, Hazards = Hazards.TiedRatios }, random.Next()).Problem;
        var z = RationalVector.Build(2, _ => random.Next(-1, 3));
        Assert.Equal(StageLawTests.Z3.IsSolution(problem, z), Grade(problem, z.ToDoubles()).Residual!.Value.IsZero);
    });

    [Property]
    public Property The_shortcuts_give_the_residual_that_the_linear_programs_do() => ForChance(random =>
    {
        var problem = ProblemGenerator.Generate(
            Doubles with { Size = 3, Basis = HiddenBasis.None, Solvability = Solvability.Solvable }, random.Next()).Problem;
        var truth = (Solved)Solver.Solve(problem);
        var z = truth.Z + RationalVector.Build(3, _ => random.Next(-3, 4) * Q($"1e-{random.Next(5)}"));
        var asRows = Problem.Avi(problem.A, problem.a, problem.C.WithBoundsAsRows().AndAtLeast([[0, 0, 0]], [0]));
        Assert.Equal(
            Residuals.Of(asRows, z, new Solved(truth.Z, Multipliers.OfRows([], [])), tolerance: 0),
            Residuals.Of(problem, z, truth, tolerance: 0));
    });

    [Property]
    public Property A_huge_z_buys_no_tolerance_where_there_is_no_solution() => ForInstances(
        new() { DoublesOnly = true, Solvability = Solvability.Unsolvable, Hazards = Hazards.None, Basis = HiddenBasis.None },
        instance => Assert.All(["1e9", "1e15", "1e200"], size =>
        {
            var none = (NoSolution)instance.Planted!;
            var z = none.Point is null ? RationalVector.Build(none.Direction.Length, _ => Q(size)) : none.Point + (Q(size) * none.Direction);
            Assert.True(Grade(instance.Problem, z.ToDoubles()).Verdict is Verdict.MissedNoSolution or Verdict.Inaccurate);
        }));

    [Theory]
    [InlineData(1.0000001, Verdict.Agrees)]
    [InlineData(1.0001, Verdict.Inaccurate)]
    [InlineData(1.01, Verdict.WrongSolution)]
    [InlineData(1e300, Verdict.WrongSolution)]
    [InlineData(double.NaN, Verdict.WrongSolution)]
    [InlineData(double.PositiveInfinity, Verdict.WrongSolution)]
    public void A_point_is_judged_by_its_residual(double z, Verdict expected) => Assert.Equal(expected, Grade(Solvable, z).Verdict);

    [Fact]
    public void The_tolerance_is_included_and_a_thousand_times_it_is_not()
    {
        // At z = 0 the residual is 1/2.
        Verdict[] verdicts = [.. new[] { "1/2", "0.49", "1/1999", "1/2000" }.Select(text => Judge.Grade(Problem.Lp([0], Polyhedron.Space(1).WithBounds([1], null)), SolverReply.Solved([0]), new() { Tolerance = Q(text) }).Verdict)];
        Assert.Equal([Verdict.Agrees, Verdict.Inaccurate, Verdict.Inaccurate, Verdict.WrongSolution], verdicts);
    }

    [Fact]
    public void Feasibility_and_complementarity_are_reported_apart()
    {
        var line = Polyhedron.Space(2).AndEqualTo([[1, -1]], [2]);
        Assert.Equal(new(Q("1"), 0), Grade(Problem.Lcp([[0]], [0]), -3).Residual);
        Assert.Equal(new(Q("1/2"), 0), Grade(Problem.Lp([0, 0], line), 0, 0).Residual);
        Assert.Equal(new(0, 1 / (4 + Q("0x1p-30"))), Grade(Solvable, 3).Residual);
        Assert.Equal(new(0, Q("2/3")), Grade(Problem.Qp([[1, 0], [0, 1]], [0, 0], line), 2, 0).Residual);
        Assert.Equal(
            new(0, 1 / (2049 + Q("0x1p-30") * 2049)),
            Grade(Problem.Lp([1], Polyhedron.Space(1).AndAtLeast([[1]], [Q("-1/2048")])), 0).Residual);
    }

    [Fact]
    public void Distance_from_the_exact_solution_accuses_nobody()
    {
        // An interior-point method ends near a degenerate solution, and a hair's slack in a thin wedge moves its tip far.
        var degenerate = Problem.Qp([[2, 0], [0, 4]], [-2, 0], Polyhedron.Orthant(2).AndEqualTo([[1, 1]], [1]));
        var wedge = Problem.Lp([1, 0], Polyhedron.Space(2).AndAtLeast([[Q("1e-9"), 1], [Q("1e-9"), -1]], [1, -1]));
        Assert.Equal(Verdict.Agrees, Grade(degenerate, 1 - 3e-5, 3e-5).Verdict);
        Assert.Equal(Verdict.Agrees, Grade(wedge, -3, 1).Verdict);
    }

    [Fact]
    public void A_solver_that_diverges_along_a_null_direction_is_wrong_and_a_far_solution_is_right()
    {
        Assert.Equal(Verdict.WrongSolution, Grade(Problem.Lcp(Unsolvable.A, [-1, 2]), 1e7, 1e7).Verdict);
        Assert.Equal(Verdict.Agrees, Grade(Problem.Lcp(Unsolvable.A, [-1, 1]), 1e20 + 1, 1e20).Verdict);
        Assert.Equal(Q("84/80"), Grade(Problem.Lp([0], Polyhedron.Space(1).WithBounds([4], [16])), 100).Residual!.Feasibility);
    }

    [Fact]
    public void Rounding_noise_in_the_data_accuses_nobody()
    {
        var tilted = Problem.Lp([0, 1], Polyhedron.Space(2).AndAtLeast([[Q("6e-17"), 1]], [0]).WithBounds([0, null], [1, null]));
        var dusty = Grade(Problem.Lcp([[1, 0], [0, 0]], [-1, Q("-1e-17")]), 1, 0);
        Assert.Equal((Verdict.Agrees, Verdict.Borderline, true), (Grade(tilted, 0, 0).Verdict, dusty.Verdict, dusty.IsFragile));
    }

    [Fact]
    public void Without_a_solution_z_counts_only_as_far_as_the_data_put_it()
    {
        var far = Problem.Lp(
            [0, 0],
            Polyhedron.Space(2).AndEqualTo([[Q("0.1"), Q("-0.3")], [1, -3]], [0, 0]).AndAtLeast([[Q("1e-14"), 0], [0, 0]], [1, -1]));
        Assert.Equal(Verdict.Borderline, Grade(far, 1e14, 1e14 / 3).Verdict);
        Assert.Equal(Verdict.MissedNoSolution, Grade(Problem.Lcp([[0, Q("1e7")], [Q("-1e7"), 0]], [-1, -1]), 0, 0).Verdict);
        Assert.Equal(Q("3/4"), Grade(Problem.Lp([0], Polyhedron.Space(1).AndAtLeast([[4], [-4]], [3, 0])), 0).Residual!.Feasibility);
    }

    [Fact]
    public void A_convex_QP_whose_objective_is_right_is_at_worst_inaccurate()
    {
        var box = Polyhedron.Space(2).WithBounds([1, 0], [2, 1]);
        var lp = Problem.Qp(RationalMatrix.Zero(2, 2), [500_000, 1], box, constant: Q("1e9"));
        Assert.Equal([Verdict.Inaccurate, Verdict.WrongSolution], [Grade(lp, 1, 0.5).Verdict, Grade(lp, 1, 0.6).Verdict]);
        Assert.Equal(Verdict.WrongSolution, Grade(lp, 1, -0.5).Verdict);
        Assert.Equal(Verdict.WrongSolution, Grade(Problem.Avi(lp.A, lp.a, box), 1, 0.5).Verdict);
    }

    [Fact]
    public void One_NaN_spoils_a_point_and_without_the_truth_z_counts_in_full()
    {
        Assert.Equal(Verdict.WrongSolution, Grade(Paper, -2, double.NaN).Verdict);
        Assert.Equal(Q("99/101"), Residuals.Of(Problem.Lp([0], Polyhedron.Space(1).WithBounds(null, [1])), [100], new OutOfTime(), 0).Feasibility);
    }

    [Fact]
    public void Known_multipliers_bound_the_error_without_a_linear_program()
    {
        // The map is z₀ + z₁ in both entries. With a = 0 there is no dust, so at z = (1, 1) each σ is 2 and each entry of the map is 2.
        var set = Polyhedron.Space(2).AndAtLeast([[1, 0]], [-3]).AndEqualTo([[0, 1]], [1]);
        var point = new Residuals(Problem.Avi([[1, 1], [1, 1]], [0, 0], set), [1, 1], new OutOfTime());
        Assert.Equal([1, Q("7/8"), Q("1/2")], [point.ErrorWith([2], [2]), point.ErrorWith([Q("1/4")], [2]), Near().ErrorWith([2], [1])]);
        Assert.Equal(Q("1/1001"), Near().ErrorWith([2], [2]));

        // Where the map has no terms at all, any push is an infinite error, and no multipliers do better.
        var still = new Residuals(Problem.Lp([0, 0], set), [1, 1], new OutOfTime());
        Assert.Equal([0, 0], [still.ErrorWith([1], [0]), still.ErrorWith([0], [1])]);

        Residuals Near() => new(
            Problem.Avi([[1, 1], [1, 1]], [0, 0], Polyhedron.Space(2).AndAtLeast([[1, 0]], [Q("500/501")]).AndEqualTo(set.H, set.h)),
            [1, 1],
            new OutOfTime());
    }

    [Fact]
    public void A_small_multiplier_on_a_loose_row_costs_its_product()
    {
        // The map is 2z₀ − 2z₁ = 1/8 in its first entry, of size 4. The row's slack is 4.
        var problem = Problem.Avi([[2, -2], [0, 0]], [0, 0], Polyhedron.Space(2).AndAtLeast([[1, 0]], [-3]));
        Assert.Equal(Q("1/8"), new Residuals(problem, [1, Q("15/16")], new OutOfTime()).ErrorWith([Q("1/8")], []));
    }

    [Fact]
    public void Each_claim_meets_each_truth()
    {
        SolverReply[] replies =
        [
            SolverReply.Failed(),
            SolverReply.NoSolution(),
            SolverReply.Solved([9, 9, 9]),
            new(ReplyStatus.Crashed, [], null),
            new(ReplyStatus.TimedOut, [], null),
        ];
        Assert.Equal([Verdict.GaveUp, Verdict.FalseNoSolution, Verdict.WrongSolution, Verdict.Crashed, Verdict.TimedOut], Verdicts(Solvable, new()));
        Assert.Equal([Verdict.Agrees, Verdict.Agrees, Verdict.MissedNoSolution, Verdict.Crashed, Verdict.TimedOut], Verdicts(Unsolvable, new()));
        Assert.Equal(
            [Verdict.Undecided, Verdict.Undecided, Verdict.Undecided, Verdict.Crashed, Verdict.TimedOut],
            Verdicts(Solvable, new() { TimeLimit = TimeSpan.Zero }));

        IEnumerable<Verdict> Verdicts(Problem problem, JudgeOptions options) => replies.Select(reply => Judge.Grade(problem, reply, options).Verdict);
    }

    [Fact]
    public void A_QP_that_is_not_convex_may_be_unbounded_in_spite_of_its_stationary_point()
    {
        Assert.Equal(Verdict.Undecided, Judge.Grade(Problem.Qp([[-1]], [0], Polyhedron.Space(1)), SolverReply.NoSolution()).Verdict);
        Assert.Equal(Verdict.FalseNoSolution, Judge.Grade(Problem.Qp([[1]], [0], Polyhedron.Space(1)), SolverReply.NoSolution()).Verdict);
    }

    [Fact]
    public void The_problem_is_the_one_that_the_solver_saw()
    {
        // As typed, x = 0.1, y = 0.2 and x + y = 0.3 agree. As doubles they do not.
        var problem = Problem.Lp([0, 0], Polyhedron.Space(2).AndEqualTo([[1, 0], [0, 1], [1, 1]], [Q("0.1"), Q("0.2"), Q("0.3")]));
        Assert.Equal(Verdict.Agrees, Judge.Grade(problem, SolverReply.NoSolution()).Verdict);
        Assert.Equal((Verdict.Borderline, true), (Grade(problem, 0.1, 0.2).Verdict, Grade(problem, 0.1, 0.2).IsFragile));
    }

    [Fact]
    public void A_finding_is_fragile_if_a_change_within_the_tolerance_flips_the_truth()
    {
        var (line, plane, hair) = (Polyhedron.Space(1), Polyhedron.Space(2), Q("0x1p-30"));
        Problem[] fragile =
        [
            Problem.Lp([0], line.WithBounds([1], [1 + hair])),
            Problem.Lp([0], line.WithBounds([1], [1 - hair])),
            Problem.Lp([0], line.AndEqualTo([[1], [1]], [1, 1])),
            Problem.Lp([0], line.AndEqualTo([[1], [1]], [1, 1 + hair])),
            Problem.Lp([0], line.AndEqualTo([[1]], [1]).WithBounds([1], null)),
            Problem.Lp([0, 0], Polyhedron.Orthant(2).AndAtLeast([[1, -1], [-1, 1 + hair]], [1, 1])),
            Problem.Lcp(Unsolvable.A, [-1, 1]),
            Problem.Lcp(Unsolvable.A, [-1, 1 - hair]),
            Problem.Lcp([[1, -1], [-1, 1 + hair]], [-1, -1]),
            Problem.Avi([[1, 1], [1, 1]], [1, 1], plane),
            Problem.Avi([[1, 1], [1, 1]], [1, 1 + hair], plane),
            Problem.Avi([[0, 1], [-1, 0]], [-hair, 0], HalfPlane),
        ];
        Assert.All(fragile, problem => Assert.True(IsFragile(problem), problem.ToString()));
        Assert.All([Solvable, Unsolvable, Paper, Problem.Lp([0], line.WithBounds([1], [Q("0.99")]))], problem =>
            Assert.False(IsFragile(problem), problem.ToString()));
        Assert.False(Grade(fragile[0], 7).IsFragile);

        static bool IsFragile(Problem problem) =>
            Judge.Grade(problem, SolverReply.Failed()).IsFragile || Judge.Grade(problem, SolverReply.Solved([double.NaN])).IsFragile;
    }

    [Fact]
    public void What_counts_as_a_fault_can_be_set()
    {
        Verdict[] faults =
        [
            Verdict.GaveUp,
            Verdict.WrongSolution,
            Verdict.MissedNoSolution,
            Verdict.FalseNoSolution,
            Verdict.Crashed,
            Verdict.TimedOut,
        ];
        Assert.Equal(faults, Enum.GetValues<Verdict>().Where(new JudgeOptions().IsFault));
        Assert.Equal(
            [Verdict.Inaccurate, .. faults[1..]],
            Enum.GetValues<Verdict>().Where(new JudgeOptions { Strict = true, Allowed = [Verdict.GaveUp] }.IsFault));
        Assert.All(
            [0, 1],
            tolerance => Assert.Contains(
                "between 0 and 1", Assert.Throws<ArgumentOutOfRangeException>(() => new JudgeOptions { Tolerance = tolerance }).Message));
    }

    private static Grade Grade(Problem problem, params double[] z) => Judge.Grade(problem, SolverReply.Solved(z));

    private static void AssertRoundedAgrees(Problem problem)
    {
        var reply = Solver.Solve(problem.ToBinary64()) is Solved solved ? SolverReply.Solved(solved.Z.ToDoubles()) : SolverReply.NoSolution();
        Assert.Equal(Verdict.Agrees, Judge.Grade(problem, reply, new() { Tolerance = Q("1e-15") }).Verdict);
    }
}
