using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Reductions;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>Laws about whole answers.</summary>
internal static class SolverLaws
{
    /// <summary>The case search is exponential, so it is tried up to this many inequalities.</summary>
    private const int SearchLimit = 12;

    /// <summary>The fast engine's floating point is of a fixed length, so it is held to decide where no number has more bits than this.</summary>
    private const int FastBits = 128;

    public static Outcome ClassAgreesWithZ3(Specimen specimen)
    {
        var problem = specimen.Problem;
        return IfSmall(Specimen.IsSmallForZ3(problem), () => All(
            Same(specimen.IsInClass, specimen.Z3IsCopositivePlus(problem), "they disagree on copositive-plus"),
            Given(specimen.IsInClass == false, () => Same(
                specimen.Class(problem).Class is not MatrixClass.Unknown and var found ? found == MatrixClass.Copositive : null,
                specimen.Z3.IsCopositive(problem),
                "they disagree on copositive"))));
    }

    public static Outcome PivotingIsCertified(Specimen specimen) => specimen.At(Stage.Equalities) is { After: var last }
        ? Specimen.Certified(last, specimen.Derivation.ReducedAnswer, "the pivoting method's answer")
        : NotApplicable;

    public static Outcome Theorem35(Specimen specimen) => Given(specimen.IsInClass, () => Decides(specimen, specimen.Problem, specimen.Answer));

    public static Outcome NearMissIsCertified(Specimen specimen) => Given(!specimen.IsInClass, () => Sound(specimen, specimen.Answer));

    public static Outcome SearchAgreesWithZ3(Specimen specimen) =>
        IfSmall(specimen.Problem.C.Inequalities.Count() <= SearchLimit, () => Sound(specimen, specimen.Code.Search(specimen.Problem)));

    /// <summary>
    /// The fast engine is run at every size here. It must decide every problem of the class, or the solver would fall back on the
    /// reference unseen. Outside the class it may decide nothing, and then there is nothing to compare.
    /// </summary>
    public static Outcome EnginesAgree(Specimen specimen)
    {
        var problem = specimen.Problem;
        var fast = specimen.Code.Guesses(problem).FirstOrDefault(guess => CertificateChecker.Accepts(problem, guess));
        if (fast?.IsSolvable is { } verdict)
        {
            return Given(specimen.Answer.IsSolvable is not null, () => That(verdict == specimen.Answer.IsSolvable, "the engines disagree"));
        }

        var hasShortNumbers = problem.Numbers().All(value => Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength()) <= FastBits);
        return Given(specimen.IsInClass, () => IfSmall(hasShortNumbers, () => That(false, "the fast engine does not decide a copositive-plus problem")));
    }

    /// <summary>The laws of someone's own pivoting method, which is given what is left once the lines are gone.</summary>
    public static IEnumerable<Law> OfPivoting(string name, Func<Problem, Answer> pivot)
    {
        return
        [
            OnTheLast("it ends with a certificate", (_, last) => Specimen.Certified(last, pivot(last), "the answer")),
            OnTheLast("a copositive-plus problem is decided, as Z3 decides it", (specimen, last) =>
                Given(specimen.IsCopositivePlus(last), () => Decides(specimen, last, pivot(last)))),
        ];

        Law OnTheLast(string claim, Func<Specimen, Problem, Outcome> law) =>
            new(name, claim, specimen => specimen.At(Stage.Equalities) is { After: var last } ? law(specimen, last) : NotApplicable);
    }

    /// <summary>The checker accepts the answer, and Z3 agrees with whatever it decides.</summary>
    public static Outcome Sound(Specimen specimen, Problem problem, Answer answer) => All(
        Specimen.Certified(problem, answer, "the answer"),
        Given(answer.IsSolvable is not null, () => Same(answer.IsSolvable, specimen.Z3Answer(problem).IsSolvable, "Z3 disagrees on solvability")),
        answer is Solved solved ? That(specimen.Z3.IsSolution(problem, solved.Z), "Z3 rejects the solution") : NotApplicable);

    private static Outcome Decides(Specimen specimen, Problem problem, Answer answer) =>
        All(That(answer.IsSolvable is not null, "the method did not decide"), Sound(specimen, problem, answer));

    private static Outcome Sound(Specimen specimen, Answer answer) => Sound(specimen, specimen.Problem, answer);
}
