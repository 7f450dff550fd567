using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>What a diagnosis claims, held against Z3. Each law builds its own question from the definition.</summary>
internal static class DiagnosisLaws
{
    /// <summary>How far an end that is said not to be there must be passed.</summary>
    private const int Far = 1_000_000;

    public static IEnumerable<Law> All { get; } =
    [
        Of("a conflict cannot hold, and can without any one member", ConflictIsIrreducible),
        Of("the relaxation is enough, and no less will do", RelaxationIsLeast),
        Of("Z3 agrees on whether the solution is unique", Uniqueness),
        Of("every solution is within the ranges, whose ends are reached", Ranges),
    ];

    /// <summary>
    /// A problem whose set is empty: the specimen's own, or else that with a row which denies a sum of its constraints. So the laws of
    /// empty sets meet every family.
    /// </summary>
    public static Problem? WithEmptySet(Specimen specimen)
    {
        var (problem, dice) = (specimen.Problem, specimen.NewDice());
        if (specimen.Answer is NoSolution { Point: null } || problem.Kind == ProblemKind.Friction)
        {
            return specimen.Answer is NoSolution { Point: null } ? problem : null;
        }

        var rows = new ConstraintRows(problem.C);
        var y = RationalVector.Build(rows.Sides.Length, i => dice.Between(i < rows.InequalityCount ? 0 : -2, 2));
        return y.IsZero ? null : Problem.Avi(problem.A, problem.a, problem.C.AndAtLeast([-(rows.N.Transposed * y)], [dice.Between(1, 3) - rows.Sides.Dot(y)]));
    }

    /// <summary>The box in which each listed variable has its range, and every other one is held at z.</summary>
    public static Polyhedron BoxOf(RationalVector z, IEnumerable<VariableRange> ranges)
    {
        Rational?[] lowest = [.. z];
        Rational?[] highest = [.. z];
        foreach (var (j, low, high) in ranges)
        {
            (lowest[j], highest[j]) = (low, high);
        }

        return Box(lowest, highest);
    }

    private static Law Of(string claim, Func<Specimen, Outcome> law) => new("Diagnosis", claim, law) { TakesFriction = true };

    private static Outcome ConflictIsIrreducible(Specimen specimen) => specimen.Emptied switch
    {
        null => NotApplicable,
        (var problem, { Conflict: { } conflict }) => Outcome.All(
        [
            That(!CanHold(specimen, problem.C, conflict), "Z3 finds a point that meets the whole conflict"),
            .. conflict.Select(member => That(CanHold(specimen, problem.C, [.. conflict.Except([member])]), $"Z3 finds no point even without {member}")),
        ]),
        _ => That(false, "the set is empty, and there is no conflict"),
    };

    /// <summary>The stated (z, t) must be optimal for the linear program that defines t.</summary>
    private static Outcome RelaxationIsLeast(Specimen specimen)
    {
        if (specimen.Emptied is not var (problem, diagnosis))
        {
            return NotApplicable;
        }

        var (rows, n) = (problem.C.WithBoundsAsRows(), problem.Dimension);
        var (N, sides) = (rows.B.Above(rows.H).Above(-rows.H), rows.b.Above(rows.h).Above(-rows.h));
        var relaxed = Polyhedron.Space(n + 1).AndAtLeast(N.Beside(RationalMatrix.Build(sides.Length, 1, (_, _) => 1)), sides);
        return diagnosis.Relaxation is var (t, z, _)
            ? Outcome.All(
                That(relaxed.Contains([.. z, t]), "it is not enough for its own point"),
                That(specimen.Z3.IsSolution(Problem.Lp(RationalVector.Unit(n + 1, n), relaxed), [.. z, t]), "Z3 finds that less will do"))
            : That(false, "the set is empty, and there is no relaxation");
    }

    private static Outcome Uniqueness(Specimen specimen) => Given(specimen.Diagnosis.Answer is Solved, () =>
    {
        var (problem, diagnosis) = (specimen.Problem, specimen.Diagnosis);
        var z = ((Solved)diagnosis.Answer).Z;
        return Outcome.All(
            Same(diagnosis.IsUnique, !specimen.Z3.HasSolutionOutside(problem, Box([.. z], [.. z])), "Z3 disagrees"),
            Given(diagnosis.IsUnique == false, () => That(diagnosis.Other!.Z != z & specimen.Z3.IsSolution(problem, diagnosis.Other.Z), "the other is no other solution")));
    });

    private static Outcome Ranges(Specimen specimen) => Given(specimen.Diagnosis.Ranges is not null, () =>
    {
        var (problem, diagnosis) = (specimen.Problem, specimen.Diagnosis);
        var (z, ranges) = (((Solved)diagnosis.Answer).Z, diagnosis.Ranges!);
        return diagnosis.Unsettled.Contains(Question.Ranges) ? Undecided : Outcome.All(
        [
            That(!specimen.Z3.HasSolutionOutside(problem, BoxOf(z, ranges)), "Z3 finds a solution outside them"),
            .. ranges.Select(range => That(range.Lowest is null || range.Lowest != range.Highest, "a variable that cannot move is listed")),
            .. ranges.Select(range => Reaches(range.Index, range.Lowest ?? z[range.Index] - Far)),
            .. ranges.Select(range => Reaches(range.Index, range.Highest ?? z[range.Index] + Far)),
        ]);

        Outcome Reaches(int j, Rational value) => That(
            specimen.Z3.HasSolutionIn(problem, Polyhedron.Space(z.Length).AndEqualTo([RationalVector.Unit(z.Length, j)], [value])), "Z3 finds no solution at an end");
    });

    private static Polyhedron Box(Rational?[] lower, Rational?[] upper) => Polyhedron.Space(lower.Length).WithBounds(lower, upper);

    private static bool? CanHold(Specimen specimen, Polyhedron C, IReadOnlyList<Constraint> members)
    {
        var set = Box(Kept(C.Lower, ConstraintList.Lower), Kept(C.Upper, ConstraintList.Upper));
        foreach (var (list, i) in members.Where(member => !member.IsBound))
        {
            set = list == ConstraintList.B ? set.AndAtLeast([C.B.Row(i)], [C.b[i]]) : set.AndEqualTo([C.H.Row(i)], [C.h[i]]);
        }

        return specimen.Z3.HasSolutionIn(Problem.Lp(RationalVector.Zero(C.Dimension), Polyhedron.Space(C.Dimension)), set);

        Rational?[] Kept(IEnumerable<Rational?> bounds, ConstraintList list) => [.. bounds.Select((bound, j) => members.Contains(new(list, j)) ? bound : null)];
    }
}
