namespace Lineal.Exact;

/// <summary>The set C = { z : Bz ≥ b, Hz = h, lower ≤ z ≤ upper }. Start from <see cref="Space"/> or <see cref="Orthant"/>.</summary>
public sealed class Polyhedron : IEquatable<Polyhedron>
{
    private Polyhedron(
        RationalMatrix B,
        RationalVector b,
        RationalMatrix H,
        RationalVector h,
        IReadOnlyList<Rational?> lower,
        IReadOnlyList<Rational?> upper)
    {
        this.B = B;
        this.b = b;
        this.H = H;
        this.h = h;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The number of variables.</summary>
    public int Dimension => B.ColumnCount;

    /// <summary>The left side of Bz ≥ b.</summary>
    public RationalMatrix B { get; }

    /// <summary>The right side of Bz ≥ b.</summary>
    public RationalVector b { get; }

    /// <summary>The left side of Hz = h.</summary>
    public RationalMatrix H { get; }

    /// <summary>The right side of Hz = h.</summary>
    public RationalVector h { get; }

    /// <summary>Each variable's lower bound, or null.</summary>
    public IReadOnlyList<Rational?> Lower { get; }

    /// <summary>Each variable's upper bound, or null.</summary>
    public IReadOnlyList<Rational?> Upper { get; }

    /// <summary>Whether any variable has a bound.</summary>
    public bool HasBounds => Lower.Concat(Upper).Any(bound => bound is not null);

    /// <summary>Every inequality: the rows of B, then the lower bounds, then the upper bounds.</summary>
    public IEnumerable<Inequality> Inequalities =>
        Enumerable.Range(0, b.Length).Select(i => new Inequality(InequalityKind.Row, i))
            .Concat(Bounded(Lower).Select(j => new Inequality(InequalityKind.Lower, j)))
            .Concat(Bounded(Upper).Select(j => new Inequality(InequalityKind.Upper, j)));

    /// <summary>All of ℝⁿ.</summary>
    public static Polyhedron Space(int dimension)
    {
        var (noRows, noBounds) = (RationalMatrix.Zero(0, dimension), Array.AsReadOnly(new Rational?[dimension]));
        return new(noRows, [], noRows, [], noBounds, noBounds);
    }

    /// <summary>The set z ≥ 0.</summary>
    public static Polyhedron Orthant(int dimension) => Space(dimension).WithBounds([.. Enumerable.Repeat<Rational?>(Rational.Zero, dimension)], null);

    /// <summary>This set, cut further by Bz ≥ b.</summary>
    public Polyhedron AndAtLeast(RationalMatrix B, RationalVector b)
    {
        RationalMatrix.RequireShape(B, b.Length, Dimension);
        return new(this.B.Above(B), this.b.Above(b), H, h, Lower, Upper);
    }

    /// <summary>This set, cut further by Hz = h.</summary>
    public Polyhedron AndEqualTo(RationalMatrix H, RationalVector h)
    {
        RationalMatrix.RequireShape(H, h.Length, Dimension);
        return new(B, b, this.H.Above(H), this.h.Above(h), Lower, Upper);
    }

    /// <summary>The same rows, with these bounds in place of the old ones. Null, as a list or in one, means no bound.</summary>
    public Polyhedron WithBounds(IReadOnlyList<Rational?>? lower, IReadOnlyList<Rational?>? upper) =>
        new(B, b, H, h, Bounds(lower, nameof(lower)), Bounds(upper, nameof(upper)));

    /// <summary>The same set without bounds: its B has one row for each of <see cref="Inequalities"/>, in that order.</summary>
    public Polyhedron WithBoundsAsRows()
    {
        var bounds = Inequalities.Skip(b.Length).ToList();
        var rows = bounds.Select(bound => new SparseRow([bound.Index], [bound.Kind == InequalityKind.Lower ? 1 : -1]));
        var sides = bounds.Select(bound => bound.Kind == InequalityKind.Lower ? Lower[bound.Index]!.Value : -Upper[bound.Index]!.Value);
        return WithBounds(null, null).AndAtLeast(new RationalMatrix([.. rows], Dimension), [.. sides]);
    }

    /// <summary>rec C = { d : Bd ≥ 0, Hd = 0 }, bounds included: the same constraints with zero on the right.</summary>
    public Polyhedron RecessionCone()
    {
        return new(B, RationalVector.Zero(b.Length), H, RationalVector.Zero(h.Length), Zeroed(Lower), Zeroed(Upper));

        static IReadOnlyList<Rational?> Zeroed(IReadOnlyList<Rational?> bounds) => [.. bounds.Select(bound => bound is null ? bound : Rational.Zero)];
    }

    /// <summary>Whether z ∈ C.</summary>
    public bool Contains(RationalVector z) =>
        ((B * z) - b).All(slack => slack.Sign >= 0) && H * z == h && !z.Where((value, j) => value < Lower[j] || value > Upper[j]).Any();

    /// <summary>Whether the constraints are the same, row for row.</summary>
    public bool Equals(Polyhedron? other) =>
        other is not null && B == other.B && b == other.b && H == other.H && h == other.h && Lower.SequenceEqual(other.Lower)
            && Upper.SequenceEqual(other.Upper);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polyhedron);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(B, b, H, h);

    /// <summary>Prints the constraints on one line.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            b.Length > 0 ? $"{B} z ≥ {b}" : null,
            h.Length > 0 ? $"{H} z = {h}" : null,
            HasBounds ? $"{Print(Lower, "-∞")} ≤ z ≤ {Print(Upper, "∞")}" : null,
        ];
        return $"{{ {string.Join(", ", parts.OfType<string>().DefaultIfEmpty("any z"))} }}";

        static string Print(IReadOnlyList<Rational?> bounds, string none) =>
            $"({string.Join(", ", bounds.Select(bound => bound is { } value ? ExactNumber.FormatReduced(value) : none))})";
    }

    internal void RequireNoBounds()
    {
        if (HasBounds)
        {
            throw new ArgumentException("The set has bounds. Write them as rows first.");
        }
    }

    private static IEnumerable<int> Bounded(IReadOnlyList<Rational?> bounds) => Enumerable.Range(0, bounds.Count).Where(j => bounds[j] is not null);

    private IReadOnlyList<Rational?> Bounds(IReadOnlyList<Rational?>? bounds, string name)
    {
        bounds ??= new Rational?[Dimension];
        return bounds.Count == Dimension
            ? [.. bounds.Select(bound => bound is { } value ? Fraction.Reduce(value) : bound)]
            : throw new ArgumentException($"{name} has {bounds.Count} entries where {Dimension} are needed.");
    }
}
