namespace Lineal.Generators;

/// <summary>Poses A, a and C in a given form.</summary>
internal static class Posed
{
    public static Problem As(ProblemKind kind, RationalMatrix A, RationalVector a, Polyhedron C) => kind switch
    {
        ProblemKind.Lcp => Problem.Lcp(A, -a),
        ProblemKind.Qp => Problem.Qp(A, -a, C),
        _ => Problem.Avi(A, a, C),
    };
}
