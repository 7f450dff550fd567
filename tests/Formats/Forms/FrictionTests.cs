namespace Lineal.Formats.Tests;

public class FrictionTests
{
    private const string Own = """{"kind": "friction", "A": [[1, 0], [0, 1]], "b": [4, -3], "lower": [0, -0.5], "upper": [null, 0.5], "findex": [-1, 0]}""";

    private static readonly Problem Sliding = Block(4, 3, Q("1/2"));

    [Theory]
    [InlineData(Own)]
    [InlineData("""{"A": [[1, 0], [0, 1]], "b": [4, -3], "lo": [0, -0.5], "hi": [3.4e38, 0.5], "findex": [-1, 0], "nub": 0}""")]
    [InlineData("A = np.eye(2)\nb = np.array([4, -3])\nlo = [0, -0.5]\nhi = [np.inf, 0.5]\nfindex = [-1, 0]")]
    [InlineData("2 1  0 2 2 2 2  1 0 0 1  -4 3  0.5")]
    public void Every_notation_gives_the_same_problem(string text) => Assert.Equal(Sliding, ProblemReader.Parse(text).Problem);

    [Fact]
    public void Loose_files_need_the_kind_and_the_findex_together()
    {
        using var scratch = new Scratch();
        var files = new LooseFiles(ProblemKind.Friction, scratch.Write("A", "1 0\n0 1"), scratch.Write("b", "4 -3"))
        {
            Lower = scratch.Write("lo", "0 -0.5"),
            Upper = scratch.Write("hi", "inf 0.5"),
            Findex = scratch.Write("findex", "-1 0"),
        };
        Assert.Equal(Sliding, ProblemReader.ReadLoose(files).Problem);
        Refusal.Is(null, "Give --kind friction", () => ProblemReader.ReadLoose(files with { Kind = ProblemKind.Avi }));
        Refusal.Is(null, "needs --findex", () => ProblemReader.ReadLoose(files with { Findex = null }));
    }

    [Theory]
    [InlineData("[-1, 2]", "line 1, column 116", "findex[1] is 2, which is out of range")]
    [InlineData("[-1, 1]", "line 1, column 116", "that row itself")]
    [InlineData("[1, 0]", "line 1, column 112", "a friction row too")]
    [InlineData("[-1, 0.5]", "line 1, column 116", "findex[1] is 1/2, and must be -1 or a row from 0 to 1")]
    [InlineData("[-1, 1e30]", "line 1, column 116", "must be -1 or a row")]
    [InlineData("[-1]", "line 1, column 111", "findex has 1 entry, and b has 2")]
    public void A_bad_findex_is_refused_at_its_place(string findex, string place, string cause) =>
        Refusal.Is(place, cause, () => ProblemReader.Parse(Own.Replace("[-1, 0]", findex, StringComparison.Ordinal)));

    [Fact]
    public void A_friction_row_cannot_be_among_the_unbounded_ones() => Assert.Contains(
        "findex[0] makes row 0 a friction row, and nub says that it has no bounds",
        Assert.Throws<InputException>(() => ProblemReader.Parse("{A: [[1, 0], [0, 1]], b: [1, 1], lo: [-1, 0], hi: [1, inf], findex: [1, -1], nub: 1}")).Message);

    [Fact]
    public void Uneven_bounds_are_read_with_a_warning_since_engines_differ_on_them() => Assert.Contains(
        "ODE's Dantzig solver uses ±hi",
        Assert.Single(ProblemReader.Parse("""{"A": [[1, 0], [0, 1]], "b": [4, -3], "lo": [0, 0], "hi": [null, 0.5], "findex": [-1, 0]}""").Warnings));

    [Fact]
    public void One_triangle_of_A_is_pointed_out_and_mirrored_on_request()
    {
        const string Dump = """{"A": [[2, 0, 0], [1, 2, 0], [0, 1, 2]], "b": [1, 1, 1], "lo": [0, -1, -1], "hi": [inf, 1, 1], "findex": [-1, 0, 0]}""";
        Assert.Contains("--symmetrize lower", Assert.Single(ProblemReader.Parse(Dump).Warnings));
        Assert.Equal([[2, 1, 0], [1, 2, 1], [0, 1, 2]], ProblemReader.Parse(Dump, new() { Symmetrize = Symmetrization.Lower }).Problem.A);
    }

    [Property]
    public Property A_scene_reads_back_from_every_notation_that_holds_it() => ForProblems(AnyScene, problem =>
    {
        string[] texts =
        [
            ProblemWriter.ToJson(problem), ProblemWriter.ToForm(problem, ProblemForm.Ode),
            ProblemWriter.ToSource(problem, SourceLanguage.Python), ProblemWriter.ToSource(problem, SourceLanguage.Matlab),
            ProblemWriter.ToSource(problem, SourceLanguage.Julia),
        ];
        Assert.All(texts, text => Assert.Equal(problem, ProblemReader.Parse(text, new() { Numbers = NumberReading.Binary64 }).Problem));
    });

    [Fact]
    public void No_other_form_holds_friction()
    {
        Assert.All(Enum.GetValues<ProblemForm>().Except([ProblemForm.Ode]), form => Assert.Throws<NotSupportedException>(() => ProblemWriter.ToForm(Sliding, form)));
        Assert.Throws<NotSupportedException>(() => ProblemWriter.ToMps(new(Sliding)));
        Assert.Contains("std::vector<int> findex = {-1, 0};", ProblemWriter.ToSource(Sliding, SourceLanguage.Cpp));
    }
}
