namespace Lineal.Exact.Diagnosing;

/// <summary>Every constraint of a set as a row of one matrix: Nz ≥ side for the inequalities, and then Nz = side for the equalities.</summary>
internal sealed class ConstraintRows
{
    private readonly Polyhedron C;

    public ConstraintRows(Polyhedron C)
    {
        var rows = C.WithBoundsAsRows();
        this.C = C;
        Constraints = Constraint.Of(C);
        (N, Sides) = (rows.B.Above(rows.H), rows.b.Above(rows.h));
        InequalityCount = rows.b.Length;
    }

    /// <summary>What each row is.</summary>
    public Constraint[] Constraints { get; }

    public RationalMatrix N { get; }

    public RationalVector Sides { get; }

    public int InequalityCount { get; }

    public IEnumerable<int> All => Enumerable.Range(0, Constraints.Length);

    public RationalVector Slacks(RationalVector z) => (N * z) - Sides;

    /// <summary>Whether a row is an equality, or a bound of a variable whose two bounds meet.</summary>
    public bool IsEquality(int i) => i >= InequalityCount || (Constraints[i] is { IsBound: true, Index: var j } && C.Lower[j] == C.Upper[j]);

    /// <summary>The rows that are tight at z. A variable whose two bounds meet has one, as it has one degree of freedom less.</summary>
    public int[] ActiveAt(RationalVector z)
    {
        var slacks = Slacks(z);
        return [.. All.Where(i => slacks[i].IsZero && !(Constraints[i].List == ConstraintList.Upper && IsEquality(i)))];
    }

    public RationalMatrix Rows(IEnumerable<int> rows) => new([.. rows.Select(i => N.SparseRows[i])], N.ColumnCount);

    /// <summary>One weight for each row.</summary>
    public RationalVector Weights(Multipliers multipliers)
    {
        var full = multipliers.InFull(C);
        return new([.. Constraints.Select(constraint => constraint.In(full))]);
    }

    public Multipliers Multipliers(RationalVector weights) => Exact.Multipliers.OfInequalities(C, weights[..InequalityCount], weights[InequalityCount..]);
}
