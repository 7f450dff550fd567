namespace Lineal.Benchmarks;

/// <summary>Dense problems as programs compute them: from normal samples, with every product rounded to a double.</summary>
internal sealed class DoublesSuite(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Monotone and not symmetric, with n/2 inequalities and n/10 equalities around a point.</summary>
    public Problem Avi(int n)
    {
        var (K, B, H, point) = (Normal(n, n), Normal(n / 2, n), Normal(n / 10, n), Normal(n));
        var C = Polyhedron.Space(n).AndAtLeast(B, (B * point) - Uniform(n / 2)).AndEqualTo(H, H * point);
        return Problem.Avi(Gram(Normal(n, n), 1.0 / n) + K - K.Transposed, Normal(n), C).ToBinary64();
    }

    /// <summary>Model predictive control of eight states by two inputs, over n/10 steps: xₖ₊₁ = Fxₖ + Guₖ, with limits on both.</summary>
    public Problem Mpc(int n)
    {
        var (steps, F, G) = (n / 10, MarginallyStable(8), new Rational(1, 10) * Normal(8, 2));
        var states = 8 * steps;
        var H = RationalMatrix.Build(states, n, (i, j) =>
            j >= states ? ((j - states) / 2 == i / 8 ? -G[i % 8, (j - states) % 2] : 0)
            : j / 8 == (i / 8) - 1 ? -F[i % 8, j % 8]
            : i == j ? 1 : 0);
        var limits = RationalVector.Build(n, j => j < states ? 20 : new Rational(1, 2));
        var C = Polyhedron.Space(n).AndEqualTo(H, (F * Normal(8)).Above(RationalVector.Zero(states - 8))).WithBounds([.. -limits], [.. limits]);
        return Problem.Qp(RationalMatrix.Diagonal(RationalVector.Build(n, j => j < states ? 1 : new Rational(1, 10))), RationalVector.Zero(n), C).ToBinary64();
    }

    /// <summary>The last of n + 1 inequalities contradicts a weighted sum of a tenth of the others, inside a box.</summary>
    public Problem Infeasible(int n)
    {
        var (B, limits) = (Normal(n, n), RationalVector.Build(n, _ => 10));
        var b = (B * Normal(n)) - Uniform(n);
        RationalVector weights = [.. Uniform(n).Select(weight => random.Next(10) == 0 ? weight : 0)];
        var C = Polyhedron.Space(n).AndAtLeast(B, b).AndAtLeast([-(B.Transposed * weights)], [1 - weights.Dot(b)]);
        return Definite(C.WithBounds([.. -limits], [.. limits]));
    }

    /// <summary>Of its equalities, n/10 are rounded combinations of the other n/4.</summary>
    public Problem Redundant(int n)
    {
        var independent = Normal(n / 4, n);
        var H = independent.Above(Normal(n / 10, n / 4) * independent);
        return Definite(Polyhedron.Orthant(n).AndEqualTo(H, H * Uniform(n)));
    }

    /// <summary>Nonnegative least squares with n/2 observations.</summary>
    public Problem Nnls(int n)
    {
        var G = Normal(n / 2, n);
        return Problem.Qp(Gram(G, 1), -(G.Transposed * Normal(n / 2)), Polyhedron.Orthant(n)).ToBinary64();
    }

    /// <summary>n contacts on n/2 degrees of freedom.</summary>
    public Problem Contact(int n)
    {
        var J = Normal(n, n / 2);
        return Problem.Lcp(Gram(J.Transposed, 1), J * Normal(n / 2)).ToBinary64();
    }

    private static RationalMatrix Gram(RationalMatrix G, double scale)
    {
        var columns = G.Transposed.Select(column => column.ToDoubles()).ToArray();
        return RationalMatrix.Build(columns.Length, columns.Length, (i, j) => ExactNumber.FromDouble(scale * DenseSuite.Dot(columns[i], columns[j])));
    }

    private Problem Definite(Polyhedron C)
    {
        var n = C.Dimension;
        return Problem.Qp(Gram(Normal(n, n), 1.0 / n) + RationalMatrix.Identity(n), Normal(n), C).ToBinary64();
    }

    /// <summary>A matrix near the identity, divided by its spectral radius. That is the mean growth of a vector under its powers.</summary>
    private RationalMatrix MarginallyStable(int n)
    {
        const int Powers = 2000;
        var F = RationalMatrix.Identity(n) + (new Rational(1, 10) * Normal(n, n));
        var (rows, x, growth) = (F.Select(row => row.ToDoubles()).ToArray(), Normal(n).ToDoubles(), 0.0);
        for (var k = 0; k < Powers; k++)
        {
            var length = Math.Sqrt(DenseSuite.Dot(x, x));
            x = Array.ConvertAll(rows, row => DenseSuite.Dot(row, x) / length);
            growth += Math.Log(length) / Powers;
        }

        return ExactNumber.FromDouble(Math.Exp(-growth)) * F;
    }

    private RationalVector Uniform(int n) => RationalVector.Build(n, _ => ExactNumber.FromDouble(random.NextDouble()));

    /// <summary>By the method of Box and Muller.</summary>
    private RationalVector Normal(int n) =>
        RationalVector.Build(n, _ => ExactNumber.FromDouble(Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble())));

    private RationalMatrix Normal(int rows, int columns) => RationalMatrix.FromRows(columns, Enumerable.Range(0, rows).Select(_ => Normal(columns)));
}
