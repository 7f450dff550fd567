namespace Lineal.Benchmarks;

/// <summary>Sparse LCPs at two sizes, to show how the cost grows. Each has a planted solution of one-digit numbers, so its answer is short.</summary>
internal static class SparseSuite
{
    private static readonly int[] Sizes = [5_000, 50_000];

    public static IEnumerable<(string Name, Problem Problem)> All() =>
        from shape in new[] { (Name: "diagonal", Band: 0), (Name: "banded", Band: 3) }
        from n in Sizes
        select ($"{shape.Name}-{n}", Banded(n, shape.Band));

    /// <summary>M is not symmetric, and its diagonal dominates.</summary>
    private static Problem Banded(int n, int band)
    {
        var random = new Random(n + band);
        var entries =
            from i in Enumerable.Range(0, n)
            from j in Enumerable.Range(i - band, (2 * band) + 1)
            where j >= 0 && j < n
            select new MatrixEntry(i, j, i == j ? random.Next(1, 10) + (6 * band) : random.Next(-3, 4));
        var M = RationalMatrix.FromEntries(n, n, entries);
        var planted = RationalVector.Build(n, _ => random.Next(-9, 10));
        RationalVector z = [.. planted.Select(value => value.Sign > 0 ? value : 0)];
        return Problem.Lcp(M, z - planted - (M * z));
    }
}
