using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Pivoting;

/// <summary>
/// The first-phase linear program: finds a point of { Bz ≥ b, Hz = h }, a vertex if the set has no lines, or proves the set empty.
/// It is the dual simplex method on a zero objective, and Bland's least-index rule makes it end.
/// </summary>
internal sealed class FirstPhase
{
    private readonly int n;
    private readonly int m;

    // Slacks that must be zero. Once nonbasic, they stay so.
    private readonly bool[] isPinned;

    private FirstPhase(Tableau tableau, int n, int m, bool[] isPinned)
    {
        Tableau = tableau;
        this.n = n;
        this.m = m;
        this.isPinned = isPinned;
        Contradiction = Run();
    }

    /// <summary>Its variables are z, then the slacks Bz − b, then the slacks Hz − h.</summary>
    public Tableau Tableau { get; }

    /// <summary>If the set is empty, u ≥ 0 and t with Bᵀu + Hᵀt = 0 and bᵀu + hᵀt &gt; 0 (Farkas's lemma).</summary>
    public Multipliers? Contradiction { get; }

    /// <summary>A point of the set, or null if it is empty.</summary>
    public RationalVector? Point => Contradiction is null ? Tableau.Point()[..n] : null;

    /// <summary>Bz − b at that point.</summary>
    public RationalVector Slacks => Tableau.Point().Slice(n, m);

    /// <summary>Runs on a set without bounds.</summary>
    public static FirstPhase Of(Polyhedron C)
    {
        var (n, m) = (C.Dimension, C.b.Length);
        var tableau = new Tableau(C.B.Above(C.H), -C.b.Above(C.h));
        tableau.Eliminate([.. Enumerable.Range(m, C.h.Length), .. Enumerable.Range(0, m)]);
        return new(tableau, n, m, [.. Enumerable.Range(0, tableau.VariableCount).Select(variable => variable >= n + m)]);
    }

    /// <summary>
    /// Goes on from here with one more row of B held tight, so that its u may have any sign. The result tracks the slacks, and not z.
    /// </summary>
    public FirstPhase WithTight(int row)
    {
        bool[] pinned = [.. isPinned];
        pinned[n + row] = true;
        return new(Tableau.Copy(firstTracked: n), n, m, pinned);
    }

    private Multipliers? Run()
    {
        while (Tableau.Rows.Where(IsViolated).ToList() is [_, ..] violated)
        {
            var row = violated.MinBy(row => Tableau.Basic[row]);
            var wanted = -Tableau.Numerator(row, Tableau.Constants).Sign;
            var helpful = Tableau.Columns.Where(column =>
                !isPinned[Tableau.Nonbasic[column]] && Tableau.Numerator(row, column).Sign == wanted).ToList();
            if (helpful.Count == 0)
            {
                var weights = (wanted * Tableau.Relation(row)).Primitive();
                return Multipliers.OfRows(weights.Slice(n, m), weights[(n + m)..]);
            }

            Tableau.Pivot(row, helpful.MinBy(column => Tableau.Nonbasic[column]));
        }

        return null;
    }

    private bool IsViolated(int row)
    {
        var (variable, sign) = (Tableau.Basic[row], Tableau.Numerator(row, Tableau.Constants).Sign);
        return isPinned[variable] ? sign != 0 : variable >= n && sign < 0;
    }
}
