using System.Numerics;
using Lineal.Exact.Fast;

namespace Lineal.Exact.Tests;

/// <summary>A wrong factorisation would only make the engine slow, since the checker refuses what comes of it. So it is tested by itself.</summary>
public class MarkowitzLuTests
{
    [Property]
    public Property Modulo_the_prime_it_solves_on_its_pivots_at_any_shape_and_fill() => ForChance(random =>
    {
        var (height, width, fill) = (random.Next(1, 110), random.Next(1, 110), Math.Pow(random.NextDouble(), 2));
        var columns = Enumerable.Range(0, width).Select(_ => Residues(random, height, fill)).ToArray();
        columns[random.Next(width)] = columns[random.Next(width)];
        var lu = new MarkowitzLu<Residue>(Array.ConvertAll(columns, column => SparseVector<Residue>.Of(column)), height, PivotRule.Modular);
        var (b, c, x, y) = (Residues(random, height, fill: 0.5), Residues(random, width, fill: 0.5), new Residue[width], new Residue[height]);
        lu.Solve([.. b], x);
        lu.SolveTransposed([.. c], y);
        Assert.All(lu.Rows, i => Assert.Equal(b[i].Value, Modulo(columns.Select((column, j) => (column[i], x[j])))));
        Assert.All(lu.Columns, j => Assert.Equal(c[j].Value, Modulo(columns[j].Zip(y))));
    });

    [Property]
    public Property In_doubles_it_solves_a_dominant_system_both_ways() => ForChance(random =>
    {
        var (n, fill) = (random.Next(1, 110), Math.Pow(random.NextDouble(), 2));
        var columns = Enumerable.Range(0, n).Select(j => Enumerable.Range(0, n).Select(i => Float53.From(i == j ? n : Entry())).ToArray()).ToArray();
        var rule = random.Next(2) == 0 ? PivotRule.Diagonal : PivotRule.Stable(Float53.Precision);
        var lu = new MarkowitzLu<Float53>(Array.ConvertAll(columns, column => SparseVector<Float53>.Of(column)), n, rule);
        var (x, y) = (new Float53[n], new Float53[n]);
        lu.Solve([.. Enumerable.Repeat(Float53.One, n)], x);
        lu.SolveTransposed([.. Enumerable.Repeat(Float53.One, n)], y);
        Assert.All(Enumerable.Range(0, n), i => Assert.Equal(1, columns.Select((column, j) => (column[i] * x[j]).Approximation).Sum(), 1e-10));
        Assert.All(columns, column => Assert.Equal(1, column.Zip(y, (entry, weight) => (entry * weight).Approximation).Sum(), 1e-10));

        double Entry() => random.NextDouble() < fill ? random.NextDouble() - 0.5 : 0;
    });

    [Property]
    public Property Four_products_of_the_largest_residues_are_reduced_as_one() => ForChance(random =>
    {
        var (f, runs) = (Large(), new[] { Large(), Large(), Large(), Large(), Large() });
        var target = runs[4].ToArray();
        Residue.AddFour(target, new(f[0], runs[0]), new(f[1], runs[1]), new(f[2], runs[2]), new(f[3], runs[3]));
        Residue[] factors = [.. f[..4], Residue.One];
        Assert.All(Enumerable.Range(0, target.Length), k => Assert.Equal(Modulo(factors.Zip(runs.Select(run => run[k]))), target[k].Value));

        Residue[] Large() => [.. Enumerable.Range(0, 100).Select(_ => new Residue((ulong)(Residue.Prime - 1 - random.NextInt64(1L << random.Next(54)))))];
    });

    private static Residue[] Residues(Random random, int length, double fill) =>
        [.. Enumerable.Range(0, length).Select(_ => new Residue(random.NextDouble() < fill ? (ulong)random.NextInt64(Residue.Prime) : 0))];

    private static ulong Modulo(IEnumerable<(Residue First, Residue Second)> products) =>
        (ulong)(products.Aggregate(BigInteger.Zero, (sum, product) => sum + ((BigInteger)product.First.Value * product.Second.Value)) % Residue.Prime);
}
