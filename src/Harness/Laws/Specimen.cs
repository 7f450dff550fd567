using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Reductions;
using Lineal.Generators;
using Lineal.Oracles;

namespace Lineal.Harness;

/// <summary>
/// A problem under the laws, with the work that they share. Its derivation is unchecked, so that the laws themselves find what is
/// wrong.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="z3">The oracle.</param>
/// <param name="code">The code on trial, if it is not Lineal's own.</param>
internal sealed class Specimen(Problem problem, Z3Oracle z3, CodeOnTrial? code = null)
{
    /// <summary>Z3 proves a class by trying every face, so it is asked up to this many variables and inequalities together.</summary>
    public const int Z3ClassLimit = 11;

    /// <summary>The limit on each of Z3's queries.</summary>
    public static readonly TimeSpan Z3TimeLimit = TimeSpan.FromSeconds(20);

    private readonly Dictionary<Problem, OracleAnswer> solvability = [];
    private readonly Dictionary<Problem, Classification> classes = [];
    private readonly Dictionary<Problem, bool?> z3Classes = [];

    public Problem Problem { get; } = problem;

    public Z3Oracle Z3 { get; } = z3;

    public CodeOnTrial Code { get; } = code ?? new();

    public MethodRun Method => field ??= new(Problem, Code);

    public Derivation Derivation => Method.Derivation;

    /// <summary>The stage of the method that throws on this problem, if one does.</summary>
    public BreakdownException? Breakdown => Problem.Kind == ProblemKind.Friction ? null : Method.Breakdown;

    /// <summary>The split of the friction problem that goes with this one, if there is such a problem.</summary>
    public ReductionUnderTest? Split => field ??= FrictionLaws.ProblemOf(this) is { } friction ? ReductionUnderTest.Of(Code.SplitFriction(friction)) : null;

    /// <summary>The method's answer, or with friction the solver's.</summary>
    public Answer Answer => field ??= Problem.Kind == ProblemKind.Friction ? Code.SolveFriction(Problem) : Method.Answer;

    public Diagnosis Diagnosis => field ??= Code.Diagnose(Problem);

    /// <summary>The problem with an empty set that goes with this one, and its diagnosis. It is null if there is no such problem.</summary>
    public (Problem Problem, Diagnosis Diagnosis)? Emptied => field ??= DiagnosisLaws.WithEmptySet(this) is { } empty ? (empty, Code.Diagnose(empty)) : null;

    public bool? IsInClass => IsCopositivePlus(Problem);

    public static bool IsSmallForZ3(Problem problem) => problem.Dimension + problem.C.Inequalities.Count() <= Z3ClassLimit;

    public static Outcome Certified(Problem problem, Answer answer, string what) =>
        CertificateChecker.Check(problem, answer) is [var violation, ..]
            ? new(LawStatus.Failed, $"{what} fails: {violation.Message}")
            : new(LawStatus.Held);

    /// <summary>Chance that depends on the problem's numbers alone, so that a saved failure replays.</summary>
    public Dice NewDice() =>
        new(Problem.Numbers().Aggregate(0L, (hash, value) => unchecked((hash * 31) + long.CreateTruncating(value.Numerator))), Problem.Dimension);

    /// <summary>The reduction at a stage, or null if a witness came first.</summary>
    public Reduction? At(Stage stage) => Method.At(stage);

    public OracleAnswer Z3Answer(Problem asked) => Once(solvability, asked, Z3.Solve);

    public bool? Z3IsCopositivePlus(Problem asked) => Once(z3Classes, asked, Z3.IsCopositivePlus);

    public Classification Class(Problem asked) => Once(classes, asked, Code.Classify);

    public bool? IsCopositivePlus(Problem asked) => Class(asked) switch
    {
        { Class: MatrixClass.CopositivePlus } => true,
        { Witness: not null } => false,
        _ => null,
    };

    /// <summary>A law about a solution that Z3 found, so that the solver is never its own witness.</summary>
    public Outcome WithZ3Solution(Problem asked, Func<Solved, Outcome> law) =>
        Outcome.Given(Z3Answer(asked).IsSolvable, () => law(Z3Answer(asked).Solution!));

    private static T Once<T>(Dictionary<Problem, T> known, Problem asked, Func<Problem, T> find)
    {
        var key = asked.Kind == ProblemKind.Friction ? asked : Problem.Avi(asked.A, asked.a, asked.C);
        return known.TryGetValue(key, out var value) ? value : known[key] = find(key);
    }
}
