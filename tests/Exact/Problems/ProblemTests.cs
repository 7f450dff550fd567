namespace Lineal.Exact.Tests;

public class ProblemTests
{
    private static readonly Polyhedron Set = Polyhedron.Space(2)
        .AndAtLeast([[1, 1]], [1])
        .AndEqualTo([[1, -1]], [0])
        .WithBounds([0, null], [null, 3]);

    [Fact]
    public void Each_form_is_the_inequality_that_it_stands_for()
    {
        var (lcp, qp) = (Problem.Lcp([[2]], [-1]), Problem.Qp([[2]], [-1], Polyhedron.Space(1), 5));
        Assert.Equal(("(1)", "(1)", Polyhedron.Orthant(1)), (lcp.a.ToString(), qp.a.ToString(), lcp.C));
        Assert.Equal(Q("11"), qp.Objective([3]));
    }

    [Fact]
    public void Sizes_must_agree_and_Q_must_be_symmetric()
    {
        Assert.Throws<ArgumentException>(() => Problem.Lcp([[1, 2]], [1]));
        Assert.Throws<ArgumentException>(() => Problem.Qp([[1, 2], [0, 1]], [1, 1], Set));
        Assert.Throws<ArgumentException>(() => Set.WithBounds([0], null));
    }

    [Fact]
    public void Bounds_become_rows_in_the_order_of_the_inequalities()
    {
        Assert.Equal("B[0] lower[0] upper[1]", string.Join(' ', Set.Inequalities));
        Assert.Equal("{ [1 1; 1 0; 0 -1] z ≥ (1, 0, -3), [1 -1] z = (0) }", Set.WithBoundsAsRows().ToString());
        Assert.Equal("{ [1 1] z ≥ (0), [1 -1] z = (0), (0, -∞) ≤ z ≤ (∞, 0) }", Set.RecessionCone().ToString());
    }

    [Theory]
    [InlineData(3, 3, true)]
    [InlineData(0, 0, false)]
    [InlineData(2, 1, false)]
    [InlineData(4, 4, false)]
    public void A_point_must_meet_every_constraint(int x, int y, bool inside) => Assert.Equal(inside, Set.Contains([x, y]));

    [Fact]
    public void A_floating_point_solver_sees_the_nearest_doubles()
    {
        var seen = Problem.Avi(
            [[Q("0.1")]],
            [Q("0.1")],
            Polyhedron.Space(1).AndAtLeast([[Q("0.1")]], [Q("0.1")]).AndEqualTo([[Q("0.1")]], [Q("0.1")]).WithBounds([Q("0.1")], [Q("0.1")])).ToBinary64();
        Assert.Equal(8, seen.Numbers().Count(value => value == ExactNumber.FromDouble(0.1)));
        Assert.Throws<OverflowException>(Problem.Lcp([[Q("1e400")]], [1]).ToBinary64);
    }
}
