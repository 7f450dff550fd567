using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lineal.Exact.Copositivity;

/// <summary>
/// Proves a principal submatrix of a symmetric S positive definite, by Cholesky's method in integers. S is scaled by powers of two to a
/// diagonal between 2¹¹⁹ and 2¹²², and truncated. Each entry of L is a truncated quotient, so it leaves less than the pivot's root, 2⁶¹,
/// in that entry of S − LLᵀ. Each root leaves at least n·2⁶² on the diagonal. So S − LLᵀ is strictly diagonally dominant, and S is a
/// semidefinite matrix plus a definite one. The diagonal of S must be positive.
/// </summary>
internal sealed class CholeskyProof
{
    /// <summary>The bits of L after the binary point.</summary>
    private const int Bits = 60;

    /// <summary>A pivot below 2⁻⁴⁶ of the diagonal may be only the rounding of doubles, and would spoil the pivots after it.</summary>
    private const int SmallestPivotBits = (2 * Bits) - 46;

    private static readonly BigInteger Largest = BigInteger.One << ((2 * Bits) + 4);

    private readonly RationalMatrix S;
    private readonly int[] shifts;
    private readonly long[][] L;

    // What is left of each diagonal entry, less the margin that is kept for dominance. A row in which it is negative is left alone.
    private readonly Int128[] diagonal;
    private readonly List<int> chosen = [];
    private readonly List<int> others;

    public CholeskyProof(RationalMatrix S)
    {
        var n = S.RowCount;
        this.S = S;
        others = [.. Enumerable.Range(0, n)];
        shifts = [.. others.Select(i => Bits - (Binary64.Log2(S[i, i]) >> 1))];
        L = [.. others.Select(_ => new long[n])];
        diagonal = [.. others.Select(i => Scaled(i, i) - ((Int128)n << (Bits + 2)))];
        while (others.Exists(i => diagonal[i] >> SmallestPivotBits > 0))
        {
            Eliminate(others.MaxBy(i => diagonal[i]));
        }
    }

    /// <summary>The indices on which S is proved definite, in the order of the pivots.</summary>
    public int[] Definite => [.. chosen];

    /// <summary>The other indices, those likeliest to show a negative direction first.</summary>
    public int[] Others => [.. others.OrderBy(i => diagonal[i])];

    /// <summary>For the checker, which verifies the proof by itself: each pivot's power of two.</summary>
    public int[] Shifts => [.. chosen.Select(i => shifts[i])];

    /// <summary>For the checker: the pivots' rows of L.</summary>
    public long[][] Factor => [.. chosen.Select((i, k) => L[i][..(k + 1)])];

    /// <summary>⌊√value⌋. One step of Newton's method from a double leaves it at most one too large.</summary>
    private static long SquareRoot(Int128 value)
    {
        var guess = (long)Math.Sqrt((double)value);
        var root = (long)((guess + (value / guess)) / 2);
        return Math.BigMul(root, root) > value ? root - 1 : root;
    }

    /// <summary>The squares of a row of L add up to less than 2¹²², so this cannot overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Int128 Dot(long[] x, long[] y, int length)
    {
        var sum = Int128.Zero;
        for (var k = 0; k < length; k++)
        {
            sum += Math.BigMul(x[k], y[k]);
        }

        return sum;
    }

    /// <summary>Adds a column to L: Lᵢₖ = (Sᵢₖ − Σ LᵢₗLₖₗ)/Lₖₖ.</summary>
    private void Eliminate(int pivot)
    {
        var k = chosen.Count;
        var root = L[pivot][k] = SquareRoot(diagonal[pivot]);
        chosen.Add(pivot);
        others.Remove(pivot);
        Interruption.Check(others.Count * (100L + (2 * k)));
        foreach (var i in others.Where(i => diagonal[i] > 0))
        {
            // An entry that is cut to ±2⁶² makes the diagonal negative, so its row is never a pivot's.
            var quotient = (Scaled(pivot, i) - Dot(L[i], L[pivot], k)) / root;
            L[i][k] = (long)Int128.Clamp(quotient, -1L << (Bits + 2), 1L << (Bits + 2));
            diagonal[i] -= Math.BigMul(L[i][k], L[i][k]);
        }
    }

    /// <summary>An entry of the scaled S, truncated, and cut to ±2¹²⁴. No entry of a semidefinite matrix is as large as that.</summary>
    private Int128 Scaled(int i, int j)
    {
        var entry = Binary64.Shifted(S[i, j], shifts[i] + shifts[j]);
        return (Int128)BigInteger.Clamp(entry.Denominator.IsOne ? entry.Numerator : entry.Numerator / entry.Denominator, -Largest, Largest);
    }
}
