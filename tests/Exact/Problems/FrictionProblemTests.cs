using Lineal.Exact.Copositivity;
using Lineal.Exact.Pivoting;
using Lineal.Exact.Reductions;

namespace Lineal.Exact.Tests;

public class FrictionProblemTests
{
    private static readonly RationalMatrix Identity = RationalMatrix.Identity(4);

    // A joint, then a friction force, its normal force, and a second friction force whose bounds differ.
    private static readonly Problem Mixed = Problem.Friction(Identity, [1, 2, 3, 4], [null, -2, 0, -1], [null, 2, 9, 3], [-1, 2, -1, 2]);

    [Theory]
    [InlineData(4, "findex[1] is 4, which is out of range. It must be -1 or a row from 0 to 3")]
    [InlineData(-2, "findex[1] is -2, which is out of range")]
    [InlineData(1, "findex[1] is 1, which is that row itself")]
    [InlineData(3, "findex[1] is 3, which is a friction row too")]
    [InlineData(0, "findex[1] is 0, a row whose lower bound lets it be negative")]
    public void A_findex_must_name_a_normal_force(int normal, string message)
    {
        var error = Assert.Throws<FindexException>(() => Problem.Friction(Identity, Mixed.a, Mixed.C.Lower, Mixed.C.Upper, [-1, normal, -1, 2]));
        Assert.StartsWith(message, error.Message);
        Assert.Equal(1, error.Index);
    }

    [Theory]
    [InlineData(null, 1, "must be finite")]
    [InlineData(-1, null, "must be finite")]
    [InlineData(1, 2, "0 must lie between them")]
    [InlineData(-2, -1, "0 must lie between them")]
    public void A_friction_forces_bounds_are_coefficients(int? lower, int? upper, string message) => Assert.Contains(
        message, Assert.Throws<FindexException>(() => Problem.Friction([[1, 0], [0, 1]], [1, 1], [0, lower], [null, upper], [-1, 0])).Message);

    [Fact]
    public void A_findex_has_an_entry_for_each_row() => Assert.Throws<ArgumentException>(() => Problem.Friction([[1]], [1], null, null, []));

    [Fact]
    public void The_box_at_a_point_has_its_normal_forces_in_it()
    {
        Assert.Equal(Problem.Avi(Identity, Mixed.a, Mixed.C.WithBounds([null, -10, 0, -5], [null, 10, 9, 15])), Mixed.BoxAt([7, 7, 5, 7]));
        Assert.Equal(Mixed.C.WithBounds([null, 0, 0, 0], [null, 0, 9, 0]), Mixed.BoxAt([7, 7, -5, 7]).C);
        Assert.Same(Paper, Paper.BoxAt([1, 1]));
    }

    [Theory]
    [InlineData(1, 0, ContactState.Separating)]
    [InlineData(1, 5, ContactState.Separating)]
    [InlineData(0, 0, ContactState.Sticking)]
    [InlineData(0, -5, ContactState.Sliding)]
    public void A_contacts_state_follows_its_velocities(int normal, int slip, ContactState expected)
    {
        var contact = Assert.Single(Mixed.Contacts());
        Assert.Equal(2, contact.Normal);
        Assert.Equal([1, 3], contact.Friction);
        Assert.Equal(expected, contact.StateAt([9, 0, normal, slip]));
    }

    [Fact]
    public void Rows_are_kept_with_their_normal_forces()
    {
        Assert.Equal(Problem.Friction([[1, 0], [0, 1]], [3, 4], [0, -1], [9, 3], [-1, 0]), Mixed.KeepingRows([3, 2]));
        Assert.Contains("Row 2 is the normal force", Assert.Throws<ArgumentException>(() => Mixed.KeepingRows([3])).Message);
        Assert.Throws<ArgumentException>(() => Paper.KeepingRows([0]));
    }

    [Fact]
    public void The_findex_is_part_of_the_problem_and_survives_rounding()
    {
        var tenth = Block(1, 1, Q("0.1"));
        Assert.Equal(Block(1, 1, ExactNumber.FromDouble(0.1)), tenth.ToBinary64());
        Assert.NotEqual(tenth, Problem.Friction(tenth.A, tenth.a, tenth.C.Lower, tenth.C.Upper, [-1, -1]));
        Assert.EndsWith("findex = (-1, 0)", tenth.ToString());
    }

    [Fact]
    public void No_method_of_the_paper_takes_the_factors_for_bounds() => Assert.All(
        new Action[] { () => LinealityRemoval.Solve(Mixed), () => PivotalMethod.Solve(Mixed), () => Classifier.Classify(Mixed) },
        method => Assert.Contains("no fixed set", Assert.Throws<ArgumentException>(method).Message));
}
