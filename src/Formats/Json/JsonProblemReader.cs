namespace Lineal.Formats;

/// <summary>Reads Lineal's own problem files. An unknown key is an error, since a misspelt one would drop a constraint.</summary>
internal static class JsonProblemReader
{
    private static readonly string[] Common = ["kind", "format", "name", "numbers", "id"];
    private static readonly string[] Constraints = ["B", "b", "H", "h", "lower", "upper"];

    public static Problem Read(Source source, NumberReading? reading)
    {
        using var json = new JsonSource(source);
        var header = json.Members(json.Root, "a problem", Common, ignoreOthers: true);
        header.RequireKnownFormat();
        var kind = json.Choice(header.Required("kind"), "kind", "avi", "lcp", "qp");
        var stated = header.Optional("numbers") is { } word && json.Choice(word, "numbers", "exact", "binary64") == "binary64"
            ? NumberReading.Binary64
            : NumberReading.Exact;
        var numbers = new JsonNumbers(json, reading ?? stated);
        string[] keys = kind switch
        {
            "avi" => ["A", "a", .. Constraints],
            "lcp" => ["M", "q"],
            _ => ["Q", "c", "constant", .. Constraints],
        };
        var members = json.Members(json.Root, $"a problem of kind {kind}", [.. keys, .. Common]);
        var vector = numbers.Vector(members.Required(keys[1]), keys[1]);
        var n = vector.Length;
        var matrix = kind == "qp" && members.Optional("Q") is null
            ? RationalMatrix.Zero(n, n)
            : numbers.Matrix(members.Required(keys[0]), keys[0], n, n, Reason(keys[1], n));
        var problem = kind switch
        {
            "avi" => Problem.Avi(matrix, vector, Set(members, numbers, n)),
            "lcp" => Problem.Lcp(matrix, vector),
            _ when Objectives.Asymmetry(matrix) is { } cause => throw json.Error(members.Required("Q"), cause),
            _ => Problem.Qp(
                matrix,
                vector,
                Set(members, numbers, n),
                members.Optional("constant") is { } constant ? numbers.Number(constant, "constant") : Rational.Zero),
        };
        return problem with { Name = members.Optional("name") is { } name ? json.Text(name) : null };
    }

    private static string Reason(string vector, int length) => $"{vector} has {PlainText.Count(length, "entry", "entries")}";

    private static Polyhedron Set(JsonMembers members, JsonNumbers numbers, int n)
    {
        var ((B, b), (H, h)) = (Rows("B", "b"), Rows("H", "h"));
        return Polyhedron.Space(n).AndAtLeast(B, b).AndEqualTo(H, h).WithBounds(Bounds("lower", -1), Bounds("upper", 1));

        (RationalMatrix, RationalVector) Rows(string left, string right)
        {
            if ((members.Optional(left) ?? members.Optional(right)) is null)
            {
                return (RationalMatrix.Zero(0, n), []);
            }

            var side = numbers.Vector(members.Required(right), right);
            return (numbers.Matrix(members.Required(left), left, side.Length, n, Reason(right, side.Length)), side);
        }

        List<Rational?>? Bounds(string key, int side) => members.Optional(key) is { } list ? numbers.Bounds(list, key, n, side) : null;
    }
}
