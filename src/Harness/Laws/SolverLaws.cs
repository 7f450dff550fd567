using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Fast;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>Laws about whole answers.</summary>
internal static class SolverLaws
{
    /// <summary>The case search is exponential, so it is tried up to this many inequalities.</summary>
    private const int SearchLimit = 12;

    public static Outcome ClassAgreesWithZ3(Specimen specimen)
    {
        var problem = specimen.Problem;
        return Given(Specimen.IsSmallForZ3(problem), () => All(
            Same(specimen.IsInClass, specimen.Z3IsCopositivePlus(problem), "they disagree on copositive-plus"),
            Given(specimen.IsInClass == false, () => Same(
                specimen.Class(problem).Class is not MatrixClass.Unknown and var found ? found == MatrixClass.Copositive : null,
                specimen.Z3.IsCopositive(problem),
                "they disagree on copositive"))));
    }

    public static Outcome PivotingIsCertified(Specimen specimen) => specimen.At(Stage.Equalities) is { After: var last }
        ? Specimen.Certified(last, specimen.Derivation.ReducedAnswer, "the pivoting method's answer")
        : NotApplicable;

    public static Outcome Theorem35(Specimen specimen) => Given(specimen.IsInClass, () => All(
        That(specimen.Derivation.Answer.IsSolvable is not null, "the method did not decide"),
        Sound(specimen, specimen.Derivation.Answer)));

    public static Outcome NearMissIsCertified(Specimen specimen) => Given(!specimen.IsInClass, () => Sound(specimen, specimen.Derivation.Answer));

    public static Outcome SearchAgreesWithZ3(Specimen specimen) =>
        Given(specimen.Problem.C.Inequalities.Count() <= SearchLimit, () => Sound(specimen, CaseSearch.Run(specimen.Problem)));

    /// <summary>
    /// The fast engine is run at every size here. Where none of its guesses decides, the solver falls back on the reference, and there
    /// is nothing to compare.
    /// </summary>
    public static Outcome EnginesAgree(Specimen specimen)
    {
        var fast = FastEngine.Guesses(specimen.Problem).FirstOrDefault(guess => CertificateChecker.Accepts(specimen.Problem, guess));
        return fast?.IsSolvable is { } verdict && specimen.Derivation.Answer.IsSolvable is { } reference
            ? That(verdict == reference, "the engines disagree")
            : NotApplicable;
    }

    /// <summary>The checker accepts the answer, and Z3 agrees with whatever it decides.</summary>
    public static Outcome Sound(Specimen specimen, Problem problem, Answer answer) => All(
        Specimen.Certified(problem, answer, "the answer"),
        Given(answer.IsSolvable is not null, () => Same(answer.IsSolvable, specimen.Z3Answer(problem).IsSolvable, "Z3 disagrees on solvability")),
        answer is Solved solved ? That(specimen.Z3.IsSolution(problem, solved.Z), "Z3 rejects the solution") : NotApplicable);

    private static Outcome Sound(Specimen specimen, Answer answer) => Sound(specimen, specimen.Problem, answer);
}
