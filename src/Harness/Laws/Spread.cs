using Lineal.Exact.Copositivity;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Reductions;

namespace Lineal.Harness;

/// <summary>What kind of case a problem is. A law that holds on easy cases only proves little, so these are counted.</summary>
internal static class Spread
{
    public const string BothBlocks = "α and β both nonempty";
    public const string NoSolution = "no solution";
    public const string NotMonotone = "not monotone";
    public const string Degenerate = "degenerate";

    /// <summary>Every trait, in the order in which it is shown.</summary>
    public static IReadOnlyList<(string Name, Func<Specimen, bool> Has)> Traits { get; } =
    [
        (BothBlocks, specimen => IsFixed(specimen) && specimen.Derivation is { Alpha: > 0, Beta: > 0 }),
        ("no lines", specimen => IsFixed(specimen) && specimen.Derivation.Gamma == 0),
        ("solved", specimen => specimen.Answer is Solved),
        (NoSolution, specimen => specimen.Answer.IsSolvable == false),
        ("empty set", specimen => specimen.Answer is NoSolution { Point: null }),
        ("outside the class", specimen => !IsFixed(specimen) || specimen.IsInClass == false),
        (NotMonotone, specimen => Convexity.IsPositiveSemidefinite(specimen.Problem.A) == false),
        (Degenerate, specimen => IsFixed(specimen) && IsDegenerate(specimen.At(Stage.BoundsAsRows)!, specimen)),
        ("1 to 3 variables", specimen => specimen.Problem.Dimension <= 3),
        ("4 to 6 variables", specimen => specimen.Problem.Dimension is > 3 and <= 6),
        ("7 or more variables", specimen => specimen.Problem.Dimension > 6),
    ];

    private static bool IsFixed(Specimen specimen) => specimen.Problem.Kind != ProblemKind.Friction;

    /// <summary>At the solution, a tight row has a zero multiplier, or the tight rows are dependent.</summary>
    private static bool IsDegenerate(Reduction rows, Specimen specimen)
    {
        if (specimen.Method.AnswerAfter(rows.Stage) is not Solved solved)
        {
            return false;
        }

        var C = rows.After.C;
        var tight = C.B.Index().Where(row => row.Item.Dot(solved.Z) == C.b[row.Index]).ToList();
        var normals = RationalMatrix.FromRows(C.Dimension, tight.Select(row => row.Item)).Above(C.H);
        return tight.Exists(row => solved.Multipliers.B[row.Index].IsZero) || normals.Rank() < normals.RowCount;
    }
}
