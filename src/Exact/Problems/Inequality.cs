namespace Lineal.Exact;

/// <summary>The three lists in which a <see cref="Polyhedron"/> keeps its inequalities.</summary>
public enum InequalityKind
{
    /// <summary>A row of Bz ≥ b.</summary>
    Row,

    /// <summary>A variable's lower bound.</summary>
    Lower,

    /// <summary>A variable's upper bound.</summary>
    Upper,
}

/// <summary>Names one inequality of a <see cref="Polyhedron"/>.</summary>
/// <param name="Kind">The list that holds it.</param>
/// <param name="Index">Its row of B, or its variable, counted from 0.</param>
public readonly record struct Inequality(InequalityKind Kind, int Index)
{
    /// <summary>Prints <c>B[0]</c>, <c>lower[0]</c> or <c>upper[0]</c>.</summary>
    public override string ToString() => Kind switch
    {
        InequalityKind.Row => $"B[{Index}]",
        InequalityKind.Lower => $"lower[{Index}]",
        _ => $"upper[{Index}]",
    };
}
