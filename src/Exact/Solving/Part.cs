using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact;

/// <summary>Variables and rows of a problem that nothing links to the others, as a problem of their own.</summary>
internal sealed record Part(Problem Whole, int[] Variables, int[] RowsOfB, int[] RowsOfH)
{
    public Problem Problem
    {
        get
        {
            var C = Whole.C;
            var set = Polyhedron.Space(Variables.Length)
                .AndAtLeast(C.B.Submatrix(RowsOfB, Variables), C.b.Picked(RowsOfB))
                .AndEqualTo(C.H.Submatrix(RowsOfH, Variables), C.h.Picked(RowsOfH))
                .WithBounds([.. Variables.Select(j => C.Lower[j])], [.. Variables.Select(j => C.Upper[j])]);
            return Problem.Avi(Whole.A.Submatrix(Variables, Variables), Whole.a.Picked(Variables), set);
        }
    }

    /// <summary>An answer for the whole from those of its parts. There is none if it is in one piece, or a part's answer does not serve.</summary>
    public static IEnumerable<Answer> Guesses(Problem whole, Func<Problem, Answer?> solve)
    {
        var parts = Of(whole);
        var answers = new List<(Part Part, Answer Answer)>();
        foreach (var part in parts.Count > 1 ? parts : [])
        {
            if (solve(part.Problem) is not ((Solved or NoSolution) and var answer))
            {
                yield break;
            }

            answers.Add((part, answer));
            if (answer is NoSolution { Point: null } || answers.Count == parts.Count)
            {
                yield return Joined(whole, answers);
                yield break;
            }
        }
    }

    /// <summary>A row of zeros goes with the first variable.</summary>
    private static List<Part> Of(Problem whole)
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

        var variables = Enumerable.Range(0, whole.Dimension).GroupBy(groups.Find).ToList();
        if (variables.Count < 2)
        {
            return [];
        }

        var (ofB, ofH) = (ByGroup(C.B), ByGroup(C.H));
        return [.. variables.Select(group => new Part(whole, [.. group], [.. ofB[group.Key]], [.. ofH[group.Key]]))];

        ILookup<int, int> ByGroup(RationalMatrix M) => Enumerable.Range(0, M.RowCount).ToLookup(i => groups.Find(M.SparseRows[i].Columns.FirstOrDefault()));
    }

    /// <summary>Solutions stand side by side. One part's proof that there is none holds for the whole, with a point of each part beside it.</summary>
    private static Answer Joined(Problem whole, List<(Part Part, Answer Answer)> answers)
    {
        var points = answers.Select(each => (each.Part.Variables, (each.Answer as Solved)?.Z ?? ((NoSolution)each.Answer).Point ?? []));
        var z = Spread(whole.Dimension, points);
        if (answers.FindLast(each => each.Answer is NoSolution) is (var part, NoSolution none))
        {
            var direction = Spread(whole.Dimension, [(part.Variables, none.Direction)]);
            return new NoSolution(direction, Spread(whole.C, [(part, none.Multipliers)]), none.Point is null ? null : z);
        }

        return new Solved(z, Spread(whole.C, [.. answers.Select(each => (each.Part, ((Solved)each.Answer).Multipliers))]));
    }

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
}
