namespace Lineal.Exact.Copositivity;

/// <summary>Vectors whose nonnegative combinations make up rec C: its extreme rays, a basis of its lines, and minus the sum of that basis.</summary>
internal static class ConeGenerators
{
    /// <summary>
    /// A cone with rows is enumerated up to this many variables, and while it has no more than <see cref="MaxRays"/> rays and rows.
    /// </summary>
    public const int MaxVariables = 40;

    public const int MaxRays = 200;

    /// <summary>The generators as columns, or null past the limits.</summary>
    public static RationalMatrix? Of(Polyhedron C)
    {
        var n = C.Dimension;
        var I = RationalMatrix.Identity(n).SparseRows;
        var unboxed = Enumerable.Range(0, n)
            .Where(j => C.Lower[j] is null || C.Upper[j] is null)
            .ToLookup(j => C.Lower[j] is null && C.Upper[j] is null);
        var rays = new RationalMatrix([.. unboxed[false].Select(j => C.Lower[j] is null ? I[j].Negated() : I[j])], n);
        var lines = new RationalMatrix([.. unboxed[true].Select(j => I[j])], n);
        if (C.B.Above(C.H).IsZero || rays.RowCount + lines.RowCount == 0)
        {
            return Columns(rays, lines);
        }

        if (rays.RowCount + lines.RowCount > MaxVariables || C.b.Length + C.h.Length > MaxRays)
        {
            return null;
        }

        var cone = new DoubleDescription([.. rays], [.. lines]);
        return C.H.Concat(-C.H).Concat(C.B).All(row => cone.Cut(row) <= MaxRays)
            ? Columns(RationalMatrix.FromRows(n, cone.Rays), RationalMatrix.FromRows(n, cone.Lines))
            : null;
    }

    private static RationalMatrix Columns(RationalMatrix rays, RationalMatrix lines) =>
        rays.Above(lines).Above(RationalMatrix.Build(Math.Min(lines.RowCount, 1), lines.RowCount, (_, _) => -1) * lines).Transposed;
}
