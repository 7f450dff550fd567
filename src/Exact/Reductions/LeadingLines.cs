using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>The form C = ℝᵏ × C̄ that both eliminations start from.</summary>
internal static class LeadingLines
{
    /// <summary>C̄, once it is seen that the first k variables are lines, orthogonal to the other variables.</summary>
    public static Polyhedron Drop(NormalEquation equation, int k)
    {
        var C = equation.Problem.C;
        C.RequireNoBounds();
        return C.B.Above(C.H)[.., ..k].IsZero && equation.W[..k, k..].IsZero
            ? Polyhedron.Space(C.Dimension - k).AndAtLeast(C.B[.., k..], C.b).AndEqualTo(C.H[.., k..], C.h)
            : throw new ArgumentException($"The first {k} variables must be lines of the set, orthogonal to the others.");
    }
}
