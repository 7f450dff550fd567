using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>
/// Any problem as one sparse LCP, with nothing eliminated and so nothing filled in. With z = origin + Ys, each variable is measured
/// from a bound, or is the difference of two. The set becomes { s ≥ 0, Gs ≥ g }, which has no lines, and the LCP is
/// M = [ YᵀAY  −Gᵀ ; G  0 ] in the unknowns x = (s, v).
/// </summary>
internal sealed class StandardForm
{
    private readonly Problem problem;
    private readonly RationalVector origin;

    // The variables that the entries of s raise, and then those that they lower.
    private readonly int[] rising;
    private readonly int[] falling;

    public StandardForm(Problem problem)
    {
        var (A, C, n) = (problem.A, problem.C, problem.Dimension);
        var (up, down) = (RationalMatrix.Identity(n).SparseRows, (-RationalMatrix.Identity(n)).SparseRows);
        rising = [.. Enumerable.Range(0, n).Where(j => C.Lower[j] is null ? C.Upper[j] is null : C.Lower[j] != C.Upper[j])];
        falling = [.. Enumerable.Range(0, n).Where(j => C.Lower[j] is null)];
        var boxed = rising.Where(j => C.Upper[j] is not null).ToList();
        (this.problem, origin) = (problem, RationalVector.Build(n, j => C.Lower[j] ?? C.Upper[j] ?? 0));
        var Yᵀ = new RationalMatrix([.. rising.Select(j => up[j]), .. falling.Select(j => down[j])], n);

        // An equality is two inequalities, and the far side of a box is one more.
        var R = C.B.Above(C.H).Above(-C.H).Above(new([.. boxed.Select(j => down[j])], n));
        var r = C.b.Above(C.h).Above(-C.h).Above([.. boxed.Select(j => -C.Upper[j]!.Value)]);
        Gᵀ = Yᵀ * R.Transposed;
        Columns = WithConstraints(falling is [] && Yᵀ.RowCount == n ? A.Transposed : Yᵀ * (Yᵀ * A).Transposed);
        q = (Yᵀ * ((origin.IsZero ? origin : A * origin) - problem.a)).Above((R * origin) - r);
    }

    /// <summary>The columns of M, as rows.</summary>
    public RationalMatrix Columns { get; }

    public RationalVector q { get; }

    /// <summary>The length of s.</summary>
    public int Primal => rising.Length + falling.Length;

    public int Size => q.Length;

    private RationalMatrix Gᵀ { get; }

    /// <summary>The columns of M without A: the optimality conditions of a linear program over the same set.</summary>
    public RationalMatrix FirstPhaseColumns() => WithConstraints(RationalMatrix.Zero(Primal, Primal));

    public RationalVector Point(RationalVector x) => origin + Direction(x);

    /// <summary>Ys.</summary>
    public RationalVector Direction(RationalVector x)
    {
        var zero = RationalVector.Zero(origin.Length);
        return x[..rising.Length].Placed(rising, zero) - x[rising.Length..Primal].Placed(falling, zero);
    }

    /// <summary>The multipliers of the rows are in v. Those of the bounds make up the rest of <paramref name="sum"/>.</summary>
    public Multipliers Multipliers(RationalVector x, UnreducedVector sum)
    {
        var (C, m, e) = (problem.C, problem.C.b.Length, problem.C.h.Length);
        var (u, t) = (x.Slice(Primal, m), x.Slice(Primal + m, e) - x.Slice(Primal + m + e, e));
        var rest = (sum - WordProduct.Of(C.B.Transposed, u) - WordProduct.Of(C.H.Transposed, t)).Reduced();
        return Exact.Multipliers.OfBounds(rest) with { B = u, H = t };
    }

    private RationalMatrix WithConstraints(RationalMatrix topLeft) =>
        topLeft.Beside(Gᵀ).Above((-Gᵀ.Transposed).Beside(RationalMatrix.Zero(Gᵀ.ColumnCount, Gᵀ.ColumnCount)));
}
