using Lineal.Exact.Certificates;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>A reduction is a value: the problem before, the problem after, and how each kind of answer comes back.</summary>
public abstract class Reduction
{
    private protected Reduction(Stage stage, NormalEquation from, NormalEquation to) => (Stage, From, To) = (stage, from, to);

    /// <summary>Its place in the paper.</summary>
    public Stage Stage { get; }

    /// <summary>The problem before, with its metric.</summary>
    public NormalEquation From { get; }

    /// <summary>The problem after, with its metric.</summary>
    public NormalEquation To { get; }

    /// <summary>The problem before.</summary>
    public Problem Before => From.Problem;

    /// <summary>The problem after.</summary>
    public Problem After => To.Problem;

    /// <summary>Turns a solution, a proof of none or a witness for <see cref="After"/> into a checked one for <see cref="Before"/>.</summary>
    /// <exception cref="ArgumentException">The answer is of another kind, or does not hold for <see cref="After"/>.</exception>
    public Answer Lift(Answer answer) => CertificateChecker.Accepts(After, answer)
        ? CertificateChecker.Confirm(Before, LiftUnchecked(answer))
        : throw new ArgumentException($"The answer does not hold for the reduced problem: {CertificateChecker.Check(After, answer)[0].Message}");

    /// <summary>Turns a solution of the normal equation <see cref="From"/> into one of <see cref="To"/>.</summary>
    public abstract RationalVector ReducePoint(RationalVector x);

    /// <summary>Turns a solution of the normal equation <see cref="To"/> into one of <see cref="From"/>.</summary>
    public abstract RationalVector LiftPoint(RationalVector y);

    /// <summary>The lift alone, so that the laws judge it and not the check behind it.</summary>
    internal Answer LiftUnchecked(Answer answer) => answer switch
    {
        Solved solved => LiftSolution(solved.Z, InFull(solved.Multipliers)),
        NoSolution none => LiftNoSolution(none.Direction, InFull(none.Multipliers), none.Point),
        OutsideClass outside => new OutsideClass(LiftWitness(outside.Witness)),
        _ => throw new ArgumentException("Only a solution, a direction or a witness can be lifted."),
    };

    internal abstract Solved LiftSolution(RationalVector z, Multipliers multipliers);

    internal abstract NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point);

    internal abstract RationalVector LiftWitness(RationalVector d);

    /// <summary>The multipliers in full. Only the friction split leaves bounds.</summary>
    private Multipliers InFull(Multipliers given) =>
        Stage == Stage.Friction ? given.InFull(After.C) : given.InFull(After.C) with { Lower = [], Upper = [] };
}
