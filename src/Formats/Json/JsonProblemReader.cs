namespace Lineal.Formats;

/// <summary>Reads Lineal's own problem files, and hands on those without a kind as named arrays. An unknown key is an error, since a misspelt one would drop a constraint.</summary>
internal static class JsonProblemReader
{
    private static readonly string[] Common = ["kind", "format", "name", "numbers", "symmetrize", "id", .. JsonRequests.Keys];
    private static readonly string[] Constraints = ["B", "b", "H", "h", "lower", "upper"];

    public static ProblemFile Read(Source source, ReadOptions given)
    {
        using var json = new JsonSource(source);
        var header = json.Members(json.Root, "a problem", [.. Common, "form"], ignoreOthers: true);
        header.RequireKnownFormat();
        var options = given with
        {
            Numbers = given.Numbers ?? Stated<NumberReading>(json, header, "numbers") ?? NumberReading.Exact,
            Symmetrize = given.Symmetrize ?? Stated<Symmetrization>(json, header, "symmetrize"),
        };
        var file = header.Optional("kind") is { } kind
            ? new(OfKind(json.Choice(kind, "kind", "avi", "lcp", "qp", "friction"), json, source, options))
            : OfArrays(json, source, options with { Form = options.Form ?? Stated<ProblemForm>(json, header, "form") });
        var named = file with { Problem = file.Problem with { Name = header.Optional("name") is { } name ? json.Text(name) : null } };
        return JsonRequests.Read(json, header, named, options);
    }

    private static T? Stated<T>(JsonSource json, JsonMembers header, string key)
        where T : struct, Enum => header.Optional(key) is { } word
            ? Enum.Parse<T>(json.Choice(word, key, Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant())), ignoreCase: true)
            : null;

    private static ProblemFile OfArrays(JsonSource json, Source source, ReadOptions options)
    {
        var arrays = new ArraySet(source, new JsonArrays(json, options.Reading).Arrays) { HasNoOtherNames = true };
        return new FormChoice(arrays, options).Read();
    }

    private static Problem OfKind(string kind, JsonSource json, Source source, ReadOptions options)
    {
        var numbers = new JsonNumbers(json, options.Reading);
        string[] keys = kind switch
        {
            "avi" => ["A", "a", .. Constraints],
            "lcp" => ["M", "q"],
            "friction" => ["A", "b", "lower", "upper", "findex"],
            _ => ["Q", "c", "constant", .. Constraints],
        };
        var members = json.Members(json.Root, $"a problem of kind {kind}", [.. keys, .. Common]);
        var vector = numbers.Vector(members.Required(keys[1]), keys[1]);
        var n = vector.Length;
        var matrix = kind == "qp" && members.Optional("Q") is null
            ? RationalMatrix.Zero(n, n)
            : numbers.Matrix(members.Required(keys[0]), keys[0], n, n, Reason(keys[1], n));
        return kind switch
        {
            "avi" => Problem.Avi(matrix, vector, Set(members, numbers, n)),
            "lcp" => Problem.Lcp(matrix, vector),
            "friction" => Friction(matrix, vector, json, members, numbers),
            _ => Problem.Qp(
                Objectives.Symmetric(matrix, "Q", options, source, cause => json.Error(members.Required("Q"), cause)),
                vector,
                Set(members, numbers, n),
                members.Optional("constant") is { } constant ? numbers.Number(constant, "constant") : Rational.Zero),
        };
    }

    private static Problem Friction(RationalMatrix A, RationalVector b, JsonSource json, JsonMembers members, JsonNumbers numbers)
    {
        var findex = members.Required("findex");
        return FrictionLists.Pose(
            A, b, Box(members, numbers, b.Length), numbers.Vector(findex, "findex"), (i, cause) => json.Error(i is { } entry ? findex[entry] : findex, cause));
    }

    private static string Reason(string vector, int length) => $"{vector} has {PlainText.Count(length, "entry", "entries")}";

    private static Polyhedron Set(JsonMembers members, JsonNumbers numbers, int n)
    {
        var ((B, b), (H, h)) = (Rows("B", "b"), Rows("H", "h"));
        return Box(members, numbers, n).AndAtLeast(B, b).AndEqualTo(H, h);

        (RationalMatrix, RationalVector) Rows(string left, string right)
        {
            if ((members.Optional(left) ?? members.Optional(right)) is null)
            {
                return (RationalMatrix.Zero(0, n), []);
            }

            var side = numbers.Vector(members.Required(right), right);
            return (numbers.Matrix(members.Required(left), left, side.Length, n, Reason(right, side.Length)), side);
        }
    }

    private static Polyhedron Box(JsonMembers members, JsonNumbers numbers, int n)
    {
        return Polyhedron.Space(n).WithBounds(Bounds("lower", -1), Bounds("upper", 1));

        List<Rational?>? Bounds(string key, int side) => members.Optional(key) is { } list ? numbers.Bounds(list, key, n, side) : null;
    }
}
