using System.Numerics;

namespace Lineal.Exact.Fast;

/// <summary>
/// Dixon's method for a square rational system: factor once modulo a prime p, find the solution's base-p digits one at a time
/// in machine words, and read the fractions off those digits. It stops as soon as they fit, so a short answer comes quickly.
/// The result is right with overwhelming probability, and every caller checks it.
/// </summary>
internal sealed class PAdicSolver
{
    /// <summary>A solution that is still unknown after this many digits is worth an estimate of its length.</summary>
    private const int LongLifting = 48;

    private readonly MarkowitzLu<Residue> lu;
    private readonly IntegerRow[] rows;
    private readonly RationalMatrix matrix;

    private PAdicSolver(RationalMatrix matrix)
    {
        this.matrix = matrix;
        rows = [.. matrix.SparseRows.Select(row => new IntegerRow(row))];
        lu = new(SparseVector<Residue>.Transposed(Array.ConvertAll(rows, row => row.Residues()), matrix.ColumnCount), rows.Length, PivotRule.Modular);
    }

    /// <summary>Prepares to solve, or returns null if the matrix is singular modulo p.</summary>
    public static PAdicSolver? For(RationalMatrix matrix)
    {
        var solver = new PAdicSolver(matrix);
        return solver.lu.Rank == matrix.RowCount ? solver : null;
    }

    /// <summary>
    /// The rows and the columns, each in increasing order, of an invertible submatrix of any matrix. It is as large as any, unless p is
    /// unlucky.
    /// </summary>
    public static (int[] Rows, int[] Columns) Pivots(RationalMatrix matrix)
    {
        var lu = new PAdicSolver(matrix).lu;
        return ([.. lu.Rows.Order()], [.. lu.Columns.Order()]);
    }

    public RationalVector Solve(RationalVector rightSide, IProgress<SolveProgress>? progress = null, LengthWatch? watch = null)
    {
        var n = rows.Length;
        var (integers, denominator) = Fraction.Clear(RationalVector.Build(n, i => rightSide[i] * rows[i].Scale).Span);
        var (side, digits) = (IntegerRow.Digits(integers), new List<long[]>());
        var (carry, work, solution) = (new Int128[n], new Residue[n], new Residue[n]);
        var digitCost = rows.Sum(row => row.DigitCost);
        for (var nextTry = 2; ;)
        {
            Interruption.Check(digitCost);
            progress?.Report(new("lifting the exact solution", digits.Count));

            // What is left of this digit of the right side, once the earlier digits of the solution have had their say.
            for (var i = 0; i < n; i++)
            {
                carry[i] += digits.Count < side.Length ? side[digits.Count][i] : 0;
                carry[i] -= rows[i].Deferred(digits);
                work[i] = Residue.Of(carry[i]);
            }

            lu.Solve(work, solution);
            digits.Add(Array.ConvertAll(solution, residue => (long)residue.Value));
            for (var i = 0; i < n; i++)
            {
                carry[i] = rows[i].Carried(carry[i], digits[^1]);
            }

            if (digits.Count >= LongLifting)
            {
                watch?.Note(n, digits.Count * Math.Log2(Residue.Prime), DeterminantBits);
            }

            if (digits.Count == nextTry)
            {
                if (RationalReconstruction.Of(digits, denominator) is { } fractions)
                {
                    return fractions.Reduced();
                }

                nextTry += 1 + (nextTry / 5);
            }
        }
    }

    /// <summary>
    /// By Cramer's rule the denominators divide the determinant of the rows as integers, and where the solution is long they seldom fall
    /// far short of it. Floating point finds its length.
    /// </summary>
    private double DeterminantBits()
    {
        var shifts = matrix.SparseRows.Select(row => -row.Values.Max(Binary64.Log2)).ToArray();
        var columns = matrix.Transposed.SparseRows.Select(column => Rounding.Of<Float53>(column, shifts, 0)).ToArray();
        var rounded = new MarkowitzLu<Float53>(columns, rows.Length, PivotRule.Diagonal with { Threshold = 0.01, IsOnDiagonal = false });
        return rounded.Log2Determinant + rows.Sum(row => BigInteger.Log(row.Scale, 2)) - shifts.Sum(shift => (double)shift);
    }
}
