namespace Lineal.Exact.Fast;

/// <summary>
/// A linear program as the simplex method takes it: minimise cᵀx with Nz − r = 0, where x = (z, r) lies in a box. Each row of B or H
/// has its own r, which bears its sides. So bounds, equalities and free variables stay as they are. Powers of two bring the numbers near 1.
/// </summary>
internal sealed class LinearProgram
{
    private const int ScalingPasses = 4;

    public LinearProgram(Polyhedron C, RationalVector costs)
    {
        (this.C, Costs) = (C, costs);
        N = C.B.Above(C.H);
        Lower = [.. C.Lower, .. C.b, .. C.h];
        Upper = [.. C.Upper, .. new Rational?[C.b.Length], .. C.h];
        Shifts = Equilibrate();
        CostShift = -Mean(costs.Select((cost, j) => cost.IsZero ? (int?)null : Binary64.Log2(cost) + Shifts[j]));
    }

    public Polyhedron C { get; }

    public RationalMatrix N { get; }

    public RationalVector Costs { get; }

    public Rational?[] Lower { get; }

    public Rational?[] Upper { get; }

    /// <summary>xⱼ is the scaled xⱼ · 2^Shifts[j].</summary>
    public int[] Shifts { get; }

    public int CostShift { get; }

    /// <summary>The length of z.</summary>
    public int Columns => N.ColumnCount;

    public int Rows => N.RowCount;

    public int Size => Lower.Length;

    private static int Mean(IEnumerable<int?> exponents) => (int)Math.Round(exponents.Average() ?? 0);

    /// <summary>By turns, each row and each column gets its largest and smallest entry equally far from 1. Last, the sides get a mean of 1.</summary>
    private int[] Equilibrate()
    {
        var logs = N.SparseRows.Select(row => Array.ConvertAll(row.Values, Binary64.Log2)).ToArray();
        var shifts = new int[Size];
        for (var pass = 0; pass < ScalingPasses; pass++)
        {
            var ofColumns = new Extent[Columns];
            for (var i = 0; i < Rows; i++)
            {
                var (columns, ofRow) = (N.SparseRows[i].Columns, default(Extent));
                for (var k = 0; k < columns.Length; k++)
                {
                    ofRow.Add(logs[i][k] + shifts[columns[k]]);
                }

                shifts[Columns + i] = ofRow.Middle;
                for (var k = 0; k < columns.Length; k++)
                {
                    ofColumns[columns[k]].Add(logs[i][k] - ofRow.Middle);
                }
            }

            for (var j = 0; j < Columns; j++)
            {
                shifts[j] = -(pass == ScalingPasses - 1 ? ofColumns[j].Highest : ofColumns[j].Middle);
            }
        }

        var sides = Lower.Skip(Columns).Select((side, i) => side is { IsZero: false } value ? Binary64.Log2(value) - shifts[Columns + i] : (int?)null);
        var common = Mean(sides);
        return Array.ConvertAll(shifts, shift => shift + common);
    }

    /// <summary>The least and the greatest of some exponents. Of none, both are 0.</summary>
    private struct Extent
    {
        private bool hasAny;
        private int lowest;

        public int Highest { get; private set; }

        public readonly int Middle => (lowest + Highest) / 2;

        public void Add(int exponent)
        {
            (lowest, Highest) = hasAny ? (Math.Min(lowest, exponent), Math.Max(Highest, exponent)) : (exponent, exponent);
            hasAny = true;
        }
    }
}
