using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Pivoting;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;

namespace Lineal.Harness.Tests;

/// <summary>Mistakes in whole answers: in pivoting, in reading the problem, in the other engines, and in a diagnosis.</summary>
internal static class SolverMistakes
{
    public static IEnumerable<Mistake> All => [.. OfPivoting, .. OfReading, .. OfOtherEngines, .. OfDiagnosis, .. OfListing];

    private static Mistake[] OfPivoting =>
    [
        Pivoting("an all-ones covering vector", (M, q, _) => Lemke.Run(M, q, RationalVector.Build(q.Length, _ => 1))),
        Pivoting("no lexicographic rule", (M, q, covering) => PlainLemke.Run(M, q, covering, prefersArtificial: true, tolerance: 0)) with
        {
            Recipe = new() { Hazards = Hazards.TiedRatios, Kind = ProblemKind.Lcp, Families = [Family.StrictlyCopositive], Solvability = Solvability.Chance },
        },
        Ending("Pivoting: a ray never taken for a proof", "Theorem 3.5: a copositive-plus problem is decided", right =>
            right.ReducedAnswer is NoSolution none ? new OutsideClass(none.Direction) : right.ReducedAnswer),
        Ending("Pivoting: a witness always taken for a proof", "Near misses: every answer is still certified", right =>
            right.ReducedAnswer is OutsideClass { Witness: var d } ? new NoSolution(d, new([], [], [], []), Point: d) : right.ReducedAnswer),
    ];

    private static Mistake[] OfReading =>
    [
        Reading("the last row of B forgotten", "permuting keeps the verdict", C => KeepingRows(C, i => i < C.b.Length - 1)),
        Reading("a row a million times smaller than another taken for zero", "scaling rows keeps the verdict", C =>
            KeepingRows(C, i => C.B.All(other => Size(other) < 1_000_000 * Size(C.B.Row(i))))),
        Reading("a row that depends on earlier ones taken for redundant", "redundant rows keep the verdict", C =>
            KeepingRows(C, i => C.B[..(i + 1), ..].Rank() > C.B[..i, ..].Rank())),
        Reading("only rows with one entry heeded", "another basis keeps the verdict", C => KeepingRows(C, i => C.B.Row(i).Support().Length == 1)),
    ];

    private static Mistake[] OfOtherEngines =>
    [
        new(
            "Search: the last case never tried",
            new() { Search = problem => WithoutTheLastCase(CaseSearch.Run(problem)) },
            "Any matrix: the case search agrees with Z3"),
        new(
            "Fast engine: it never proves that there is no solution",
            new() { Guesses = problem => FastEngine.Guesses(problem).OfType<Solved>() },
            "Engines: the fast engine agrees with the reference"),
        new("Friction: the search freezes the bounds at zero", new() { Search = Frictionless }, "Friction: the case search agrees with Z3"),
        new("Friction: the solver freezes the bounds at zero", new() { SolveFriction = Frictionless }, "Friction: the solver agrees with Z3"),
    ];

    private static Mistake[] OfDiagnosis =>
    [
        Diagnosing("every row of B blamed", "a conflict cannot hold, and can without any one member", (problem, right) => right with
        {
            Conflict = right.Conflict?.Union(problem.C.b.Select((_, i) => new Constraint(ConstraintList.B, i))).ToList(),
        }),
        Diagnosing("the whole gap for its half", "the relaxation is enough, and no less will do", (_, right) =>
            right.Relaxation is { } least ? right with { Relaxation = least with { Amount = 2 * least.Amount } } : right),
        Diagnosing("every solution taken for unique", "Z3 agrees on whether the solution is unique", (_, right) => right with { IsUnique = true }),
        Diagnosing("the last variable that moves left out", "every solution is within the ranges, whose ends are reached", (_, right) =>
            right with { Ranges = right.Ranges?.SkipLast(1).ToList() }),
    ];

    private static Mistake[] OfListing =>
    [
        Listing("the search ends at its first piece", pieces => pieces.Take(1)),
        Listing("every piece taken for a point", pieces => pieces.Select(piece => piece with { Ranges = [] })),
    ];

    private static Mistake Listing(string name, Func<IEnumerable<SolutionPiece>, IEnumerable<SolutionPiece>> wrong)
    {
        return new($"All solutions: {name}", new() { ListSolutions = problem => Changed(SolutionList.Of(problem, new())) }, SolutionListLaws.IsTheSolutionSet.Name);

        SolutionList Changed(SolutionList right) => right with { Pieces = [.. wrong(right.Pieces)] };
    }

    private static Mistake Pivoting(string name, Func<RationalMatrix, RationalVector, RationalVector, LemkeEnd> lemke) =>
        Ending($"Pivoting: {name}", "Pivoting: it ends with a certificate", right =>
            right.Reductions[^1] is { Stage: Stage.Equalities } last ? PivotalMethod.Run(last.After, lemke) : right.ReducedAnswer);

    private static Mistake Ending(string name, string killedBy, Func<Derivation, Answer> reducedAnswer)
    {
        return new(name, new() { Derive = (problem, stages) => WithTheAnswer(LinealityRemoval.Derive(problem, stages)) }, killedBy);

        Derivation WithTheAnswer(Derivation right) => new(right.Reductions, right.Gamma, right.Alpha, reducedAnswer(right));
    }

    private static Mistake Reading(string name, string claim, Func<Polyhedron, Polyhedron> misread) =>
        Mistake.OfMethod($"Presolve: {name}", problem => LinealityRemoval.Derive(Problem.Avi(problem.A, problem.a, misread(problem.C))), $"Invariance: {claim}");

    private static Mistake Diagnosing(string name, string claim, Func<Problem, Diagnosis, Diagnosis> wrong) =>
        new($"Diagnosis: {name}", new() { Diagnose = problem => wrong(problem, new CodeOnTrial().Diagnose(problem)) }, $"Diagnosis: {claim}");

    /// <summary>The other rows become 0 ≥ 0, so that the multipliers keep their places.</summary>
    private static Polyhedron KeepingRows(Polyhedron C, Func<int, bool> isKept)
    {
        var kept = RationalMatrix.Diagonal(RationalVector.Build(C.b.Length, i => isKept(i) ? 1 : 0));
        return Polyhedron.Space(C.Dimension).AndAtLeast(kept * C.B, kept * C.b).AndEqualTo(C.H, C.h).WithBounds(C.Lower, C.Upper);
    }

    private static Rational Size(RationalVector row) => row.Max(Rational.Abs);

    private static Answer WithoutTheLastCase(Answer answer) => answer is NoSolutionByCases tree ? new NoSolutionByCases([.. tree.Cases.SkipLast(1)]) : answer;

    private static Answer Frictionless(Problem problem) => Solver.Solve(problem.BoxAt(RationalVector.Zero(problem.Dimension)));
}
