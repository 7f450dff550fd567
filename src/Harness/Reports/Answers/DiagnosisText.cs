using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A diagnosis for people, in the names of their file.</summary>
internal sealed class DiagnosisText(ProblemFile file, Diagnosis diagnosis)
{
    /// <summary>A longer solution is shown only where it differs from the other.</summary>
    private const int ShortVector = 20;

    /// <summary>Of a longer table, only the start is shown.</summary>
    private const int MostRows = 50;

    private readonly Naming naming = new(file);

    private bool IsQp => file.Problem.Kind == ProblemKind.Qp;

    public IEnumerable<string> Lines(string name, bool isInDoubles)
    {
        var shown = PlainText.Printable(name);
        string[] readings = diagnosis.OtherReading is { } other ? [$"{shown}: {Readings(other, isInDoubles)}"] : [];
        var body = diagnosis.Answer switch
        {
            Solved solved => OfSolution(solved),
            { Nearby.Answer: Solved nearby } => [.. Objectives(nearby.Objective, ofAnother: null), .. Solutions(nearby.Z, other: null)],
            NoSolution { Point: null } empty => ConflictText.Lines(file, diagnosis, empty.Multipliers),
            _ when diagnosis.Ray is { } ray => OfRay(ray),
            NoSolutionByCases when diagnosis.Unsettled is [] => ["  The set has a point, and it takes more than one direction to rule out every solution."],
            _ => [],
        };
        string[] equalities = DiagnosisSummary.OfEqualities(diagnosis, naming) is { } remark ? [Sentence(remark)] : [];
        var questions = string.Join("; ", diagnosis.Unsettled.Select(Asked));
        string[] unsettled = diagnosis.Unsettled is [] ? [] : [$"  Unsettled, for lack of time or for the problem's size: {questions}."];
        return [.. readings, $"{shown}: {Headline()}", .. body.Concat(equalities).Select(line => PlainText.Printable(line)), .. unsettled];
    }

    private static string Sentence(string clause) => $"  {char.ToUpperInvariant(clause[0])}{clause[1..]}.";

    private static string Asked(Question question) => question switch
    {
        Question.Status => "whether there is a solution",
        Question.Conflict => "which constraints conflict, with none to spare",
        Question.Relaxation => "the least relaxation",
        Question.Direction => "the direction in which it is unbounded",
        Question.Regularity => "whether the solution is strictly complementary",
        Question.Uniqueness => "whether the solution is unique",
        Question.Ranges => "the ranges of the variables that can move",
        _ => "whether the numbers as typed and as doubles give the same status",
    };

    private static IEnumerable<string> Table(string alignment, List<string[]> rows) =>
        [.. TextTable.Lines(alignment, rows.Take(MostRows)), .. rows.Skip(MostRows).Take(1).Select(_ => $"    and {rows.Count - MostRows:N0} more, which --json lists")];

    private string Readings(Answer other, bool isInDoubles)
    {
        var (typed, doubles) = isInDoubles ? (other, diagnosis.Answer) : (diagnosis.Answer, other);
        return $"the reading of the numbers decides: as typed it {Fate(typed)}, and as doubles it {Fate(doubles)}. "
            + (isInDoubles ? "What follows is as doubles" : "What follows is as typed; --numbers binary64 gives the other");
    }

    private string Fate(Answer answer) => answer switch
    {
        Solved => "has a solution",
        NoSolution { Point: null } => IsQp ? "is infeasible" : "has an empty set",
        _ => IsQp ? "is unbounded" : "has no solution",
    };

    private string Headline()
    {
        var isUnbounded = IsQp && diagnosis.Answer is NoSolutionByCases && !diagnosis.Unsettled.Contains(Question.Conflict);
        var status = isUnbounded ? "no solution: unbounded" : AnswerText.Status(file.Problem.Kind, diagnosis.Answer);
        var noun = diagnosis.Answer is Solved { Convex: not true } && IsQp ? "stationary point" : "solution";
        return status + diagnosis switch
        {
            { Relaxation: { IsRounding: true } slight } =>
                $", but only at the level of rounding: it is enough that every row and bound gives way by {Decimals.Rough(slight.Amount)}",
            { Relaxation: { } relaxation } => $". For a point, every row and bound must give way by {Decimals.Exactly(relaxation.Amount)}",
            { IsUnique: true } => $". The {noun} is unique",
            { IsUnique: false } => $". The {noun} is not unique",
            _ => "",
        };
    }

    private IEnumerable<string> OfSolution(Solved solved)
    {
        var troubles = diagnosis.Regularity is { } regularity ? DiagnosisSummary.OfRegularity(regularity, naming) : [];
        return
        [
            .. Objectives(solved.Objective, diagnosis.Other?.Objective),
            .. Solutions(solved.Z, diagnosis.Other?.Z),
            .. Ranges(),
            .. troubles.Select(Sentence),
        ];
    }

    /// <summary>Two stationary points of a QP that is not convex may differ in it.</summary>
    private string[] Objectives(Rational? ofOne, Rational? ofAnother)
    {
        return (ofOne, ofAnother) switch
        {
            ({ } one, { } another) when one != another => [$"  objective {Shown(one)} at one, and {Shown(another)} at another"],
            ({ } only, _) => [$"  objective {Shown(only)}"],
            _ => [],
        };

        string Shown(Rational objective) => Decimals.Exactly(file.Maximises ? -objective : objective);
    }

    private IEnumerable<string> Solutions(RationalVector z, RationalVector? other)
    {
        var isShort = z.Length <= ShortVector;
        var rows = Enumerable.Range(0, z.Length)
            .Where(j => isShort || (other is not null && other[j] != z[j]))
            .Select(j => new[] { $"    {naming.Variable(j)}", Decimals.Exactly(z[j]), other is null ? "" : Decimals.Exactly(other[j]) })
            .ToList();
        string[] columns = other is null ? ["solution", ""] : ["one solution", "another"];
        string[] head = [isShort ? "" : "  where they differ", .. columns];
        return rows is [] ? [] : Table("lll", [head, .. rows]);
    }

    private IEnumerable<string> Ranges()
    {
        if (diagnosis.Movable is not [_, ..] movable)
        {
            return [];
        }

        var known = diagnosis.Ranges!.ToDictionary(range => range.Index);
        var rows = movable.Select(j => known.TryGetValue(j, out var range)
            ? new[] { $"    {naming.Variable(j)}", $"from {End(range.Lowest, "-∞")}", $"to {End(range.Highest, "∞")}" }
            : [$"    {naming.Variable(j)}", "unsettled", ""]);
        return [$"  Over all solutions, {movable.Count:N0} of {PlainText.Count(file.Problem.Dimension, "variable")} can move:", .. Table("lll", [.. rows])];

        static string End(Rational? end, string none) => end is { } value ? Decimals.Exactly(value) : none;
    }

    private IEnumerable<string> OfRay(Ray ray)
    {
        var moves = ray.Direction.Index().Where(move => !move.Item.IsZero).ToList();
        var rows = moves.ConvertAll(move => new[] { $"    {naming.Variable(move.Index)}", $"from {Decimals.Exactly(ray.Start[move.Index])}", $"by {Decimals.Exactly(move.Item)}" });
        return
        [
            $"  No constraint stops the direction d, which moves {PlainText.Count(moves.Count, "variable")}:",
            .. Table("lll", rows),
            IsQp ? $"  After t steps the objective has changed by {Change(ray)}, without end." : $"  {Obstacle(ray)}",
        ];
    }

    private string Change(Ray ray)
    {
        var sense = file.Maximises ? -1 : 1;
        var linear = $"{Factor(sense * ray.Slope)} t";
        return ray.Curvature.IsZero ? linear : $"{linear} {(file.Maximises ? "+" : "-")} {Factor(-ray.Curvature / 2)} t²";

        static string Factor(Rational value) => Decimals.Exactly(value.CanonicalForm) is var text && text.Contains(' ', StringComparison.Ordinal) ? $"({text})" : text;
    }

    private string Obstacle(Ray ray)
    {
        var map = (file.Problem.Kind, file.Form) switch
        {
            (ProblemKind.Lcp, _) => "Mz + q",
            (ProblemKind.Friction, _) or (_, ProblemForm.Ode) => "Ax − b",
            _ => "Az − a",
        };
        return $"A solution needs dᵀ({map}) ≥ 0. That is {Decimals.Exactly(ray.Slope)} at the start, and negative at every other point of the set too.";
    }
}
