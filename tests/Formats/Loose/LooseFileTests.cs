using System.Text;

namespace Lineal.Formats.Tests;

public sealed class LooseFileTests : IDisposable
{
    private const string Banner = "%%MatrixMarket matrix ";

    private readonly Scratch scratch = new();

    public static byte[] NumPy(string type, string order, string shape, IEnumerable<byte> data)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data];
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("1.5 -2\n0 4\n")]
    [InlineData("# from savetxt\n1.500000000000000000e+00 -2.0e+00\n0.0e+00 4.0e+00")]
    [InlineData("   1.5000000e+00  -2.0000000e+00\t\r\n   0.0000000e+00   4.0000000e+00\t\r\n")]
    [InlineData("\uFEFFThe matrix M,,\nx,y\n\n\"1.5\", −2,\n,,\n0,4,\n")]
    [InlineData("sep=;\r\n1,5;-2\r\n0;4\r\n")]
    [InlineData("1,5\t-2\n0\t4")]
    [InlineData("\"1,5\",-2\n0,4")]
    [InlineData("3/2,\t-2D0\n0,\t4")]
    [InlineData(Banner + "array real general\n% by columns\n2 2\n1.5\n0\n-2\n4")]
    [InlineData(Banner + "COORDINATE real General\n2 2 3\n2 2 4\n1 1 1.5\n1 2 -2\n")]
    public void Every_way_of_saving_gives_the_same_matrix(string text) => Assert.Equal("[3/2 -2; 0 4]", Matrix(text).ToString());

    [Theory]
    [InlineData(Banner + "array integer symmetric\n2 2\n1 2 3", "[1 2; 2 3]")]
    [InlineData(Banner + "array real skew-symmetric\n2 2\n5", "[0 -5; 5 0]")]
    [InlineData(Banner + "coordinate real symmetric\n2 2 1\n2 1 7", "[0 7; 7 0]")]
    [InlineData(Banner + "coordinate real skew-symmetric\n2 2 1\n2 1 7", "[0 -7; 7 0]")]
    public void A_triangle_is_mirrored(string text, string expected) => Assert.Equal(expected, Matrix(text).ToString());

    [Fact]
    public void NumPy_arrays_are_exact_in_every_order()
    {
        var doubles = new[] { 0.1, 2, 3, -4 }.SelectMany(BitConverter.GetBytes).ToArray();
        Assert.Equal(ExactNumber.FromDouble(0.1), Matrix(NumPy("<f8", "False", "(2, 2)", doubles))[0, 0]);
        Assert.Equal(3, Matrix(NumPy("<f8", "True", "(2, 2)", doubles))[0, 1]);
        Assert.Equal("[1 -2; 256 0]", Matrix(NumPy(">i2", "False", "(2, 2)", [0, 1, 0xff, 0xfe, 1, 0, 0, 0])).ToString());
        Assert.Equal(
            "[1/2 1/2; 1/2 1/2]",
            Matrix(NumPy("<f4", "False", "(2, 2)", Enumerable.Repeat(0.5f, 4).SelectMany(BitConverter.GetBytes))).ToString());
        Refusal.Is("entry (0, 0)", "NaN", () => Matrix(NumPy("<f8", "False", "(1,)", BitConverter.GetBytes(double.NaN))));
        Refusal.Is(null, "needs 32 bytes", () => Matrix(NumPy("<f8", "False", "(2, 2)", doubles[1..])));
        Refusal.Is(null, "past the limit", () => Matrix(NumPy("<f8", "False", "(1000000000, 2)", [])));
        Refusal.Is(null, "only .npy arrays", () => Matrix(NumPy("|O", "False", "(2, 2)", [])));
    }

    [Theory]
    [InlineData("1 2\n3", "line 2", "this row has 1 cell")]
    [InlineData("nan 2\n3 4", "line 1, column 1", "not a number")]
    [InlineData("1 2\n3 inf", "line 2, column 3", "only a bound")]
    [InlineData("1,2\n,4", "line 2, column 1", "empty")]
    [InlineData("1.234;2\n3;4", "line 1", "group of thousands")]
    [InlineData("\"1,234\",2\n3,4", "line 1", "group of thousands")]
    [InlineData("1,5;2\n3.5;4", "line 1", "one decimal mark")]
    [InlineData("r1,1,2\nr2,3,4", "line 1, column 1", "'r1' is not a number")]
    [InlineData("r1 1 2\nr2 3 4", null, "no row labels")]
    [InlineData("1,2\n#DIV/0!,4\n5,6", "line 2, column 1", "not a number")]
    [InlineData("~1 2\n3 4", null, "'~1 2' is taken for a title")]
    [InlineData("1,2\n\"\"\n5,6", "line 2", "0 cells")]
    [InlineData("1\u00a0000\n2\u00a0000", "line 1", "not a number")]
    [InlineData("# name: M\n# type: complex matrix\n1 1\n2 2", "line 1", "Octave")]
    [InlineData("1 2 3\n4 5 6", null, "2 × 3 where 2 × 2")]
    [InlineData(Banner + "coordinate real symmetric\n2 2 2\n2 1 7\n1 2 7", "line 4", "given twice")]
    [InlineData(Banner + "coordinate real general\n2 2 2\n2 1 7", null, "ends after 1 of the 2")]
    [InlineData(Banner + "coordinate real general\n2 2 1\n0 1 7", "line 3", "from 1")]
    [InlineData(Banner + "coordinate real general\n1000000000 2 0", "line 2", "past the limit")]
    [InlineData(Banner + "array real general\n900000 900000\n1", null, "the file ends")]
    [InlineData(Banner + "coordinate complex general\n2 2 0", "line 1", "real or integer")]
    public void What_is_wrong_or_ambiguous_is_refused(string text, string? place, string cause) => Refusal.Is(place, cause, () => Matrix(text));

    [Theory]
    [InlineData("0,1\n3,4", "If it is a header")]
    [InlineData("1,2\n#####\n3,4", "between rows")]
    public void What_may_be_a_misreading_is_told(string text, string warning) =>
        Assert.Contains(
            warning,
            Assert.Single(ProblemReader.ReadLoose(new(ProblemKind.Lcp, scratch.Write("M", text), scratch.Write("q", "1 2"))).Warnings));

    [Theory]
    [InlineData("1\n")]
    [InlineData("1,")]
    public void A_table_or_a_list_past_the_limit_is_refused_before_it_is_built(string cell)
    {
        var text = string.Concat(Enumerable.Repeat(cell, 3 * Limits.Dimension));
        var (table, list) = (scratch.Write("c", text), scratch.Write("p", $"{{\"kind\": \"qp\", \"c\": [{text.Replace('\n', ',')}]}}"));
        var before = GC.GetAllocatedBytesForCurrentThread();
        Refusal.Is(null, "past the limit", () => ProblemReader.ReadLoose(new(ProblemKind.Qp, null, table)));
        Refusal.Is("line 1", "past the limit", () => ProblemReader.Read(list));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3 * text.Length);
    }

    [Fact]
    public void Constraints_come_in_files_of_their_own()
    {
        var files = new LooseFiles(ProblemKind.Avi, scratch.Write("A", "0 1\n-1 0"), scratch.Write("a-vector", "a\n1\n2"))
        {
            Inequalities = (scratch.Write("B", "0\n1"), scratch.Write("b-vector", "0")),
            Upper = scratch.Write("u", "inf,5"),
        };
        var file = ProblemReader.ReadLoose(files);
        Assert.Equal(Problem.Avi(Paper.A, Paper.a, HalfPlane.WithBounds(null, [null, 5])), file.Problem);
        Assert.Contains("taken for a title", Assert.Single(file.Warnings));
        Refusal.Is(null, "--kind avi", () => ProblemReader.ReadLoose(files with { Kind = ProblemKind.Lcp }));
    }

    private RationalMatrix Matrix(string text) => Matrix(Encoding.UTF8.GetBytes(text));

    private RationalMatrix Matrix(byte[] bytes) =>
        ProblemReader.ReadLoose(new(ProblemKind.Lcp, scratch.Write("M", bytes), scratch.Write("q", "1 2"))).Problem.A;
}
