using System.Globalization;

namespace Lineal.Formats;

/// <summary>Writes a problem as a file for people, or as one line of the solver protocol.</summary>
internal static class JsonProblemWriter
{
    /// <summary>Every JSON reader holds an integer of this many bits exactly.</summary>
    private const int SafeBits = 53;

    private const int AlwaysDense = 400;

    public static string File(Problem problem) => Object(Members(problem, Exactly, M => Matrix(M, Exactly), omitZeroQ: true));

    /// <summary>A form's named arrays.</summary>
    public static string InForm(Problem problem, ProblemForm form) => Object(Members(problem, form, Exactly, M => Matrix(M, Exactly)));

    /// <summary>A problem in doubles, each as its shortest decimal. Unless those are exact, the file says that doubles are meant.</summary>
    public static string InDecimals(Problem problem, ProblemForm? form = null)
    {
        var isExact = problem.Numbers().All(value => ExactNumber.Parse(Number(value)) == value);
        var members = form is { } named ? Members(problem, named, Number, M => Matrix(M, Number)) : Members(problem, Number, M => Matrix(M, Number), omitZeroQ: true);
        return Object(isExact ? members : members.Append(("numbers", "\"binary64\"")));

        static string Number(Rational value) => Numerals.Shortest(ExactNumber.ToDouble(value));
    }

    /// <summary>Dense, with every digit of each double, so that the exact and the rounding reader see the same problem.</summary>
    public static string ProtocolLine(Problem problem, long id, ProblemForm? form = null)
    {
        var members = form is { } named ? Members(problem, named, Number, Dense) : Members(problem with { Name = null }, Number, Dense, omitZeroQ: false);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{{\"id\": {id}, {string.Join(", ", members.Select(member => $"\"{member.Key}\": {member.Value}"))}}}");

        static string Dense(RationalMatrix M) => List(M.Select(row => List(row.Select(Number))));

        static string Number(Rational value) => value.Denominator.IsOne
            ? ExactNumber.Format(value) + (value.Numerator.GetBitLength() <= SafeBits ? "" : ".0")
            : Numerals.FiniteDecimal(value) ?? throw new ArgumentException("The protocol carries doubles only.");
    }

    private static string Exactly(Rational value) =>
        value.Denominator.IsOne && value.Numerator.GetBitLength() <= SafeBits ? ExactNumber.Format(value) : $"\"{ExactNumber.Format(value)}\"";

    private static string Object(IEnumerable<(string Key, string Value)> members) =>
        $"{{\n  {string.Join(",\n  ", members.Select(member => $"\"{member.Key}\": {member.Value}"))}\n}}\n";

    /// <summary>A large matrix that is mostly zero is written sparse.</summary>
    private static string Matrix(RationalMatrix M, Func<Rational, string> number)
    {
        return (long)M.RowCount * M.ColumnCount <= Math.Max(AlwaysDense, 4L * M.NonZeroCount)
            ? Lines(M.Select(row => List(row.Select(number))))
            : $"{{ \"rows\": {M.RowCount}, \"columns\": {M.ColumnCount}, \"entries\": {Lines(M.Entries.Select(Entry))} }}";

        string Entry(MatrixEntry entry) => $"[{entry.Row}, {entry.Column}, {number(entry.Value)}]";

        static string Lines(IEnumerable<string> items) => string.Join(",\n    ", items) is { Length: > 0 } lines ? $"[\n    {lines}\n  ]" : "[]";
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Indices(IEnumerable<int> indices) => List(indices.Select(index => index.ToString(CultureInfo.InvariantCulture)));

    /// <summary>An infinite limit is null.</summary>
    private static List<(string Key, string Value)> Members(Problem problem, ProblemForm form, Func<Rational, string> number, Func<RationalMatrix, string> matrix)
    {
        var parts = FormWriter.Parts(problem, form).Select(part => (part.Name, part switch
        {
            MatrixPart(_, var M) => matrix(M),
            VectorPart(_, var values, _) => List(values.Select(Limit)),
            IndexPart(_, var indices) => Indices(indices),
            PairsPart(_, var lower, var upper) => List(lower.Zip(upper, (low, high) => List([Limit(low), Limit(high)]))),
            _ => number(((NumberPart)part).Value),
        }));
        return [("form", $"\"{Form.Of(form).Word}\""), .. parts];

        string Limit(Rational? limit) => limit is { } value ? number(value) : "null";
    }

    private static List<(string Key, string Value)> Members(
        Problem problem, Func<Rational, string> number, Func<RationalMatrix, string> matrix, bool omitZeroQ)
    {
        var (kind, C) = (problem.Kind, problem.C);
        var (kindName, matrixKey, vectorKey) = kind switch
        {
            ProblemKind.Avi => ("avi", "A", "a"),
            ProblemKind.Lcp => ("lcp", "M", "q"),
            ProblemKind.Friction => ("friction", "A", "b"),
            _ => ("qp", "Q", "c"),
        };
        List<(string, string)> members = [("format", "1"), ("kind", $"\"{kindName}\"")];
        Add(problem.Name is not null, "name", () => JsonLine.Of(writer => writer.WriteStringValue(problem.Name)));
        Add(!(omitZeroQ && kind == ProblemKind.Qp && problem.A.IsZero), matrixKey, () => matrix(problem.A));
        Add(true, vectorKey, () => Vector(kind is ProblemKind.Avi or ProblemKind.Friction ? problem.a : -problem.a));
        Add(!problem.Constant.IsZero, "constant", () => number(problem.Constant));
        Add(C.b.Length > 0, "B", () => matrix(C.B));
        Add(C.b.Length > 0, "b", () => Vector(C.b));
        Add(C.h.Length > 0, "H", () => matrix(C.H));
        Add(C.h.Length > 0, "h", () => Vector(C.h));
        AddBounds("lower", C.Lower);
        AddBounds("upper", C.Upper);
        Add(kind == ProblemKind.Friction, "findex", () => Indices(problem.Findex));
        return members;

        string Vector(RationalVector vector) => List(vector.Select(number));

        void AddBounds(string key, IReadOnlyList<Rational?> bounds) =>
            Add(kind != ProblemKind.Lcp && bounds.Any(bound => bound is not null), key, () =>
                List(bounds.Select(bound => bound is { } value ? number(value) : "null")));

        void Add(bool isPresent, string key, Func<string> value)
        {
            if (isPresent)
            {
                members.Add((key, value()));
            }
        }
    }
}
