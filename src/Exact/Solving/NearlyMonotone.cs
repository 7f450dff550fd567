using System.Numerics;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Fast;

namespace Lineal.Exact;

/// <summary>
/// Solves a problem that is monotone only up to rounding. Where its solutions as it was meant are many, the rounding alone decides which of
/// them is left, if any, and that is as hard as any problem outside the class. So the problem with its diagonal raised is solved too.
/// </summary>
internal sealed class NearlyMonotone(Problem problem, Effort effort)
{
    private static readonly int[] WitnessBits = [16, 32, 48, 64];

    private readonly Guidance guidance = new(effort.Progress, Watch: effort.Watch);
    private OutsideClass? witness;
    private NearbyAnswer? nearby;

    /// <summary>Whether A is shown to be positive semidefinite with its diagonal raised, and shown not to be so as it stands.</summary>
    public static bool Holds(RationalMatrix A) =>
        Regularisation.MakesMonotone(A, Deadline.LongSearch) == true && Convexity.Decide(A + A.Transposed, Deadline.ShortSearch) == false;

    /// <summary>The answer of descent and of the nearby problem alone.</summary>
    public static Answer WithoutSearching(Problem problem)
    {
        return new NearlyMonotone(problem, new(new(), progress: null)).Solve(known: null, GiveUp, GiveUp);

        static Answer GiveUp() => throw new AbandonedException();
    }

    /// <summary>An answer that decides the problem. Failing that, one that does not, with the nearby answer if there was time for it.</summary>
    /// <param name="known">What the first guesses have proved, if anything.</param>
    /// <param name="byPivoting">Pivots with more digits, to an answer or a witness.</param>
    /// <param name="bySearching">Searches until the problem is decided.</param>
    public Answer Solve(Answer? known, Func<Answer> byPivoting, Func<Answer> bySearching) =>
        Deciding(known)
        ?? Deciding(effort.Deadline.Run(() => Solver.FirstAccepted(problem, Descent<Float104>.Guesses(problem, guidance))))
        ?? Deciding(effort.Deadline.Run(() => Solver.FirstAccepted(problem, FromNearby())))
        ?? Deciding(witness is null ? effort.OpenEnded().Run(byPivoting) : effort.SearchTheRounding(problem, byPivoting))
        ?? Deciding(witness is null ? null : effort.SearchTheRounding(problem, bySearching))
        ?? Undecided() with { Nearby = nearby };

    /// <summary>The answer if it decides the problem. A witness is kept.</summary>
    private Answer? Deciding(Answer? answer)
    {
        witness ??= answer as OutsideClass;
        return answer?.IsSolvable is null ? null : answer;
    }

    private Answer Undecided() => witness is null ? new OutOfTime { Length = effort.Watch.Length } : effort.Deadline.Run(() => Shortened(witness)) ?? witness;

    /// <summary>Solves the regularised problem, and continues from there: its active set is the guess for the given one.</summary>
    private IEnumerable<Answer> FromNearby()
    {
        var δ = Regularisation.DiagonalFor(problem.A);
        var answer = Solver.OnFixedSet(problem.WithDiagonalRaised(δ), effort, hint: null) ?? throw new AbandonedException();
        nearby = new(δ, answer is Solved solved && problem.Kind == ProblemKind.Qp ? solved with { Convex = true } : answer);

        // A proof that the set is empty holds for the given problem too, and so may one by a direction.
        return answer is Solved { Z: var z } ? new ActiveSetMethod(problem, guidance).From(z) : [answer];
    }

    /// <summary>The ray at the end of a path has thousands of digits. Its leading ones are mostly a witness too.</summary>
    private OutsideClass Shortened(OutsideClass outside)
    {
        var d = outside.Witness.Primitive();
        var length = (int)d.Max(entry => entry.Numerator.GetBitLength());
        var shorter = WitnessBits.Where(bits => bits < length).Select(bits => new OutsideClass(Divided(BigInteger.One << (length - bits))));
        return shorter.FirstOrDefault(candidate => CertificateChecker.Accepts(problem, candidate)) ?? outside;

        RationalVector Divided(BigInteger divisor) => [.. d.Select(entry => entry.Numerator / divisor)];
    }
}
