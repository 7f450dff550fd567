using Lineal.Exact;
using Lineal.Generators;
using Lineal.Harness;
using Rationals;

namespace Lineal.Examples;

/// <summary>A reduction as you might write it: where the first variable is free, its own equation eliminates it.</summary>
public static class MySchur
{
    /// <summary>Problems with a line on which A is invertible, in a basis that does not hide it.</summary>
    public static Recipe WithALine { get; } = new() { Blocks = new(1, 0, 2), Basis = HiddenBasis.None };

    public static ReductionUnderTest? Right(Problem problem) => Eliminate(problem, sign: -1);

    public static ReductionUnderTest? WithAPlusForTheMinus(Problem problem) => Eliminate(problem, sign: +1);

    private static ReductionUnderTest? Eliminate(Problem problem, Rational sign)
    {
        var (A, a, C) = (problem.A, problem.a, problem.C.WithBoundsAsRows());
        if (problem.Dimension < 2 || A[0, 0].IsZero || !C.B.Above(C.H).Column(0).IsZero)
        {
            return null;
        }

        // Ã = A_δδ − A_δα A_αδ / D and ã = a_δ − A_δα a_α / D.
        var (D, Aαδ, Aδα) = (A[0, 0], A[..1, 1..], A[1.., ..1]);
        var Ã = A[1.., 1..] + (sign / D * (Aδα * Aαδ));
        var ã = a[1..] - (1 / D * (Aδα * a[..1]));
        var rest = Polyhedron.Space(problem.Dimension - 1).AndAtLeast(C.B[.., 1..], C.b).AndEqualTo(C.H[.., 1..], C.h);

        // z_α = (a_α − A_αδ z_δ) / D
        return new(Before: problem, After: Problem.Avi(Ã, ã, rest), Lift: solved => (1 / D * (a[..1] - (Aαδ * solved.Z))).Above(solved.Z));
    }
}
