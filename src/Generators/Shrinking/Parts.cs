namespace Lineal.Generators;

/// <summary>A row of B or of H, with its right-hand side as the last entry.</summary>
internal sealed record Row(RationalVector Entries, bool IsEquality);

/// <summary>A problem taken apart, so that one part can be replaced.</summary>
internal sealed record Parts(ProblemKind Kind, RationalMatrix A, RationalVector a, Row[] Rows, Rational?[] Lower, Rational?[] Upper)
{
    public IReadOnlyList<int> Findex { get; private init; } = [];

    public static Parts Of(Problem problem)
    {
        var C = problem.C;
        Row[] rows =
        [
            .. C.B.Select((row, i) => new Row(row.Above([C.b[i]]), false)),
            .. C.H.Select((row, i) => new Row(row.Above([C.h[i]]), true)),
        ];
        return new(problem.Kind, problem.A, problem.a, rows, [.. C.Lower], [.. C.Upper]) { Findex = problem.Findex };
    }

    public Parts WithMatrix(Func<MatrixEntry, Rational> change) =>
        this with { A = RationalMatrix.FromEntries(a.Length, a.Length, A.Entries.Select(entry => entry with { Value = change(entry) })) };

    public Parts WithSet(Func<Rational, Rational> change) => this with
    {
        Rows = Array.ConvertAll(Rows, row => row with { Entries = [.. row.Entries.Select(change)] }),
        Lower = Array.ConvertAll(Lower, bound => bound is { } value ? change(value) : bound),
        Upper = Array.ConvertAll(Upper, bound => bound is { } value ? change(value) : bound),
    };

    public Problem Pose() => Kind == ProblemKind.Friction
        ? Problem.Friction(A, a, Lower, Upper, Findex)
        : Posed.As(Kind, A, a, Rows.Aggregate(Polyhedron.Space(a.Length).WithBounds(Lower, Upper), With));

    private static Polyhedron With(Polyhedron set, Row row) =>
        row.IsEquality ? set.AndEqualTo([row.Entries[..^1]], row.Entries[^1..]) : set.AndAtLeast([row.Entries[..^1]], row.Entries[^1..]);
}
