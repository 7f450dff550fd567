using System.IO.Compression;
using System.Text;

namespace Lineal.Formats.Tests;

public class SourceTests
{
    private const string Json = "{\"kind\": \"qp\", \"name\": \"é\",\n\"c\": [1, \"1/2\"], \"lower\": [null, 0], \"Q\": {\"rows\": 2, \"columns\": 2, \"entries\": [[0, 0, 1]]}}";

    private static readonly string[] Texts = [Json, MpsTests.Fixed, SiconosTests.Dense, SiconosTests.Mixed];

    [Fact]
    public void Encodings_line_endings_and_gzip_change_nothing() => Assert.All(Texts, text =>
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        byte[][] variants =
        [
            .. encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]),
            Encoding.Unicode.GetBytes(text),
            Encoding.Latin1.GetBytes(text),
            Encoding.UTF8.GetBytes("\r\n" + text.Replace("\n", "\r\n\r\n", StringComparison.Ordinal)),
            Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
            Gzip(Encoding.UTF8.GetBytes(text)),
            [.. Gzip(Encoding.UTF8.GetBytes(text[..9])), .. Gzip(Encoding.UTF8.GetBytes(text[9..])), .. new byte[99]],
        ];
        Assert.All(variants, bytes => Assert.Equal(ProblemReader.Parse(text).Problem, Read(bytes).Problem));
    });

    [Fact]
    public void What_is_no_problem_says_what_it_is()
    {
        Refusal.Is(null, "empty", () => Read(" \n"u8.ToArray()));
        Refusal.Is(null, "binary", () => Read([1, 2, 3, 0, 5]));
        Refusal.Is(null, "not recognised", () => Read("hello"u8.ToArray()));
        Refusal.Is(null, "--matrix", () => Read("%%MatrixMarket"u8.ToArray()));
        Refusal.Is(null, "cut short", () => Read(Gzip(Encoding.UTF8.GetBytes(SiconosTests.Dense))[..^9]));
        Refusal.Is(null, "limit of 128 MiB", () => Read(Gzip(new byte[Limits.StreamBytes + 1])));
        Refusal.Is(null, "no such file", () => ProblemReader.Read("missing.json"));
        Refusal.Is(null, "folder", () => ProblemReader.Read("."));
    }

    [Property(MaxTest = 1500)]
    public Property A_damaged_problem_gives_an_answer_or_an_input_error() => ForChance(random =>
    {
        var bytes = Damaged(Encoding.UTF8.GetBytes(Texts[random.Next(Texts.Length)]), random);
        var error = Record.Exception(() => Solver.Solve(Read(random.Next(10) == 0 ? Damaged(Gzip(bytes), random) : bytes).Problem));
        Assert.True(error is null or InputException, $"{error}\n{Encoding.UTF8.GetString(bytes)}");
    });

    [Property(MaxTest = 1000)]
    public Property So_does_a_damaged_table_answer_or_reply() => ForChance(random =>
    {
        using var scratch = new Scratch();
        byte[][] tables =
        [
            "a;b\n1,5;2\n3;4"u8.ToArray(), "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 7"u8.ToArray(),
            "%%MatrixMarket matrix array real skew-symmetric\n2 2\n7"u8.ToArray(), LooseFileTests.NumPy("<i2", "True", "(2, 2)", new byte[8]),
        ];
        var (table, problem) = (scratch.Write("M", Damaged(tables[random.Next(tables.Length)], random)), Problem.Lcp([[0, 1], [0, 1]], [-1, 0]));
        var answer = new MemoryStream(
            Damaged(Encoding.UTF8.GetBytes(AnswerWriter.ToJson(Solver.Solve(random.Next(2) == 0 ? problem : Paper))), random));
        Exception?[] errors =
        [
            Record.Exception(() => ProblemReader.ReadLoose(new(ProblemKind.Avi, table, scratch.Write("a", "1 2")))),
            Record.Exception(() => ProblemReader.ReadLoose(new(ProblemKind.Qp, null, table) { Lower = table })),
            Record.Exception(() => Exact.Certificates.CertificateChecker.Check(problem, AnswerReader.ReadStream(answer, "answer"))),
            Record.Exception(() =>
                JsonReply.Find(Encoding.UTF8.GetString(Damaged("{\"id\":7,\"status\":\"solved\",\"z\":[1,NaN]}"u8.ToArray(), random)), 7)),
        ];
        Assert.All(errors, error => Assert.True(error is null or InputException, $"{error}"));
    });

    private static ProblemFile Read(byte[] bytes) => ProblemReader.ReadStream(new MemoryStream(bytes), "sample");

    private static byte[] Damaged(byte[] bytes, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            var (at, from) = (random.Next(bytes.Length), random.Next(bytes.Length));
            var noise = "0129-.e/ \n\t\"\\[]{},;:*"u8;
            bytes = random.Next(5) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[(at + 1)..]],
                2 => [.. bytes[..at], .. bytes[from..Math.Min(bytes.Length, from + 9)], .. bytes[at..]],
                3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], noise[random.Next(noise.Length)], .. bytes[(at + 1)..]],
            };
        }

        return bytes;
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
