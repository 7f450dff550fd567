namespace Lineal.Benchmarks;

/// <summary>Dense problems around M = GᵀG + I, with one-digit G and q in ±1000.</summary>
internal static class DenseSuite
{
    public static IEnumerable<(string Name, Problem Problem)> All()
    {
        yield return ("definite-15", Definite(15));
        yield return ("definite-100", Definite(100));
        yield return ("definite-400", Definite(400));
        yield return ("definite-1000", Definite(1000));
        yield return ("definite-400-as-qp", Problem.Qp(Definite(400).A, -Definite(400).a, Polyhedron.Orthant(400)));
        foreach (var n in new[] { 400, 1000 })
        {
            yield return ($"skew-{n}", WithSkew(n));
            yield return ($"free-{n}", WithFree(n));
        }

        yield return ("doubles-300", Doubles(300));
    }

    public static Problem Definite(int n)
    {
        var random = new Random(n);
        var gram = Gram(n, n, _ => random.Next(-9, 10));
        return Problem.Lcp(
            RationalMatrix.Build(n, n, (i, j) => (long)gram[i][j] + (i == j ? 1 : 0)),
            RationalVector.Build(n, _ => random.Next(-1000, 1001)));
    }

    public static double Dot(double[] x, double[] y)
    {
        var sum = 0.0;
        for (var k = 0; k < x.Length; k++)
        {
            sum += x[k] * y[k];
        }

        return sum;
    }

    private static Problem WithSkew(int n)
    {
        var (random, plain) = (new Random(n + 1), Definite(n));
        var K = RationalMatrix.Build(n, n, (_, _) => random.Next(-9, 10));
        return Problem.Lcp(plain.A + K - K.Transposed, -plain.a);
    }

    /// <summary>100 more variables, all free. Their block has rank 50, and its kernel is coupled to the others by a skew part.</summary>
    private static Problem WithFree(int n)
    {
        var (random, size) = (new Random(n + 2), n + 100);
        var gram = Gram(n, size, j => j < 50 ? 0 : random.Next(-9, 10));
        var K = RationalMatrix.Build(size, size, (i, j) => i < 50 && j >= 100 ? random.Next(-9, 10) : 0);
        var A = RationalMatrix.Build(size, size, (i, j) => (long)gram[i][j] + (i == j && i >= 100 ? 1 : 0)) + K - K.Transposed;
        var C = Polyhedron.Space(size).WithBounds([.. Enumerable.Range(0, size).Select(j => j < 100 ? (Rational?)null : 0)], null);
        return Problem.Avi(A, RationalVector.Build(size, _ => random.Next(-1000, 1001)), C);
    }

    private static Problem Doubles(int n)
    {
        var random = new Random(n + 3);
        var gram = Gram(n, n, _ => (2 * random.NextDouble()) - 1);
        var M = RationalMatrix.Build(n, n, (i, j) => ExactNumber.FromDouble(gram[i][j] + (i == j ? 1 : 0)));
        return Problem.Lcp(M, RationalVector.Build(n, _ => ExactNumber.FromDouble((2 * random.NextDouble()) - 1)));
    }

    private static double[][] Gram(int rows, int columns, Func<int, double> entryInColumn)
    {
        var G = Enumerable.Range(0, columns).Select(j => Enumerable.Range(0, rows).Select(_ => entryInColumn(j)).ToArray()).ToArray();
        return Array.ConvertAll(G, x => Array.ConvertAll(G, y => Dot(x, y)));
    }
}
