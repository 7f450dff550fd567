using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lineal.Exact.Certificates;

/// <summary>
/// The checker's own test of whether a symmetric matrix is positive semidefinite. It shares no code with the solver's test. It may be
/// given hints, which it verifies exactly: a wrong one leaves the question unsettled, and never changes the verdict.
/// </summary>
/// <param name="advise">A hint for a connected block with a positive diagonal, or null to have it eliminated.</param>
internal sealed class ConvexityChecker(Func<RationalMatrix, ConvexityHint?> advise)
{
    /// <summary>A connected block beyond this size is not made dense.</summary>
    public const int LargestBlock = 4000;

    public bool? IsSemidefinite(RationalMatrix S)
    {
        bool? verdict = true;
        foreach (var block in ConnectedBlocks(S).TakeWhile(_ => verdict != false))
        {
            verdict &= OfBlock(block);
        }

        return verdict;
    }

    private static IEnumerable<RationalMatrix> ConnectedBlocks(RationalMatrix S)
    {
        var seen = new HashSet<int>();
        foreach (var start in Enumerable.Range(0, S.RowCount).Where(seen.Add))
        {
            List<int> members = [start];
            for (var next = 0; next < members.Count; next++)
            {
                members.AddRange(S.SparseRows[members[next]].Columns.Where(seen.Add));
            }

            members.Sort();
            var rows = members.Select(i => S.SparseRows[i]).Select(row => new SparseRow(Array.ConvertAll(row.Columns, members.BinarySearch), row.Values));
            yield return new([.. rows], members.Count);
        }
    }

    // Σⱼ |Sᵢⱼ| ≤ 2Sᵢᵢ in every row.
    private static bool IsDominant(RationalMatrix S) =>
        S.SparseRows.Index().All(row => row.Item.Values.Select(Rational.Abs).Aggregate(Rational.Zero, Fraction.Add) <= 2 * row.Item[row.Index]);

    /// <summary>A pivot must be positive, and leave a semidefinite Schur complement; or be zero, with a zero row.</summary>
    private static bool ByElimination(RationalMatrix S)
    {
        while (!S.IsZero)
        {
            var (pivot, row) = (S[0, 0], S[..1, 1..]);
            if (pivot.Sign > 0)
            {
                S = S[1.., 1..] - (row.Transposed * (1 / pivot * row));
            }
            else if (S[..1, ..].IsZero)
            {
                S = S[1.., 1..];
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The scaled block is LLᵀ plus a remainder, and is definite if that is strictly dominant. Truncation moves an entry by less than 1.</summary>
    private static bool ProvesDefinite(RationalMatrix S, ConvexityHint hint)
    {
        var size = hint.L.Length;
        var margins = Enumerable.Repeat(new BigInteger(-size), size).ToArray();
        for (var k = 0; k < size; k++)
        {
            Interruption.Check();
            margins[k] += Remainder(k, k);
            for (var l = 0; l < k; l++)
            {
                var offDiagonal = BigInteger.Abs(Remainder(k, l));
                margins[k] -= offDiagonal;
                margins[l] -= offDiagonal;
            }
        }

        return Array.TrueForAll(margins, margin => margin.Sign > 0);

        BigInteger Remainder(int k, int l) => Truncated(S[hint.Order[k], hint.Order[l]], hint.Shifts[k] + hint.Shifts[l]) - Dot(hint.L[k], hint.L[l]);
    }

    private static BigInteger Truncated(Rational value, int shift) => (value.Numerator << Math.Max(shift, 0)) / (value.Denominator << Math.Max(-shift, 0));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Int128 Dot(long[] x, long[] y)
    {
        var sum = Int128.Zero;
        for (var k = Math.Min(x.Length, y.Length) - 1; k >= 0; k--)
        {
            sum = checked(sum + Math.BigMul(x[k], y[k]));
        }

        return sum;
    }

    private bool? OfBlock(RationalMatrix S)
    {
        if (IsDominant(S))
        {
            return true;
        }

        // The block is connected, so a zero on the diagonal has a row that is not zero.
        if (Enumerable.Range(0, S.RowCount).Any(i => S[i, i].Sign <= 0))
        {
            return false;
        }

        if (S.RowCount > LargestBlock)
        {
            return null;
        }

        return advise(S) is { } hint ? ByHint(S, hint) : ByElimination(S);
    }

    /// <summary>Beside a definite block, S is semidefinite exactly if that block's Schur complement is.</summary>
    private bool? ByHint(RationalMatrix S, ConvexityHint hint)
    {
        var n = S.RowCount;
        if (hint.L is [] || !hint.Order.Order().SequenceEqual(Enumerable.Range(0, n)) || !ProvesDefinite(S, hint))
        {
            return null;
        }

        var (definite, others) = (hint.Order[..hint.L.Length], hint.Order[hint.L.Length..]);
        var embedding = RationalMatrix.FromEntries(n, definite.Length, definite.Select((i, k) => new MatrixEntry(i, k, 1)));
        var complement = new List<RationalVector>();
        foreach (var j in others)
        {
            // If Sv vanishes on the block, the rest of it is column j of the complement, and vᵀSv is its entry j.
            var v = RationalVector.Unit(n, j) - (embedding * hint.Combination(j));
            var Sv = S * v;
            if (!(embedding.Transposed * Sv).IsZero)
            {
                return null;
            }

            if (Sv[j].Sign < 0)
            {
                return false;
            }

            complement.Add([.. others.Select(i => Sv[i])]);
        }

        return IsSemidefinite(RationalMatrix.FromRows(others.Length, complement));
    }
}
