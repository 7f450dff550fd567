using Lineal.Exact.Certificates;
using Lineal.Exact.Diagnosing;

namespace Lineal.Exact.Tests;

/// <summary>Examples of each part of a diagnosis. The laws hold them against Z3 on every family.</summary>
public class DiagnoserTests
{
    private static readonly Polyhedron Line = Polyhedron.Space(1);
    private static readonly Polyhedron Plane = Polyhedron.Space(2);

    [Fact]
    public void A_conflict_has_no_member_to_spare_and_the_answer_weighs_it()
    {
        var C = Plane.AndAtLeast([[-1, -1], [1, -1], [-1, 0]], [-2, -9, -50]).WithBounds([1, 3], [null, 70]);
        var diagnosis = Of(C);
        Assert.Equal([Row(0), new(ConstraintList.Lower, 0), new(ConstraintList.Lower, 1)], diagnosis.Conflict);
        Assert.Equal(new NoSolution([0, 0], new([1, 0, 0], [], [1, 1], [0, 0]), Point: null), diagnosis.Answer);
        Assert.Equal(new(Q("2/3"), [Q("1/3"), Q("7/3")], IsRounding: false), diagnosis.Relaxation);
        Assert.Empty(diagnosis.Unsettled);
    }

    [Fact]
    public void A_step_that_gives_up_is_unsettled_with_a_limit_or_without()
    {
        Assert.Null(Deadline.After(null).Run<Answer>(() => throw new AbandonedException()));
        Assert.Null(Deadline.After(TimeSpan.FromDays(1)).Run<Answer>(() => throw new AbandonedException()));
    }

    [Fact]
    public void Weights_on_two_conflicts_at_once_are_cut_down_to_one()
    {
        var C = Plane.AndAtLeast([[1, 0], [-1, 0]], [1, 0]).AndEqualTo([[0, 1], [0, 2]], [0, 1]);
        var set = new EmptySet(Problem.Lp([0, 0], C));
        var weights = set.Irreducible(new([1, 1], [-2, 1], [], []));
        Assert.Equal(2, set.Members(weights).Count);
        Assert.IsType<NoSolution>(set.AnswerOf(weights));
    }

    [Fact]
    public void Equalities_and_bounds_give_way_on_both_sides()
    {
        Assert.Equal(2, Of(Line.AndEqualTo([[1], [1]], [1, 5])).Relaxation!.Amount);
        Assert.Equal(new(3, [4], IsRounding: false), Of(Line.WithBounds([7], [1])).Relaxation);
        Assert.Equal(new(1, [-1], IsRounding: false), Of(Line.AndEqualTo([[1]], [0]).WithBounds(null, [-2])).Relaxation);
    }

    [Fact]
    public void Rounding_is_told_from_a_small_conflict_and_hides_no_real_one()
    {
        Assert.True(Of(Line.AndAtLeast([[0], [1]], [Q("7e-18"), 1])).Relaxation!.IsRounding);
        Assert.False(Of(Line.WithBounds([Q("1e-15")], [0])).Relaxation!.IsRounding);
        Assert.False(Of(Plane.WithBounds([Q("1e15") + 1, Q("0.1")], [Q("1e15"), 0])).Relaxation!.IsRounding);

        var both = Of(Plane.AndAtLeast([[0, 0], [0, 1], [0, -1]], [Q("7e-18"), 1, 0]));
        Assert.Equal([Row(1), Row(2)], both.Conflict);
    }

    [Fact]
    public void An_empty_set_is_found_behind_any_matrix() =>
        Assert.Equal(2, Diagnoser.Diagnose(Problem.Avi([[0, 0], [1, 1]], [1, 1], Plane.AndAtLeast([[0, 0]], [2]))).Relaxation!.Amount);

    [Fact]
    public void A_direction_is_made_sparse()
    {
        var problem = Problem.Lp([-1, -1, -1], Polyhedron.Orthant(3).AndAtLeast([[1, -1, 0]], [0]));
        var sparse = Rays.Sparser(problem, new([2, 1, 1], new([], [], [], []), [0, 0, 0]), Deadline.After(null));
        Assert.Single(sparse.Direction, entry => !entry.IsZero);
        Assert.True(CertificateChecker.Accepts(problem, sparse));
        Assert.True(Diagnoser.Diagnose(problem).Ray is { Slope.Sign: -1, Curvature.IsZero: true });
    }

    [Property]
    public Property A_ray_stays_in_the_set_and_a_QP_falls_along_it() => ForProblems(AnyFamily with { Kind = ProblemKind.Qp, Size = 3 }, problem =>
    {
        if (Diagnoser.Diagnose(problem).Ray is var (start, d, slope, curvature))
        {
            Assert.True(problem.C.Contains(start) && problem.C.RecessionCone().Contains(d) && slope < 0 && curvature <= 0);
            Assert.Equal(problem.Objective(start + (2 * d)) - problem.Objective(start), ((2 * slope) + (2 * curvature)).CanonicalForm);
        }
    });

    [Fact]
    public void The_solutions_of_a_monotone_problem_have_ranges()
    {
        var diagnosis = Diagnoser.Diagnose(Problem.Lp([1, 1, 1, 0], Polyhedron.Orthant(4).AndAtLeast([[1, 2, 0, 0], [1, 1, 0, 0]], [5, 4])));
        Assert.Equal([new(0, 0, 3), new(1, 1, 4), new(3, 0, null)], diagnosis.Ranges!);
        Assert.Equal([0, 1, 3], diagnosis.Movable);
        Assert.True(diagnosis is { IsUnique: false, Other: { Convex: true } other, Answer: Solved solved } && other.Z != solved.Z && other.Objective == 4);
    }

    [Fact]
    public void Many_multipliers_do_not_make_many_solutions()
    {
        var diagnosis = Diagnoser.Diagnose(Problem.Avi([[0, 1], [-1, 0]], [-1, -1], Plane.AndAtLeast([[1, 0], [2, 0], [0, 1]], [0, 0, 0]).WithBounds(null, [Q("1/2"), null])));
        Assert.True(diagnosis is { IsUnique: true, Other: null, Ranges: [], Regularity.Degenerate: [] });
        Assert.Equal([Row(0), Row(1)], diagnosis.Regularity.Dependent);
    }

    [Fact]
    public void Outside_the_class_the_cases_are_searched()
    {
        Assert.True(Diagnoser.Diagnose(Problem.Lcp([[-1]], [1])) is { IsUnique: false, Other.Z: [var z], Ranges: null, Unsettled: [] } && z == 1);
        Assert.True(Diagnoser.Diagnose(Problem.Lcp([[1, 3], [0, 1]], [-1, -1])).IsUnique);
        Assert.True(Diagnoser.Diagnose(Block(4, 3, Q("1/2"))).IsUnique);
    }

    [Fact]
    public void A_problem_too_large_to_search_leaves_uniqueness_open_unless_another_solution_is_next_door()
    {
        Assert.True(Large(lastRow: 1) is { IsUnique: null, Unsettled: [Question.Uniqueness] });
        Assert.False(Large(lastRow: 0).IsUnique);

        static Diagnosis Large(int lastRow) => Diagnoser.Diagnose(Problem.Lcp(
            RationalMatrix.Diagonal(RationalVector.Build(160, j => j == 0 ? -1 : j < 159 ? 1 : lastRow)), RationalVector.Build(160, j => j < 159 ? 1 : lastRow)));
    }

    [Fact]
    public void Degenerate_dependent_and_singular_are_told_apart()
    {
        Assert.True(Diagnoser.Diagnose(Problem.Lcp([[1, 0], [0, 1]], [-1, 0])).Regularity is ([(ConstraintList.Lower, 1)], [], []));
        Assert.True(Diagnoser.Diagnose(Problem.Avi([[1, 1], [1, 1]], [1, 1], Plane)).Regularity is ([], [], [0, 1]));
        Assert.True(Diagnoser.Diagnose(Problem.Lp([0], Line.WithBounds([2], [2]))).Regularity is ([], [], []));
        Assert.True(Diagnoser.Diagnose(Problem.Lp([1, 0], Polyhedron.Orthant(2).AndAtLeast([[1, 0]], [0]))).Regularity is ([(ConstraintList.Lower, 1)], [_, _], []));
    }

    [Fact]
    public void The_other_reading_is_given_only_where_its_status_differs()
    {
        var typed = Problem.Lp([0], Line.AndEqualTo([[1], [3]], [Q("0.1"), Q("0.3")]));
        Assert.True(Diagnoser.Diagnose(typed) is { Answer: Solved, OtherReading: NoSolution });
        Assert.True(Diagnoser.Diagnose(typed.ToBinary64(), new() { OtherReading = typed }) is { Relaxation.IsRounding: true, OtherReading: Solved });
        Assert.Null(Diagnoser.Diagnose(Problem.Lcp([[Q("0.1")]], [-1])).OtherReading);
        Assert.Empty(Diagnoser.Diagnose(Problem.Lcp([[Q("1e400")]], [-1])).Unsettled);
    }

    [Fact]
    public void Out_of_time_it_keeps_what_it_has_and_names_the_rest()
    {
        var (empty, flat) = (Problem.Lp([0], Line.WithBounds([1], [0])), Problem.Lp([0], Line));
        Assert.True(Diagnoser.Diagnose(flat, new() { TimeLimit = TimeSpan.Zero }) is { Answer: OutOfTime, Unsettled: [Question.Status] });
        Assert.True(Late(empty) is { Answer: NoSolution, Conflict: null, Unsettled: [Question.Conflict, Question.Relaxation] });
        Assert.True(Late(flat) is { Answer: Solved, IsUnique: null, Unsettled: [Question.Regularity, Question.Uniqueness, Question.Ranges] });

        static Diagnosis Late(Problem problem) => Diagnoser.Of(problem, Solver.Solve(problem), problem, new(new() { TimeLimit = TimeSpan.Zero }, progress: null));
    }

    private static Diagnosis Of(Polyhedron C) => Diagnoser.Diagnose(Problem.Lp(RationalVector.Zero(C.Dimension), C));

    private static Constraint Row(int i) => new(ConstraintList.B, i);
}
