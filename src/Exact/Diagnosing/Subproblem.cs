namespace Lineal.Exact.Diagnosing;

/// <summary>The LPs to which a question is reduced. Each is solved under a <see cref="Deadline"/>.</summary>
internal static class Subproblem
{
    /// <summary>A solution, or a proof that there is none. An answer that is too long to hold leaves the question unsettled.</summary>
    public static Answer Minimise(RationalVector cost, Polyhedron set, IProgress<SolveProgress>? progress = null) =>
        Solver.Solve(Problem.Lp(cost, set), progress: progress) is not OutOfTime and var answer ? answer : throw new AbandonedException();

    public static Answer AnyPoint(Polyhedron set) => Minimise(RationalVector.Zero(set.Dimension), set);
}
