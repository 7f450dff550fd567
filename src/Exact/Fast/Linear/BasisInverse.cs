using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>The inverse of a basis in product form: an LU factorisation, then one elementary matrix for each column replaced since.</summary>
internal sealed class BasisInverse<T>(MarkowitzLu<T> lu)
    where T : struct, IReal<T>
{
    /// <summary>Rounding errors add up over the updates, so there are never more than this.</summary>
    private const int MostUpdates = 100;

    /// <summary>A factorisation costs about as much as this many solves.</summary>
    private const int FactoringCost = 25;

    private readonly PackedLines<T> columns = new();
    private readonly List<(int Position, T InversePivot)> updates = [];
    private long updateWork;

    public bool IsFresh => updates.Count == 0;

    /// <summary>Whether the updates have now cost more than a new factorisation would.</summary>
    public bool IsStale => updates.Count >= MostUpdates || updateWork > (long)FactoringCost * lu.Entries;

    /// <summary>Solves Bx = <paramref name="work"/>, which is left zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(T[] work, T[] x)
    {
        lu.Solve(work, x);
        for (var k = 0; k < updates.Count; k++)
        {
            var (position, inversePivot) = updates[k];
            if (!x[position].IsNegligible)
            {
                columns.AddTo(k, x, -(x[position] *= inversePivot));
            }
        }

        columns.CountWork();
    }

    /// <summary>Solves Bᵀy = <paramref name="work"/>, which is left zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(T[] work, T[] y)
    {
        for (var k = updates.Count - 1; k >= 0; k--)
        {
            var (position, inversePivot) = updates[k];
            work[position] = (work[position] + -columns.Dot(k, work)) * inversePivot;
        }

        columns.CountWork();
        lu.SolveTransposed(work, y);
    }

    /// <summary>Replaces the column at a position by the one whose solution is given, with the places of its nonzero entries.</summary>
    public void Replace(int position, T[] solved, ReadOnlySpan<int> nonzeros)
    {
        foreach (var i in nonzeros)
        {
            if (i != position)
            {
                columns.Add(i, solved[i]);
            }
        }

        columns.Close();
        updates.Add((position, solved[position].Reciprocal()));
        updateWork += columns.Entries;
    }
}
