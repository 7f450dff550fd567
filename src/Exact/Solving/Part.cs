using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact;

/// <summary>Variables and rows of a problem that nothing links to the others, as a problem of their own. Of contacts, that is an island.</summary>
internal sealed class Part(Problem whole, int[] variables, int[] rowsOfB, int[] rowsOfH)
{
    public Problem Problem => field ??= whole.Kind == ProblemKind.Friction ? whole.KeepingRows(variables) : OnFixedSet();

    private int[] Variables => variables;

    private int[] RowsOfB => rowsOfB;

    private int[] RowsOfH => rowsOfH;

    /// <summary>The connected components of the variables, which A, the rows and findex link. A row of zeros goes with the first variable.</summary>
    public static List<Part> Of(Problem whole)
    {
        var (C, groups) = (whole.C, new DisjointSets(whole.Dimension));
        foreach (var (i, row) in whole.A.SparseRows.Index())
        {
            groups.Join([i, .. row.Columns]);
        }

        foreach (var row in C.B.SparseRows.Concat(C.H.SparseRows))
        {
            groups.Join(row.Columns);
        }

        foreach (var force in whole.FrictionRows())
        {
            groups.Join(force.Index, force.Normal);
        }

        var components = Enumerable.Range(0, whole.Dimension).GroupBy(groups.Find).ToList();
        if (components.Count < 2)
        {
            return [Undivided(whole)];
        }

        var (ofB, ofH) = (ByGroup(C.B), ByGroup(C.H));
        return [.. components.Select(group => new Part(whole, [.. group], [.. ofB[group.Key]], [.. ofH[group.Key]]))];

        ILookup<int, int> ByGroup(RationalMatrix M) => Enumerable.Range(0, M.RowCount).ToLookup(i => groups.Find(M.SparseRows[i].Columns.FirstOrDefault()));
    }

    /// <summary>The whole problem as one part.</summary>
    public static Part Undivided(Problem whole) =>
        new(whole, [.. Enumerable.Range(0, whole.Dimension)], [.. Enumerable.Range(0, whole.C.b.Length)], [.. Enumerable.Range(0, whole.C.h.Length)]);

    /// <summary>An answer for a fixed set from those of its parts. There is none if it is in one piece, or a part's answer does not serve.</summary>
    public static IEnumerable<Answer> Guesses(Problem whole, Func<Problem, Answer> solve)
    {
        var parts = Of(whole);
        var answers = new List<(Part Part, Answer Answer)>();
        foreach (var part in parts.Count > 1 ? parts : [])
        {
            var answer = solve(part.Problem);
            if (answer is not (Solved or NoSolution))
            {
                yield break;
            }

            answers.Add((part, answer));
            if (answer is NoSolution { Point: null } || answers.Count == parts.Count)
            {
                var (unsolvable, none) = answers.FindLast(each => each.Answer is NoSolution);
                var points = answers.Select(each => (each.Part.Variables, (each.Answer as Solved)?.Z ?? ((NoSolution)each.Answer).Point ?? []));
                yield return none is null
                    ? Join(whole, [.. answers.Select(each => (each.Part, (Solved)each.Answer))])
                    : unsolvable.Lift(none, Spread(whole.Dimension, points));
                yield break;
            }
        }
    }

    /// <summary>The solutions of all the parts, side by side.</summary>
    public static Solved Join(Problem whole, List<(Part Part, Solved Solution)> parts) => new(
        Spread(whole.Dimension, parts.Select(each => (each.Part.Variables, each.Solution.Z))),
        Spread(whole.C, [.. parts.Select(each => (each.Part, each.Solution.Multipliers))]));

    /// <summary>If this part has no solution, the whole has none, by the same proof with zeros for the other parts.</summary>
    /// <param name="proof">A <see cref="NoSolution"/>, or a <see cref="NoSolutionByCases"/>.</param>
    /// <param name="point">A point of the whole set, which is used if the proof needs one.</param>
    public Answer Lift(Answer proof, RationalVector point) => proof is NoSolution none
        ? new NoSolution(Lift(none.Direction), Lift(none.Multipliers), none.Point is null ? null : point)
        : new NoSolutionByCases([.. ((NoSolutionByCases)proof).Cases.Select(Lift)]);

    private static Multipliers Spread(Polyhedron C, List<(Part Part, Multipliers Own)> parts) => new(
        Spread(C.b.Length, parts.Select(each => (each.Part.RowsOfB, each.Own.B))),
        Spread(C.h.Length, parts.Select(each => (each.Part.RowsOfH, each.Own.H))),
        Spread(C.Dimension, parts.Select(each => (each.Part.Variables, each.Own.Lower))),
        Spread(C.Dimension, parts.Select(each => (each.Part.Variables, each.Own.Upper))));

    private static RationalVector Spread(int length, IEnumerable<(int[] Places, RationalVector Entries)> pieces)
    {
        var all = RationalVector.Zeros(length);
        foreach (var (place, entry) in pieces.SelectMany(piece => piece.Places.Zip(piece.Entries)))
        {
            all[place] = entry;
        }

        return new(all);
    }

    private RationalVector Lift(RationalVector direction) => Spread(whole.Dimension, [(variables, direction)]);

    private Multipliers Lift(Multipliers multipliers) => Spread(whole.C, [(this, multipliers)]);

    private DeadCase Lift(DeadCase dead) => new([.. dead.Assumptions.Select(Lift)], Lift(dead.Direction), Lift(dead.Multipliers));

    private Assumption Lift(Assumption assumption)
    {
        var (kind, index) = assumption.Inequality;
        return assumption with { Inequality = new(kind, kind == InequalityKind.Row ? rowsOfB[index] : variables[index]) };
    }

    private Problem OnFixedSet()
    {
        var C = whole.C;
        var set = Polyhedron.Space(variables.Length)
            .AndAtLeast(C.B.Submatrix(rowsOfB, variables), C.b.Picked(rowsOfB))
            .AndEqualTo(C.H.Submatrix(rowsOfH, variables), C.h.Picked(rowsOfH))
            .WithBounds([.. variables.Select(j => C.Lower[j])], [.. variables.Select(j => C.Upper[j])]);
        return Problem.Avi(whole.A.Principal(variables), whole.a.Picked(variables), set);
    }
}
