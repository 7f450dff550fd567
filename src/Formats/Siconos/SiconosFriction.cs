namespace Lineal.Formats;

/// <summary>
/// Reads Siconos's friction files: the dimension, the number of contacts, M, q and one μ for each contact. The velocities are Mx + q,
/// and each contact's normal comes first.
/// </summary>
internal static class SiconosFriction
{
    /// <summary>
    /// Whether the file starts with a dimension, a count, a storage type and a square shape. An LCP or a relay of size 2 with a
    /// matrix in blocks or sparse starts so too, and differs in that its third word repeats the first.
    /// </summary>
    public static bool Recognises(Source source) =>
        new SiconosTokens(source, NumberReading.Exact).PeekWholes(5) is [(2 or 3) and var d, > 0 and var contacts, <= 2 and var storage, var rows, var columns]
        && rows == columns
        && !(contacts <= 2 && storage == d && rows == d);

    public static ProblemFile Read(Source source, ReadOptions options)
    {
        var tokens = new SiconosTokens(source, options.Reading);
        var d = tokens.Whole("the dimension");
        var place = tokens.Last;
        tokens.Require(d is 2 or 3, $"the dimension of a contact must be 2 or 3, not {d}");
        var contacts = tokens.Whole("the number of contacts", Limits.Dimension / d);
        var n = d * contacts;
        var M = Matrix(tokens, n, $"a problem with {PlainText.Count(contacts, "contact")} of dimension {d}");
        var q = tokens.Vector(n, "q");
        List<Rational> μ = [.. Enumerable.Range(0, contacts).Select(_ => Coefficient(tokens))];

        // Older releases end the file with a flag.
        if (tokens.PeekWholes(1) is [0 or 1])
        {
            tokens.Next("a flag");
        }

        tokens.Require(!tokens.HasMoreNumbers, "more numbers follow than the problem needs");
        if (d == 3 && options.Friction is null)
        {
            throw source.Error(
                place,
                "its contacts are three-dimensional, and a round cone is no polyhedron. --friction box bounds each friction force on its own, as engines do");
        }

        var cones = d == 3 ? "boxes in place of the round cones" : "two-dimensional cones";
        return new(Boxes(M, q, μ, d)) { ReadAs = $"read as friction: {PlainText.Count(contacts, "contact")} with {cones}; A = M and b = −q" };
    }

    /// <summary>In the global form M is the mass matrix, of any size, and a second matrix H follows it, with a column for each force.</summary>
    private static RationalMatrix Matrix(SiconosTokens tokens, int n, string reason)
    {
        var stated = tokens.PeekWholes(2) is [_, var rows] ? rows : n;
        var M = SiconosMatrix.Read(tokens, stated, reason);
        if (tokens.PeekWholes(3) is [<= 2, var height, var width] && (height, width) == (stated, n) && IsMatrixNext(tokens, n, stated))
        {
            throw tokens.Error(
                "this is Siconos's global form (GFC), with a mass matrix M and a contact matrix H, and that is not read. Save the local form, whose matrix is HᵀM⁻¹H");
        }

        tokens.Require(stated == n, $"the matrix is {stated} × {stated}, but {reason} needs one of {n} × {n}");
        return M;
    }

    /// <summary>A q could start with three whole numbers that look like a shape. Then only as many words follow as q, μ and the flag need.</summary>
    private static bool IsMatrixNext(SiconosTokens tokens, int n, int stated) => stated != n || tokens.HasMoreWordsThan(n + (n / 2) + 1);

    private static Rational Coefficient(SiconosTokens tokens)
    {
        var μ = tokens.Number("a friction coefficient");
        tokens.Require(μ.Sign >= 0, "a friction coefficient must not be negative");
        return μ;
    }

    private static Problem Boxes(RationalMatrix M, RationalVector q, List<Rational> μ, int d)
    {
        var rows = Enumerable.Range(0, q.Length).Select(i => (IsNormal: i % d == 0, Normal: i - (i % d), μ: μ[i / d])).ToList();
        return Problem.Friction(
            M,
            -q,
            [.. rows.Select(row => row.IsNormal ? Rational.Zero : -row.μ)],
            [.. rows.Select(row => row.IsNormal ? (Rational?)null : row.μ)],
            [.. rows.Select(row => row.IsNormal ? -1 : row.Normal)]);
    }
}
