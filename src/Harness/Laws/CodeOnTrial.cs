using Lineal.Exact.Copositivity;
using Lineal.Exact.Fast;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;

namespace Lineal.Harness;

/// <summary>The code that the laws try. Each part is Lineal's own, unless a test plants a mistake in it to see that a law can fail.</summary>
internal sealed record CodeOnTrial
{
    /// <summary>The method, unchecked, which adds each stage to the list as it finishes it.</summary>
    public Func<Problem, List<Reduction>, Derivation> Derive { get; init; } = (problem, finished) => LinealityRemoval.Derive(problem, finished);

    public Func<NormalEquation, RationalVector, bool> IsSolvedBy { get; init; } = (equation, x) => equation.IsSolvedBy(x);

    public Func<Polyhedron, RationalVector, RationalMatrix?, RationalVector?> Project { get; init; } = Projection.Onto;

    public Func<NormalEquation, RationalMatrix, Reduction> ChangeBasis { get; init; } = ChangeOfBasis.Of;

    public Func<NormalEquation, int, Reduction> Schur { get; init; } = SchurReduction.Of;

    public Func<Problem, int, RationalVector?> FindKernelWitness { get; init; } = KernelSplit.FindWitness;

    public Func<Problem, Classification> Classify { get; init; } = problem => Classifier.Classify(problem);

    public Func<RationalMatrix, bool?> IsConvex { get; init; } = Q => Convexity.IsPositiveSemidefinite(Q);

    public Func<RationalMatrix, bool?> RecheckConvex { get; init; } = Q => Convexity.Recheck(Q);

    public Func<Problem, Answer> Search { get; init; } = problem => CaseSearch.Run(problem);

    public Func<Problem, IEnumerable<Answer>> Guesses { get; init; } = problem => FastEngine.Guesses(problem);

    public Func<Problem, Answer> SolveUpToRounding { get; init; } = NearlyMonotone.WithoutSearching;

    public Func<Problem, Reduction> SplitFriction { get; init; } = FrictionSplit.Of;

    public Func<Problem, Classification> ClassifySplit { get; init; } = problem => FrictionSplit.Of(problem).Classify();

    public Func<Problem, Answer> SolveFriction { get; init; } = problem => Solver.Solve(problem);

    public Func<Problem, Diagnosis> Diagnose { get; init; } = problem => Diagnoser.Diagnose(problem, new() { OtherReading = problem });

    public Func<Problem, SolutionList> ListSolutions { get; init; } = problem => SolutionList.Of(problem, new());
}
