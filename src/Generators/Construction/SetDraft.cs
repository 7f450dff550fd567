namespace Lineal.Generators;

/// <summary>
/// A polyhedron built around a known point. Its rows only cut the cone that the roles describe, which keeps a matrix copositive-plus,
/// and they leave the lines and the given directions in rec C.
/// </summary>
internal sealed class SetDraft
{
    private readonly Layout layout;
    private readonly Dice dice;
    private readonly RationalVector[] kept;
    private readonly (int First, int Second)? twins;

    public SetDraft(Layout layout, RationalVector[] kept, (int First, int Second)? twins, Dice dice)
    {
        (this.layout, this.kept, this.twins, this.dice) = (layout, kept, twins, dice);
        var (n, isLcp) = (layout.Size, layout.Kind == ProblemKind.Lcp);
        Rational?[] lower =
            [.. Enumerable.Range(0, n).Select(j => layout.IsLine(j) ? (Rational?)null : isLcp || dice.Percent(70) ? 0 : dice.Between(-2, 2))];
        Point = RationalVector.Build(n, j => lower[j] is { } bound ? bound + (j == twins?.First ? 1 : Slack()) : dice.Between(-2, 2));
        Set = Polyhedron.Space(n).WithBounds(
            lower, [.. Enumerable.Range(0, n).Select(j => layout.Roles[j] == Role.Boxed ? Point[j] + Slack() : (Rational?)null)]);
        if (!isLcp)
        {
            AddRows();
        }
    }

    public Polyhedron Set { get; private set; }

    public RationalVector Point { get; }

    public Hazards Hazards { get; private set; }

    /// <summary>Adds a row that a nonnegative combination of the others contradicts, and returns that combination.</summary>
    public Multipliers MakeEmpty()
    {
        var (C, n) = (Set, layout.Size);
        var u = RationalVector.Build(C.b.Length, i => IsLevel(C.B.Row(i)) ? dice.Between(0, 1) : 0);
        var (t, lower) = (
            dice.Vector(C.h.Length, 1),
            RationalVector.Build(n, j => layout.IsLine(j) || !IsLevel(RationalVector.Unit(n, j)) ? 0 : dice.Between(0, 2)));
        var offset = C.b.Dot(u) + C.h.Dot(t) + lower.Dot([.. C.Lower.Select(bound => bound ?? 0)]);
        Set = C.AndAtLeast([-((C.B.Transposed * u) + (C.H.Transposed * t) + lower)], [1 - offset]);
        return new(u.Above([1]), t, lower, RationalVector.Zero(n));
    }

    private int Slack() => dice.Percent(layout.Has(Hazards.TiedRatios) ? 70 : 40) ? 0 : dice.Between(1, layout.Reach);

    private void AddRows()
    {
        for (var count = dice.Pick(0, 0, 1, 1, 2, 3); count > 0; count--)
        {
            AtLeast(Row(), Slack());
        }

        if (dice.Percent(25) && Row() is var normal && IsLevel(normal) && !normal.IsZero)
        {
            Set = Set.AndEqualTo([normal], [normal.Dot(Point)]);
        }

        Add(Hazards.ZeroRow, () => AtLeast(RationalVector.Zero(layout.Size), Slack(), evenIfZero: true));
        Add(Hazards.SplitEquality, () => Row() is var row && IsLevel(row) && AtLeast(row, 0) && AtLeast(-row, 0));
        Add(Hazards.NearlyParallelRows, () => Row() is var row && AtLeast(row, 0) && AtLeast(((1 << dice.Between(8, 20)) * row) + Row(), 0));
        Add(Hazards.OnePoint, Pin);
        Add(Hazards.RepeatedRow, Repeat);
    }

    private void Add(Hazards hazard, Func<bool> attempt) => Hazards |= layout.Has(hazard) && attempt() ? hazard : Hazards.None;

    /// <summary>A row that no kept direction leaves through, or a zero row if the draw is unlucky.</summary>
    private RationalVector Row()
    {
        var entries = dice.Vector(layout.Size, layout.Reach);
        var row = RationalVector.Build(layout.Size, j => layout.IsLine(j) ? 0 : entries[j == twins?.Second ? twins.Value.First : j]);
        return Array.Find([row, -row], side => Array.TrueForAll(kept, d => side.Dot(d).Sign >= 0)) ?? RationalVector.Zero(layout.Size);
    }

    private bool IsLevel(RationalVector row) => Array.TrueForAll(kept, d => row.Dot(d).IsZero);

    private bool AtLeast(RationalVector row, int slack, bool evenIfZero = false)
    {
        Set = evenIfZero || !row.IsZero ? Set.AndAtLeast([row], [row.Dot(Point) - slack]) : Set;
        return evenIfZero || !row.IsZero;
    }

    /// <summary>No variable of δ may fall, and their sum may not rise.</summary>
    private bool Pin()
    {
        var sum = RationalVector.Build(layout.Size, j => layout.IsLine(j) ? 0 : 1);
        if (twins is not null || !IsLevel(sum))
        {
            return false;
        }

        Set = Set.WithBounds([.. Set.Lower.Select((bound, j) => bound is null ? bound : Point[j])], Set.Upper);
        return AtLeast(-sum, 0);
    }

    private bool Repeat()
    {
        var (C, factor) = (Set, dice.Between(1, 2));
        Set = C.h.Length > 0 ? C.AndEqualTo([factor * C.H.Row(0)], [factor * C.h[0]])
            : C.b.Length > 0 ? C.AndAtLeast([factor * C.B.Row(C.b.Length - 1)], [factor * C.b[^1]])
            : C;
        return C.h.Length + C.b.Length > 0;
    }
}
