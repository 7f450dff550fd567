namespace Lineal.Exact.Fast;

/// <summary>Where a variable stands.</summary>
internal enum Place : sbyte
{
    AtLower = -1,

    /// <summary>Off its bounds: basic in the simplex method, or free in an active set.</summary>
    Between = 0,

    AtUpper = 1,

    /// <summary>Not basic, and without bounds, so it is held at zero.</summary>
    AtZero = 2,
}

/// <summary>How the simplex method ended.</summary>
internal enum SimplexEnd
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>This precision lost its way.</summary>
    Lost,
}

/// <summary>Where the simplex method ended: a basis.</summary>
/// <param name="End">How.</param>
/// <param name="Places">Where each variable stands.</param>
/// <param name="Variable">The basic variable that cannot be brought within its bounds, or the one that improves the objective without end.</param>
/// <param name="Sense">1 if that is too high, or grows. Otherwise −1.</param>
internal sealed record Vertex(SimplexEnd End, Place[] Places, int Variable = -1, int Sense = 0)
{
    /// <summary>If it is infeasible: that variable's row of the inverse, scaled and rounded.</summary>
    public double[] RowOfInverse { get; init; } = [];
}
