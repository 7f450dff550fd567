namespace Lineal.Formats.Tests;

public class SiconosFrictionTests
{
    private const string InSpace = "3\n1\n0 3 3 3 3\n1 0 0  0 2 0  4 0 3\n-1 2 3\n0.25\n";
    private const string Identity = "0 3 3 3 3  1 0 0  0 1 0  0 0 1\n";

    private static readonly ReadOptions AsBoxes = new() { Friction = ConeApproximation.Box };

    [Theory]
    [InlineData("2 2  0 4 4 4 4  1 0 0 0  5 2 0 0  0 0 3 0  0 0 0 4   -1 0 -2 7  0.5 0.5")]
    [InlineData("2 2  1 4 4  2  2 2  2 4  2 4  3 2  0 1 2  0 1  0 1 0 5 2  1 3 0 0 4   -1 0 -2 7  0.5 0.5 1")]
    [InlineData("2 2  2 4 4 1\na banner\ntriplet: nnz: 5\n0 0 : 1\n0 1 : 5\n1 1 : 2\n2 2 : 3\n3 3 : 4\n-1 0 -2 7  0.5 0.5\nSome words")]
    public void Every_storage_gives_the_same_cones(string text) =>
        Assert.Equal(Planar([[1, 5, 0, 0], [0, 2, 0, 0], [0, 0, 3, 0], [0, 0, 0, 4]], [1, 0, 2, -7], Q("1/2")), ProblemReader.Parse(text).Problem);

    [Fact]
    public void A_round_cone_is_read_only_as_a_box_and_only_on_request()
    {
        Refusal.Is("line 1", "--friction box", () => ProblemReader.Parse(InSpace));
        var (file, μ) = (ProblemReader.Parse(InSpace, AsBoxes), Q("1/4"));
        Assert.Equal(Problem.Friction([[1, 0, 4], [0, 2, 0], [0, 0, 3]], [1, -2, -3], [0, -μ, -μ], [null, μ, μ], [-1, 0, 0]), file.Problem);
        Assert.Contains("boxes in place of the round cones", file.ReadAs);
    }

    [Theory]
    [InlineData("3 1\n" + Identity + Identity + "1 2 3  0 0 0  0.5")]
    [InlineData("3 1\n0 2 2 2 2  1 0 0 1\n0 2 3 2 3  1 0 0 1 0 0\n1 2  0 0 0  0.5")]
    public void The_global_form_is_refused_by_name(string text) =>
        Assert.All([AsBoxes, new()], options => Refusal.Is("line 2", "global form (GFC)", () => ProblemReader.Parse(text, options)));

    [Fact]
    public void A_vector_that_starts_like_a_matrix_is_a_vector() =>
        Assert.Equal([0, -3, -3], ProblemReader.Parse("3 1\n" + Identity + "0 3 3  1  1", AsBoxes).Problem.a);

    [Theory]
    [InlineData("2 1  0 2 2 2 2  1 0 0 1  -4 3", "ends where a friction coefficient should be")]
    [InlineData("2 1  0 2 2 2 2  1 0 0 1  -4 3  -0.5", "must not be negative")]
    [InlineData("2 1  0 2 2 2 2  1 0 0 1  -4 3  0.5 0.5", "more numbers follow")]
    [InlineData("2 3  0 2 2 2 2  1 0 0 1  -4 3  0.5", "needs one of 6 × 6")]
    public void A_damaged_file_is_refused(string text, string cause) => Refusal.Is("line 1", cause, () => ProblemReader.Parse(text));
}
