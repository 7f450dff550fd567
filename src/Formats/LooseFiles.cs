namespace Lineal.Formats;

/// <summary>The paths of a problem's parts, each in Matrix Market, NumPy's .npy, CSV or a plain table.</summary>
/// <param name="Kind">What the matrix and the vector mean: M and q, A and a, Q and c, or with friction A and b.</param>
/// <param name="Matrix">The matrix. Only a QP may go without, and is then an LP.</param>
/// <param name="Vector">The vector, as one row or one column.</param>
public sealed record LooseFiles(ProblemKind Kind, string? Matrix, string Vector)
{
    /// <summary>B and b of Bz ≥ b.</summary>
    public (string Matrix, string Vector)? Inequalities { get; init; }

    /// <summary>H and h of Hz = h.</summary>
    public (string Matrix, string Vector)? Equalities { get; init; }

    /// <summary>The lower bounds, with -inf for none.</summary>
    public string? Lower { get; init; }

    /// <summary>The upper bounds, with inf for none.</summary>
    public string? Upper { get; init; }

    /// <summary>A friction problem's findex.</summary>
    public string? Findex { get; init; }
}
