using Lineal.Exact.Certificates;

namespace Lineal.Exact.Tests;

public class PieceCertificateCheckerTests
{
    /// <summary>Its solutions are z = (t, 0) for every t ≥ 0, with w = (0, 1).</summary>
    private static readonly Problem Ray = Problem.Lcp([[0, 0], [0, 0]], [0, 1]);

    private static readonly Solved Inside = new([2, 0], new([], [], [0, 1], []));

    [Fact]
    public void Conditions_that_settle_every_pair_and_hold_at_z_describe_a_piece() =>
        Assert.Null(PieceChecker.Flaw(Ray, Inside, [Lower(0, isTight: false), Lower(1, isTight: true)]));

    [Fact]
    public void A_pair_may_not_be_left_open() =>
        Assert.StartsWith("neither the slack nor the multiplier of", PieceChecker.Flaw(Ray, Inside, [Lower(0, isTight: false)]));

    [Theory]
    [InlineData(true, "the slack of")]
    [InlineData(false, "the multiplier of")]
    public void The_solution_must_meet_each_condition(bool isTight, string flaw) =>
        Assert.StartsWith(flaw, PieceChecker.Flaw(Ray, Inside, [Lower(0, isTight), Lower(1, isTight)]));

    [Fact]
    public void A_condition_must_name_an_inequality_of_the_problem() =>
        Assert.StartsWith("the problem has no inequality", PieceChecker.Flaw(Ray, Inside, [new(new(InequalityKind.Upper, 0), IsTight: false)]));

    private static Assumption Lower(int j, bool isTight) => new(new(InequalityKind.Lower, j), isTight);
}
