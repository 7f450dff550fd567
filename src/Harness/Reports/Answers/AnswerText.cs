using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>An answer for people: its status, and its values as fractions with a decimal beside them.</summary>
internal static class AnswerText
{
    /// <summary>Past this many variables, the zeros of a vector are counted and not listed.</summary>
    private const int ShortVector = 20;

    public static IEnumerable<string> Lines(string name, ProblemFile file, Answer answer) =>
        [$"{PlainText.Printable(name)}: {Status(file.Problem.Kind, answer)}", .. TextTable.Lines("lll", Rows(file, answer)), .. Contacts(file, answer)];

    public static IEnumerable<string[]> Vector(
        string heading, string letter, RationalVector vector, IReadOnlyList<string>? names, bool listsZeros = true)
    {
        var shown = Enumerable.Range(0, vector.Length).Where(j => !vector[j].IsZero || (listsZeros && vector.Length <= ShortVector)).ToList();
        return
        [
            .. heading.Length > 0 ? [["  " + heading, "", ""]] : Array.Empty<string[]>(),
            .. shown.Select(j => Row((heading.Length > 0 ? "  " : "") + (names?[j] ?? $"{letter}[{j}]"), vector[j])),
            .. listsZeros && shown.Count < vector.Length
                ? [[$"  {(heading.Length > 0 ? "  " : "")}{vector.Length - shown.Count} others", "= 0", ""]]
                : Array.Empty<string[]>(),
        ];
    }

    public static string Status(ProblemKind kind, Answer answer) => (kind == ProblemKind.Qp, answer) switch
    {
        (true, Solved { Convex: true }) => "solved: optimal",
        (true, Solved { ConvexUpToRounding.Gap: { } gap }) =>
            $"solved: a stationary point. Q is convex up to rounding, and no point is better by more than {ExactNumber.FormatDecimal(gap, 10)}",
        (true, Solved { ConvexUpToRounding: not null }) => "solved: a stationary point. Q is convex up to rounding",
        (true, Solved { Convex: false }) => "solved: a stationary point. Q is not convex, so a better point may exist",
        (true, Solved) => "solved: a stationary point. Whether Q is convex could not be settled",
        (_, Solved) => "solved",
        (true, NoSolution { Point: null }) => "no solution: infeasible",
        (true, NoSolution) => "no solution: unbounded",
        (_, NoSolution { Point: null }) => "no solution: the set is empty",
        (_, NoSolution) => "no solution",
        (var isQp, NoSolutionByCases tree) =>
            $"no solution{(isQp ? ": infeasible or unbounded" : "")}, by {PlainText.Count(tree.Cases.Count, "dead case")}, which --json lists",
        (var isQp, { Nearby: { } nearby }) =>
            $"{(answer is OutsideClass ? "outside the class" : "time limit")}: undecided. {(isQp ? "Q is convex" : "The matrix is monotone")} up to rounding. "
            + $"With its diagonal raised by at most 2⁻⁴⁰ of itself, the answer is: {Status(kind, nearby.Answer)}",
        (_, OutsideClass) => "outside the class: the matrix is not copositive-plus on rec C. Undecided",
        (_, OutOfTime { Length: { IsTooLong: true } length }) => $"undecided: the exact answer is too long to hold. {Describe(length)}",
        (_, OutOfTime { Length: { } length }) => $"time limit: undecided, while working out a long answer. {Describe(length)}",
        _ => "time limit: undecided",
    };

    private static string Describe(AnswerLength length) => FormattableString.Invariant(
        $"It has {length.Numbers:N0} fractions of about {length.DigitsEstimated:N0} digits above and below, and {length.DigitsAtLeast:N0} were tried. 'lineal grade' can judge a floating-point reply without it");

    /// <summary>What each contact does.</summary>
    private static IEnumerable<string> Contacts(ProblemFile file, Answer answer)
    {
        if (answer is not Solved solved || file.Problem.Kind != ProblemKind.Friction)
        {
            return [];
        }

        var contacts = ContactList.Of(file.Problem, solved.Z).ToList();
        var counts = contacts.CountBy(entry => entry.State).OrderBy(count => count.Key).Select(count => $"{count.Value} {ContactList.Word(count.Key)}");
        var rows = contacts.Select((entry, k) => new[]
        {
            $"    contact {k}", ContactList.Word(entry.State), $"normal {Name(entry.Contact.Normal)}, friction {string.Join(", ", entry.Contact.Friction.Select(Name))}",
        });
        return contacts.Count == 0 ? [] : [$"  contacts: {string.Join(", ", counts)}", .. TextTable.Lines("lll", rows)];

        string Name(int j) => file.Names?.Variables[j] ?? $"z[{j}]";
    }

    private static string[] Row(string name, Rational value) =>
        [
            "  " + name,
            "= " + PlainText.Short(value),
            ExactNumber.FormatDecimal(value, 10) is var rounded && rounded != PlainText.Short(value) ? "≈ " + rounded : "",
        ];

    /// <summary>Beside a nearby answer, the witness shows only rounding, and is left to the JSON.</summary>
    private static IEnumerable<string[]> Rows(ProblemFile file, Answer answer)
    {
        var variables = file.Names?.Variables;
        return answer switch
        {
            { Nearby: { } nearby } => Rows(file, nearby.Answer),
            Solved solved =>
            [
                .. solved.Objective is { } objective
                    ? [Row(file.Maximises ? "objective (max)" : "objective", file.Maximises ? -objective : objective)]
                    : Array.Empty<string[]>(),
                .. Vector("", "z", solved.Z, variables),
                .. Multipliers(file, solved.Multipliers),
            ],
            NoSolution { Point: { } point } none =>
                [
                    .. Vector("direction", "d", none.Direction, variables),
                    .. Vector("a point of the set", "z", point, variables),
                    .. Multipliers(file, none.Multipliers),
                ],
            NoSolution none => Multipliers(file, none.Multipliers),
            OutsideClass outside => Vector("witness", "d", outside.Witness, variables),
            _ => [],
        };
    }

    private static IEnumerable<string[]> Multipliers(ProblemFile file, Multipliers multipliers)
    {
        var names = file.Names;
        List<string[]> rows =
        [
            .. Vector("", "B", multipliers.B, names?.Inequalities, listsZeros: false),
            .. Vector("", "H", multipliers.H, names?.Equalities, listsZeros: false),
            .. Vector(
                "",
                file.Problem.Kind == ProblemKind.Lcp ? "w" : "lower",
                multipliers.Lower,
                Bounds(isLower: true),
                listsZeros: false),
            .. Vector("", "upper", multipliers.Upper, Bounds(isLower: false), listsZeros: false),
        ];
        return rows.Count == 0 ? [] : [["  multipliers", "", ""], .. rows.Select(row => (string[])["  " + row[0], .. row[1..]])];

        List<string>? Bounds(bool isLower) => names?.Variables.Select((_, j) => names.Bound(j, isLower)).ToList();
    }
}
