using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Diagnosing;
using Lineal.Exact.Fast;

namespace Lineal.Exact.Tests;

/// <summary>Dense problems in full doubles, which are semidefinite or dependent as they were meant, and are not so as they stand.</summary>
public class RoundedProblemTests
{
    private const int N = 24;

    [Property(MaxTest = 8)]
    public Property Least_squares_is_decided_or_has_a_nearby_solution_that_fits_as_well_as_any() => ForChance(random =>
    {
        var rows = Polyhedron.Orthant(N).AndAtLeast(random.Doubles(2, N), [0, 0]);
        Assert.All([Polyhedron.Orthant(N), rows], C =>
        {
            var (problem, least) = LeastSquares(random, C);
            var answer = NearlyMonotone.WithoutSearching(problem);
            Assert.Empty(CertificateChecker.Check(problem, answer));
            Assert.IsNotType<OutOfTime>(answer);
            Assert.True(answer.Nearby is null || Convexity.Recheck(answer.Nearby.ProblemNear(problem).A) == true);
            Assert.InRange(ExactNumber.ToDouble(Assert.IsType<Solved>(answer.Nearby?.Answer ?? answer).Objective!.Value - least), -1e-6, 1e-6);
        });
    });

    [Property(MaxTest = 8)]
    public Property On_a_bounded_set_descent_alone_finds_an_exact_solution() => ForChance(random =>
    {
        var ones = RationalVector.Build(N, _ => 1);
        Polyhedron[] sets =
        [
            Polyhedron.Space(N).WithBounds([.. -ones], [.. ones]),
            Polyhedron.Orthant(N).AndEqualTo([ones], [1]),
            Polyhedron.Orthant(N).AndAtLeast(random.Doubles(3, N).Above([-ones]), [0, 0, 0, -9]),
        ];
        Assert.All(sets, C =>
        {
            var problem = LeastSquares(random, C).Problem;
            Assert.IsType<Solved>(Solver.FirstAccepted(problem, Descent<Float104>.Guesses(problem, new())));
        });
    });

    [Fact]
    public void The_status_stays_undecided_and_the_witness_is_short()
    {
        var problem = LeastSquares(new(1), Polyhedron.Orthant(N)).Problem;
        var answer = Assert.IsType<OutsideClass>(Solver.Solve(problem));
        Assert.True(Assert.IsType<Solved>(answer.Nearby?.Answer).Convex);
        Assert.Empty(CertificateChecker.Check(problem, answer));
        Assert.All(answer.Witness.ToStrings(), entry => Assert.InRange(entry.Length, 1, 20));
    }

    [Fact]
    public void A_matrix_that_is_indefinite_by_more_than_rounding_has_no_nearby_answer_and_no_gap()
    {
        var gram = new Random(1).RoundedGram(4, N);
        var lowered = gram - RationalMatrix.Diagonal(RationalVector.Build(N, j => Q("0x1p-39") * gram[j, j]));
        Assert.Equal([true, false, false], new[] { gram, lowered, Regularisation.Of(gram) }.Select(NearlyMonotone.Holds));
        var solved = Assert.IsType<Solved>(Solver.Solve(Problem.Qp(lowered, RationalVector.Build(N, _ => 1), Polyhedron.Orthant(N))));
        Assert.Equal((false, null), (solved.Convex, solved.ConvexUpToRounding));
    }

    /// <summary>The origin is stationary, and the objective falls along (1, 1), by 2⁻⁴¹ at that point of each set.</summary>
    [Fact]
    public void The_gap_covers_a_point_that_is_better()
    {
        var off = -1 - Q("0x1p-41");
        var plane = Polyhedron.Space(2);
        (Polyhedron Set, int Cuts)[] sets =
        [
            (plane.WithBounds([0, 0], [1, 1]), 0),
            (Polyhedron.Orthant(2).AndAtLeast([[-1, -1]], [-2]), 0),
            (Polyhedron.Orthant(2).AndAtLeast([[-2, 1], [1, -2]], [-1, -1]), 1),
            (plane.WithBounds(null, [1, 1]).AndAtLeast([[2, -1], [-1, 2]], [0, 0]), 1),
            (plane.AndAtLeast([[2, -1], [-1, 2], [-1, -1]], [0, 0, -2]), 3),
        ];
        Assert.All(sets, each =>
        {
            var problem = Problem.Qp([[1, off], [off, 1]], [0, 0], each.Set);
            var claim = OptimalityGap.Add(new(Regularisation.DiagonalFor(problem.A)), each.Set)!;
            Assert.Empty(CertificateChecker.Check(problem, new Solved([0, 0], Multipliers.OfRows([], [])) { ConvexUpToRounding = claim }));
            Assert.True(-problem.Objective([1, 1]) <= claim.Gap && claim.Gap < Q("1e-11"));
            Assert.Equal((each.Cuts, claim), (claim.Cuts.Count, Assert.IsType<Solved>(Solver.Solve(problem)).ConvexUpToRounding));
        });
        Assert.All([Polyhedron.Orthant(2), plane.AndAtLeast([[1, 1]], [0])], C => Assert.Null(OptimalityGap.Add(new([1, 1]), C)));
    }

    [Fact]
    public void A_portfolio_is_shown_to_be_unique_without_a_search()
    {
        var (random, ones) = (new Random(1), RationalVector.Build(40, _ => 1));
        var market = RationalMatrix.Build(40, 40, (_, _) => 1);
        var problem = Problem.Qp((random.RoundedGram(10, 40) + market).Rounded(), random.Doubles(1, 40).Row(0), Polyhedron.Orthant(40).AndEqualTo([ones], [1]));
        var diagnosis = Diagnoser.Diagnose(problem);
        Assert.True(diagnosis is { Answer: Solved { Convex: false, ConvexUpToRounding.Gap: not null }, IsUnique: true, Unsettled: [] });
    }

    /// <summary>On [0, 1], the map u − z has the solution 0, and another one if u ≤ 1.</summary>
    [Theory]
    [InlineData("1", false)]
    [InlineData("1.01", true)]
    public void Quadratic_growth_is_measured_across_the_whole_set(string u, bool isUnique)
    {
        var solved = new Solved([0], new([], [], [Q(u)], []));
        RationalMatrix A = [[-1, 0], [0, 9]];
        var padded = new Solved([0, 0], new([], [], [Q(u), 0], []));
        Assert.Equal(isUnique, QuadraticGrowth.ProvesUnique(Problem.Avi(A, [-Q(u), 0], Polyhedron.Space(2).WithBounds([0, null], [1, null])), padded));
        Assert.False(QuadraticGrowth.ProvesUnique(Problem.Lcp([[-1]], [Q(u)]), solved));
    }

    [Property(MaxTest = 8)]
    public Property Equalities_that_are_dependent_up_to_rounding_are_named_and_need_only_doubles() => ForChance(random =>
    {
        var H = random.Doubles(5, N);
        var all = H.Above((random.Doubles(2, 5) * H).Rounded());
        var C = Polyhedron.Space(N).AndEqualTo(all, (all * random.Doubles(1, N).Row(0)).Rounded());
        var problem = Problem.Qp(RationalMatrix.Identity(N), random.Doubles(1, N).Row(0), C);
        Assert.True(CertificateChecker.Accepts(problem, FastEngine.Tailored(problem, new()).First()));
        Assert.Equal(2, Diagnoser.Diagnose(problem).NearlyDependent!.Count);

        // Rows that are exactly dependent, or apart by more than rounding, or small only by their units, are not named.
        RationalMatrix[] others = [H.Above([H.Row(0) + H.Row(1)]), H.Above([H.Row(0) + (Q("1e-9") * problem.a)]), [[1, Q("1e-20")], [1, 0]]];
        Assert.All(others, M => Assert.Null(NearDependence.Of(M)));
    });

    [Fact]
    public void A_dense_set_that_is_empty_has_a_short_proof()
    {
        var (random, limit) = (new Random(1), RationalVector.Build(90, _ => 10));
        var B = random.Doubles(90, 90);
        var (b, w) = ((B * random.Doubles(1, 90).Row(0)).Rounded(), RationalVector.Build(90, i => i % 2 == 0 ? Q("0.3") : 0));
        var C = Polyhedron.Space(90).AndAtLeast(B.Above([(-(B.Transposed * w)).Rounded()]), b.Above([1 - w.Dot(b)])).WithBounds([.. -limit], [.. limit]);
        var proof = Assert.IsType<NoSolution>(SimplexMethod.Refutations(C, new()).First());
        Assert.Empty(CertificateChecker.Check(Problem.Lp(limit, C), proof));
        Assert.All(proof.Multipliers.B.ToStrings(), weight => Assert.InRange(weight.Length, 1, 30));
        Assert.Empty(SimplexMethod.Refutations(Polyhedron.Space(90).AndAtLeast(B, b), new()));
    }

    /// <summary>Rows of these lengths take each way of updating the residual, and the ends of its range.</summary>
    [Property(MaxTest = 3)]
    public Property Lifting_is_exact_for_entries_of_every_length() => ForChance(random => Assert.All([53, 56, 60, 70, 100, 104, 107, 110, 112], bits =>
    {
        var M = RationalMatrix.Build(8, 8, (i, _) => random.Integer(bits) * (i < 4 ? 1 : (2 * random.Next(2)) - 1));
        var side = RationalVector.Build(8, _ => random.Integer(bits));
        Assert.Equal(side, M * PAdicSolver.For(M)!.Solve(side));
    }));

    /// <summary>Minimise ‖Gz − Gz₀‖²/2 but for its constant, with z₀ in C. As it was meant, the minimum is that at z₀.</summary>
    private static (Problem Problem, Rational Least) LeastSquares(Random random, Polyhedron C)
    {
        var G = random.Doubles(N / 4, N);
        var nearest = (Solved)Solver.Solve(Problem.Qp(RationalMatrix.Identity(N), random.Doubles(1, N).Row(0), C));
        var y = G * nearest.Z;
        return (Problem.Qp((G.Transposed * G).Rounded(), (-(G.Transposed * y)).Rounded(), C), -y.Dot(y) / 2);
    }
}
