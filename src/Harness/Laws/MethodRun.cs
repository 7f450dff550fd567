using Lineal.Exact.Reductions;

namespace Lineal.Harness;

/// <summary>The method on one problem, as far as it came. Asking for more than that throws the breakdown of the stage that is to blame.</summary>
internal sealed class MethodRun
{
    private readonly List<Reduction> finished = [];
    private readonly Derivation? derivation;

    public MethodRun(Problem problem, CodeOnTrial code)
    {
        try
        {
            derivation = code.Derive(problem, finished);
        }
        catch (Exception error) when (Law.IsOfTheCodeOnTrial(error))
        {
            Breakdown = BreakdownException.After(finished, error);
        }
    }

    public BreakdownException? Breakdown { get; }

    public Derivation Derivation => derivation ?? throw Breakdown!;

    /// <summary>The answer to the problem itself.</summary>
    public Answer Answer => field ??= LiftedThrough(Derivation.Reductions);

    /// <summary>The reduction at a stage, or null if a witness came first.</summary>
    public Reduction? At(Stage stage) =>
        (derivation?.Reductions ?? finished).FirstOrDefault(reduction => reduction.Stage == stage) ?? (Breakdown is null ? null : throw Breakdown);

    /// <summary>The answer to the problem after a stage.</summary>
    public Answer AnswerAfter(Stage stage) => LiftedThrough(Derivation.Reductions.SkipWhile(reduction => reduction.Stage != stage).Skip(1));

    private static Answer Lifted(Answer answer, Reduction reduction)
    {
        try
        {
            return reduction.LiftUnchecked(answer);
        }
        catch (Exception error) when (Law.IsOfTheCodeOnTrial(error))
        {
            throw new BreakdownException(reduction.Stage, error);
        }
    }

    private Answer LiftedThrough(IEnumerable<Reduction> reductions) => reductions.Reverse().Aggregate(Derivation.ReducedAnswer, Lifted);
}
