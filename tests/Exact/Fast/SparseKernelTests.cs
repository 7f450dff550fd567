using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class SparseKernelTests
{
    [Property]
    public Property It_spans_what_plain_elimination_finds() => ForChance(random => AssertSpans(
        RationalMatrix.Build(random.Next(0, 7), random.Next(1, 7), (_, _) => random.Next(2) == 0 ? 0 : new Rational(random.Next(-3, 4), random.Next(1, 4)))));

    [Fact]
    public void A_prime_that_divides_a_minor_invents_no_kernel()
    {
        Assert.Empty(SparseKernel.Of([[1, 1], [1, 1 + Residue.Prime]]));
        AssertSpans([[Residue.Prime, 1, 0], [0, 0, Residue.Prime]]);
    }

    private static void AssertSpans(RationalMatrix M)
    {
        var kernel = RationalMatrix.FromColumns(M.ColumnCount, SparseKernel.Of(M));
        Assert.True((M * kernel).IsZero);
        Assert.Equal(M.ColumnCount - M.Rank(), kernel.Rank());
    }
}
