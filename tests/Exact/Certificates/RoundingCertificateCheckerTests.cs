using Lineal.Exact.Certificates;

namespace Lineal.Exact.Tests;

/// <summary>Each test starts from a nearby answer or a gap that holds, and forges one part of it.</summary>
public class RoundingCertificateCheckerTests
{
    private static readonly Rational Unit = Q("0x1p-40");
    private static readonly Multipliers None = new([], [], [], []);

    // Along (1, 1) the curvature is just below zero.
    private static readonly RationalMatrix Spring = [[4, -4 - Unit], [-4 - Unit, 4]];
    private static readonly Problem Given = Problem.Lcp(Spring, [-4 - (4 * Unit), 4 + Unit]);
    private static readonly NearbyAnswer Nearby = new([4 * Unit, 4 * Unit], new Solved([1, 0], None));
    private static readonly OutsideClass Undecided = new([1, 1]) { Nearby = Nearby };

    [Fact]
    public void A_nearby_answer_holds_beside_a_witness_or_alone()
    {
        Assert.Empty(CertificateChecker.Check(Given, Undecided));
        Assert.Empty(CertificateChecker.Check(Given, new OutOfTime { Nearby = Nearby }));
        Breaks(Condition.Witness, "dᵀAd is positive", Given, Undecided with { Witness = [1, 0] });
    }

    [Theory]
    [InlineData("0x1.0000001p-38")]
    [InlineData("-0x1p-90")]
    public void The_change_must_be_within_rounding(string second) => Breaks(
        Condition.Rounding,
        "what is added to diagonal entry 1 is not between 0 and 2⁻⁴⁰ of it",
        Given,
        Undecided with { Nearby = Nearby with { Diagonal = [4 * Unit, Q(second)] } });

    [Fact]
    public void The_nearby_answer_must_be_that_of_the_changed_problem() => Breaks(
        Condition.Stationarity,
        "in the nearby answer, Az − a ≠ Bᵀu + Hᵀt in entry 0",
        Given,
        new OutOfTime { Nearby = Nearby with { Diagonal = [3 * Unit, 4 * Unit] } });

    [Fact]
    public void A_nearby_answer_decides_its_problem_and_stands_only_where_the_given_one_is_open()
    {
        var (qp, solved) = (Problem.Qp(Spring, -Given.a, Given.C), (Solved)Nearby.Answer);
        const string Denies = "its nearby answer denies that the nearby problem is convex";
        Breaks(Condition.Shape, "it has a nearby answer, though it decides the problem itself", Given, solved with { Nearby = Nearby });
        Breaks(Condition.Shape, "its nearby answer decides nothing", Given, With(new OutOfTime { Nearby = Nearby }));
        Breaks(Condition.Shape, Denies, qp, With(solved with { Convex = false }));
        Breaks(Condition.Shape, Denies, qp, With(solved with { ConvexUpToRounding = new([0, 0]) }));
        Breaks(Condition.Shape, "nearby.change.diagonal has 1 entries where 2 are needed", Given, Undecided with { Nearby = Nearby with { Diagonal = [0] } });
        Breaks(Condition.Shape, "it has a nearby answer, and a friction problem is never monotone", Block(1, 1, 1), new OutOfTime { Nearby = Nearby });
        Assert.Empty(CertificateChecker.Check(qp, With(solved with { Convex = true })));

        static Answer With(Answer answer) => Undecided with { Nearby = Nearby with { Answer = answer } };
    }

    /// <summary>The widths are 3 and 5, however the set is written. The gap is (1·9 + 2·25)/2 units.</summary>
    [Fact]
    public void The_gap_is_half_the_weighted_squares_of_the_widths()
    {
        var plane = Polyhedron.Space(2);
        Polyhedron[] sets =
        [
            plane.WithBounds([-1, -2], [2, 3]),
            plane.AndAtLeast([[2, 0], [-2, 0], [0, 1], [0, -1]], [-2, -4, -2, -3]),
            plane.WithBounds([-1, -9], [9, 3]).AndAtLeast([[-1, 0], [0, 1], [1, 0], [0, -1]], [-2, -2, -7, -7]),
            plane.WithBounds([-1, -2], null).AndAtLeast([[-5, -3]], [-4]),
            plane.WithBounds([-3, null], [0, null]).AndEqualTo([[5, -3]], [0]),

            // The first rows bound z₁ only once the last have bounded z₀.
            plane.AndAtLeast([[-5, 3], [5, -3], [1, 0], [-1, 0]], [0, 0, -3, 0]),
        ];
        Assert.All(sets, C =>
        {
            Assert.Empty(CertificateChecker.Check(At(C), Stating(Q("59/2") * Unit)));
            Breaks(Condition.Gap, "the stated gap is below Σδⱼ(upperⱼ − lowerⱼ)²/2", At(C), Stating((Q("59/2") * Unit) - Q("1e-60")));
        });
    }

    [Fact]
    public void An_equality_bounds_a_variable_from_both_sides()
    {
        var box = new ImpliedBounds(Polyhedron.Space(2).WithBounds([0, null], [1, null]).AndEqualTo([[1, 1]], [5]), cuts: []);
        Assert.Equal<(Rational?, Rational?)>((4, 5), (box.Lower[1], box.Upper[1]));
    }

    [Fact]
    public void Bounds_are_rounded_outwards()
    {
        var box = new ImpliedBounds(Polyhedron.Space(2).AndAtLeast([[3, 0], [-3, 0], [0, 3], [0, -3]], [1, -2, -2, 1]), cuts: []);
        Rational?[] excess = [Q("1/3") - box.Lower[0], box.Upper[0] - Q("2/3"), Q("-2/3") - box.Lower[1], box.Upper[1] - Q("-1/3")];
        Assert.All(excess, each => Assert.True(each > 0 && each < Q("0x1p-62")));
        Assert.True(box.Maximum(RationalVector.Create([3, -3]).ToSparse()) - 4 < Q("0x1p-59"));
        Assert.Null(new ImpliedBounds(Polyhedron.Orthant(2), cuts: []).Maximum(RationalVector.Create([1, -1]).ToSparse()));
    }

    [Fact]
    public void A_gap_needs_bounds_on_each_variable_that_is_changed_and_cuts_may_give_them()
    {
        // No row of this diamond bounds anything by itself. Two of them add up to each side of the square around it.
        var diamond = At(Polyhedron.Space(2).AndAtLeast([[1, 1], [1, -1], [-1, 1], [-1, -1]], [-1, -1, -1, -1]));
        Multipliers[] cuts = [Cut(1, 1, 0, 0), Cut(0, 0, 1, 1)];
        const string Unbounded = "a gap is stated, yet the rows and the cuts leave a variable unbounded";
        Assert.Empty(CertificateChecker.Check(diamond, Stating(gap: null)));
        Assert.Empty(CertificateChecker.Check(diamond, Stating(18 * Unit, cuts)));
        Breaks(Condition.Gap, Unbounded, diamond, Stating(1));
        Breaks(Condition.Gap, Unbounded, At(Polyhedron.Orthant(2)), Stating(1));
        Breaks(Condition.Gap, "in a cut, the multiplier of B[0] is negative", diamond, Stating(1, [.. cuts, Cut(-1, -1, 0, 0)]));
        Breaks(Condition.Shape, "multipliers.B has 1 entries where 4 are needed", diamond, Stating(1, Cut(1)));

        var strip = At(Polyhedron.Space(2).WithBounds([0, null], [1, null]));
        Assert.Empty(CertificateChecker.Check(strip, Claiming(new([Unit, 0]) { Gap = Unit / 2 })));

        static Multipliers Cut(params Rational[] u) => Multipliers.OfRows([.. u], []);
    }

    [Fact]
    public void Only_a_QP_is_convex_up_to_rounding_and_only_within_rounding()
    {
        var plane = Polyhedron.Space(2);
        Breaks(Condition.Rounding, "what is added to diagonal entry 0 is not between 0 and 2⁻⁴⁰ of it", At(plane), Claiming(new([1, 0])));
        Breaks(Condition.Shape, "convexUpToRounding.change.diagonal has 1 entries where 2 are needed", At(plane), Claiming(new([0])));
        Breaks(Condition.Shape, "it speaks of an objective or of convexity, and the problem is no QP", Problem.Avi(Spring, [0, 0], plane), Stating(null));
    }

    private static Problem At(Polyhedron C) => Problem.Qp(Spring, [0, 0], C);

    private static Solved Claiming(ConvexUpToRounding claim) => new([0, 0], None) { ConvexUpToRounding = claim };

    private static Solved Stating(Rational? gap, params Multipliers[] cuts) => Claiming(new([Unit, 2 * Unit]) { Gap = gap, Cuts = cuts });

    private static void Breaks(Condition condition, string message, Problem problem, Answer answer) =>
        Assert.Equal([new Violation(condition, message)], CertificateChecker.Check(problem, answer));
}
