namespace Lineal.Formats;

/// <summary>Reads Siconos's LCP, MLCP and relay files. Nothing in a file says which it holds, so exactly one reading must fit.</summary>
internal static class SiconosReader
{
    public static Problem Read(Source source, ProblemFormat? format, NumberReading reading)
    {
        Func<SiconosTokens, Problem>[] readings = format switch
        {
            ProblemFormat.SiconosLcp => [Lcp],
            ProblemFormat.SiconosRelay => [Relay],
            ProblemFormat.SiconosMlcp => [Mlcp, OldMlcp],
            _ => [tokens => Whole(Lcp(tokens), tokens), tokens => Whole(Relay(tokens), tokens), Mlcp],
        };
        var (fits, errors) = (new List<Problem>(), new List<InputException>());
        foreach (var read in readings.TakeWhile(_ => format is null || fits.Count == 0))
        {
            try
            {
                fits.Add(read(new(source, reading)));
            }
            catch (InputException error)
            {
                errors.Add(error);
            }
        }

        return fits switch
        {
            [] => throw Likeliest(errors),
            [var only] when format is not null || !NameDisagrees(source, only) => only,
            _ => throw source.Error(
                "it can be read as more than one kind of Siconos problem. Give --format siconos-lcp, siconos-mlcp or siconos-relay"),
        };
    }

    private static InputException Likeliest(List<InputException> errors)
    {
        var furthest = errors.MaxBy(error => error.Progress)!;
        return errors is [var asLcp, var asRelay, _] && furthest == asRelay && asRelay.Cause != asLcp.Cause
            ? new(
                furthest.File,
                furthest.Place,
                $"{furthest.Cause}. It was read as a relay; for an LCP with text after it, give --format siconos-lcp")
            : furthest;
    }

    /// <summary>A relay cut short looks like an LCP, and an LCP followed by its z and w looks like a relay. Only the name can tell.</summary>
    private static bool NameDisagrees(Source source, Problem problem)
    {
        var name = Path.GetFileName(source.Name).ToUpperInvariant();
        var (saysRelay, saysLcp) = (name.Contains("RELAY", StringComparison.Ordinal), name.Contains("LCP", StringComparison.Ordinal));
        return problem.Kind == ProblemKind.Lcp ? saysRelay && !saysLcp : problem.C.Upper.Any(bound => bound is not null) && saysLcp && !saysRelay;
    }

    private static Problem Whole(Problem problem, SiconosTokens tokens)
    {
        tokens.RequireNoMoreNumbers();
        return problem;
    }

    private static Problem Lcp(SiconosTokens tokens)
    {
        var n = tokens.Whole("the size");
        return Problem.Lcp(SiconosMatrix.Read(tokens, n, $"a problem of size {n}"), tokens.Vector(n, "q"));
    }

    private static Problem Relay(SiconosTokens tokens)
    {
        var lcp = Lcp(tokens);
        var (lower, upper) = (tokens.Bounds(lcp.Dimension, -1), tokens.Bounds(lcp.Dimension, 1));
        return Problem.Avi(lcp.A, lcp.a, lcp.C.WithBounds(lower, upper));
    }

    /// <summary>Two flags say which copies follow: (M, q) with its blocks of rows, and (A, B, C, D, a, b). Old solutions may trail.</summary>
    private static Problem Mlcp(SiconosTokens tokens)
    {
        var (hasWhole, hasParts) = (tokens.Whole("the first storage flag", limit: 1) == 1, tokens.Whole("the second storage flag", limit: 1) == 1);
        tokens.Require(hasWhole || hasParts, "both storage flags are 0");
        var (n, m) = Sizes(tokens);
        if (!hasWhole)
        {
            return Parts(tokens, n, m);
        }

        List<int> edges = [tokens.Whole("the first block boundary", limit: 0)];
        while (edges[^1] < n + m)
        {
            edges.Add(tokens.Whole("a block boundary", n + m));
            tokens.Require(edges[^1] >= edges[^2], "the block boundaries must rise");
        }

        var isFree = tokens.Wholes(edges.Count - 1, "a block's flag")
            .SelectMany((flag, k) => Enumerable.Repeat(flag == 0, edges[k + 1] - edges[k]))
            .ToList();
        tokens.Require(isFree.Count(free => free) == n, $"the blocks mark {isFree.Count(free => free)} rows as equalities, but n is {n}");
        var problem = Mixed(SiconosMatrix.Read(tokens, n + m, $"an MLCP with n = {n} and m = {m}"), tokens.Vector(n + m, "q"), isFree);
        var parts = hasParts ? Parts(tokens, n, m) : problem;

        // With interleaved blocks the second copy is in another order, and is not compared.
        tokens.Require(!parts.C.Equals(problem.C) || parts == problem, "the file's two copies, (M, q) and (A, B, C, D, a, b), differ");
        return problem;
    }

    private static Problem OldMlcp(SiconosTokens tokens)
    {
        var (n, m) = Sizes(tokens);
        tokens.Require(tokens.Whole("the number of rows") == n + m, $"an MLCP with n = {n} and m = {m} needs {n + m} rows");
        return Parts(tokens, n, m);
    }

    private static (int Free, int Complementary) Sizes(SiconosTokens tokens)
    {
        var (n, m) = (tokens.Whole("n"), tokens.Whole("m"));
        tokens.Require(n + m <= Limits.Dimension, $"n + m {Limits.DimensionCause}");
        return (n, m);
    }

    /// <summary>M = [ A C ; D B ], stored in the order A, B, C, D.</summary>
    private static Problem Parts(SiconosTokens tokens, int n, int m)
    {
        List<MatrixEntry> entries =
        [
            .. tokens.Dense(n, n, byColumns: false),
            .. tokens.Dense(m, m, byColumns: false, top: n, left: n),
            .. tokens.Dense(n, m, byColumns: false, left: n),
            .. tokens.Dense(m, n, byColumns: false, top: n),
        ];
        return Mixed(
            RationalMatrix.FromEntries(n + m, n + m, entries),
            tokens.Vector(n + m, "a or b"),
            [.. Enumerable.Range(0, n + m).Select(j => j < n)]);
    }

    private static Problem Mixed(RationalMatrix M, RationalVector q, List<bool> isFree) =>
        Problem.Avi(M, -q, Polyhedron.Space(q.Length).WithBounds([.. isFree.Select(free => free ? (Rational?)null : Rational.Zero)], null));
}
