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

    // Where an interior is promised, a short step from the point along this direction leaves every inequality slack.
    private readonly RationalVector? inward;

    public SetDraft(Layout layout, RationalVector[] kept, (int First, int Second)? twins, Dice dice)
    {
        this.layout = layout;
        this.kept = kept;
        this.twins = twins;
        this.dice = dice;
        var variables = Enumerable.Range(0, layout.Size);
        Rational?[] lower = [.. variables.Select(DrawLower)];
        Point = RationalVector.Build(layout.Size, j => lower[j] is { } bound ? DrawAbove(bound, j) : dice.Between(-2, 2));
        Set = Polyhedron.Space(layout.Size).WithBounds(lower, [.. variables.Select(j => DrawUpper(j, lower[j]))]);
        if (layout.MayHaveRows)
        {
            inward = layout.Keeps(Promises.Interior) ? RationalVector.Build(layout.Size, j => Point[j] == Set.Upper[j] ? -1 : 1) : null;
            AddRows();
        }
        else if (layout.Kind != ProblemKind.Lcp)
        {
            Add(Hazards.OnePoint, Pin);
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

    private Rational? DrawLower(int j)
    {
        if (layout.IsLine(j))
        {
            return null;
        }

        var bound = layout.Kind == ProblemKind.Lcp || dice.Percent(70) ? 0 : dice.Between(-2, 2);
        return layout.Keeps(Promises.OriginInBox) ? -Math.Abs(bound) : bound;
    }

    private Rational DrawAbove(Rational lower, int j)
    {
        // Bounds that close in on the point hold the origin only if it is the origin.
        var isPinnedAtOrigin = layout.Kind != ProblemKind.Lcp && twins is null && layout.Has(Hazards.OnePoint) && layout.Keeps(Promises.OriginInBox);
        return isPinnedAtOrigin ? 0 : lower + (j == twins?.First ? 1 : Slack());
    }

    private Rational? DrawUpper(int j, Rational? lower)
    {
        if (layout.Roles[j] != Role.Boxed)
        {
            return null;
        }

        var bound = Point[j] + Slack();
        bound = layout.Keeps(Promises.OriginInBox) && bound.Sign < 0 ? 0 : bound;
        return layout.Keeps(Promises.Interior) && bound == lower ? bound + 1 : bound;
    }

    private int Slack() => dice.Percent(layout.Has(Hazards.TiedRatios) ? 70 : 40) ? 0 : dice.Between(1, layout.Reach);

    private void AddRows()
    {
        for (var count = dice.Pick(0, 0, 1, 1, 2, 3); count > 0; count--)
        {
            AtLeast(Row(), Slack());
        }

        if (dice.Percent(25) && Normal() is var normal && IsLevel(normal) && !normal.IsZero)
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

    /// <summary>A row for an equality. It does not stop the step inward.</summary>
    private RationalVector Normal()
    {
        var row = Row();
        return inward is null ? row : Perpendicular.To(inward, row, Row());
    }

    private bool IsLevel(RationalVector row) => Array.TrueForAll(kept, d => row.Dot(d).IsZero);

    private bool AtLeast(RationalVector row, int slack, bool evenIfZero = false)
    {
        // A tight row that the step inward does not leave is turned round, or else is given some slack.
        if (inward is not null && slack == 0 && row.Dot(inward).Sign <= 0)
        {
            row = IsLevel(row) ? -row : row;
            slack = row.Dot(inward).Sign > 0 ? 0 : 1;
        }

        Set = evenIfZero || !row.IsZero ? Set.AndAtLeast([row], [row.Dot(Point) - slack]) : Set;
        return evenIfZero || !row.IsZero;
    }

    /// <summary>No variable of δ may fall, and their sum may not rise. Without rows, none of them may rise.</summary>
    private bool Pin()
    {
        var sum = RationalVector.Build(layout.Size, j => layout.IsLine(j) ? 0 : 1);
        if (twins is not null || !IsLevel(sum))
        {
            return false;
        }

        Set = Set.WithBounds([.. Set.Lower.Select((bound, j) => bound is null ? bound : Point[j])], Set.Upper);
        if (layout.MayHaveRows)
        {
            return AtLeast(-sum, 0);
        }

        Set = Set.WithBounds(Set.Lower, Set.Lower);
        return Set.HasBounds;
    }

    private bool Repeat()
    {
        var (C, factor) = (Set, dice.Between(1, 2));
        var repeatsEquality = C.h.Length > 0 && !layout.Keeps(Promises.IndependentEqualities);
        Set = repeatsEquality ? C.AndEqualTo([factor * C.H.Row(0)], [factor * C.h[0]])
            : C.b.Length > 0 ? C.AndAtLeast([factor * C.B.Row(C.b.Length - 1)], [factor * C.b[^1]])
            : C;
        return repeatsEquality || C.b.Length > 0;
    }
}
