namespace Lineal.Exact.Diagnosing;

/// <summary>The four lists in which a set keeps its constraints. The first three are those of <see cref="InequalityKind"/>.</summary>
public enum ConstraintList
{
    /// <summary>The rows of Bz ≥ b.</summary>
    B,

    /// <summary>The lower bounds.</summary>
    Lower,

    /// <summary>The upper bounds.</summary>
    Upper,

    /// <summary>The rows of Hz = h.</summary>
    H,
}

/// <summary>Names one row or bound.</summary>
/// <param name="List">The list that holds it.</param>
/// <param name="Index">Its row, or its variable, counted from 0.</param>
public readonly record struct Constraint(ConstraintList List, int Index)
{
    internal bool IsBound => List is ConstraintList.Lower or ConstraintList.Upper;

    /// <summary>Its multiplier, among some that are written out in full.</summary>
    public Rational In(Multipliers multipliers) => List switch
    {
        ConstraintList.B => multipliers.B[Index],
        ConstraintList.Lower => multipliers.Lower[Index],
        ConstraintList.Upper => multipliers.Upper[Index],
        _ => multipliers.H[Index],
    };

    internal static Constraint Of(Inequality inequality) => new((ConstraintList)inequality.Kind, inequality.Index);

    /// <summary>The inequalities in their order, and then the equalities.</summary>
    internal static Constraint[] Of(Polyhedron C) =>
    [
        .. C.Inequalities.Select(Of),
        .. Enumerable.Range(0, C.h.Length).Select(i => new Constraint(ConstraintList.H, i)),
    ];
}
