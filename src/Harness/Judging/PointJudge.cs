using Lineal.Formats;
using static Lineal.Harness.Norms;

namespace Lineal.Harness;

/// <summary>
/// Judges a point that is called a solution. Whether it is right does not depend on the units: that is the row-by-row test, at two
/// levels. Whether the solver is to blame does, since solvers stop on absolute and norm-wise tests: that is the usual stopping test.
/// </summary>
internal sealed class PointJudge
{
    /// <summary>A z has diverged if it is more than this many times as large as z*, and as 1.</summary>
    private const int Divergence = 16;

    /// <summary>Which solution is z* is not looked into for a reply whose errors are this many times below their tolerances.</summary>
    private const int Margin = 1000;

    private PointJudge(ExactAnswers exact, KktPoint point, Levels levels, RationalVector? solution, List<RationalVector> known)
    {
        Exact = exact;
        Point = point;
        Levels = levels;
        Solution = solution;
        Scales = new(point, solution);
        Known = known;
    }

    public ExactAnswers Exact { get; }

    public KktPoint Point { get; }

    public Levels Levels { get; }

    /// <summary>z*, or null if none is known.</summary>
    public RationalVector? Solution { get; }

    public Scales Scales { get; }

    /// <summary>The multipliers on the rows that have been tried: those of the solution, of the reply, and of any linear program.</summary>
    public List<RationalVector> Known { get; }

    /// <summary>Names the contact at fault, where the problem has contacts or is the box of one that has.</summary>
    public ContactFaults? Contacts { get; private init; }

    /// <summary>The row-by-row test at ε.</summary>
    public PointTest Strict => field ??= RowByRow(Levels.ε);

    /// <summary>The row-by-row test at λ.</summary>
    public PointTest Loose => field ??= RowByRow(Levels.λ);

    /// <summary>The usual stopping test at τ. A z within τ‖z‖ of a solution passes too.</summary>
    public PointTest Usual => field ??= new(
        Exact, Point, Tolerances.Usual(UsualNorms, Levels.τ), new(() => Filled(Point.Z.Length, Levels.τ * MaxAbs(Point.Z))), Known);

    /// <summary>For each condition, the wider of its tolerances at λ and in the usual test.</summary>
    public Tolerances Widest => Loose.Kkt.Tolerances.AtLeast(Usual.Kkt.Tolerances);

    /// <summary>The three tests in that order. Each is made only once it is needed.</summary>
    public IEnumerable<PointTest> Tests => new Func<PointTest>[] { () => Strict, () => Loose, () => Usual }.Select(test => test());

    /// <summary>A z that has diverged would widen its own tolerances, so then the norms are taken at z*.</summary>
    public UsualNorms UsualNorms => field ??= new(
        HasDiverged ? new(Point.Problem, Shortened(Solution ?? RationalVector.Zero(Point.Z.Length))) : Point, Exact.Problem);

    /// <summary>‖z*‖, or with no solution the size of the right-hand sides. It is null if that question is not settled.</summary>
    public Rational? ExpectedSize => Exact.Answer.IsSolvable switch
    {
        true => MaxAbs(Shortened(Solution!)),
        false => Reach.SizeOfTheData(Exact.Problem),
        null => (Rational?)null,
    };

    public bool HasDiverged => ExpectedSize is { } size && MaxAbs(Point.Z) > Divergence * MaxAbs(1, size);

    /// <summary>A judge whose z* is the solution of least norm, so that its verdict does not depend on which solution was found.</summary>
    /// <param name="exact">The problem's exact answer.</param>
    /// <param name="z">The point.</param>
    /// <param name="levels">The levels of the tests.</param>
    /// <param name="stated">The reply's multipliers. Here they may show that z passes, and never that it fails.</param>
    /// <param name="contacts">The contacts, if the problem is the box of a friction problem.</param>
    public static PointJudge Of(ExactAnswers exact, RationalVector z, Levels levels, ReplyMultipliers? stated = null, ContactFaults? contacts = null)
    {
        var point = new KktPoint(exact.Problem.BoxAt(z), z);
        Multipliers?[] multipliers = [exact.Solution?.Multipliers ?? Multipliers.OfRows([], []), Claims.WellFormed(stated, point.Problem.C)];
        List<RationalVector> known = [.. multipliers.OfType<Multipliers>().Select(point.OnTheRows)];
        contacts ??= exact.Problem.Kind == ProblemKind.Friction ? new(exact.Problem, loads: z) : null;
        var judge = With(exact.Solution?.Z);
        if (exact.Solution is null || judge.PassesByAMargin())
        {
            return judge;
        }

        var least = SolutionSets.Nearest(RationalVector.Zero(z.Length), exact);
        return least is null || least == judge.Solution ? judge : With(least);

        PointJudge With(RationalVector? solution) => new(exact, point, levels, solution, known) { Contacts = contacts };
    }

    public Ruling Rule()
    {
        var (passed, isSettled) = StrictestTestPassed();
        var isUnsolvable = Exact.Answer.IsSolvable == false;
        var ruling = passed switch
        {
            null when !isSettled => new(Verdict.Undecided, new Unsettled()),
            null => Failing(isUnsolvable ? Verdict.MissedNoSolution : Verdict.WrongSolution),
            _ when passed == Strict => isUnsolvable ? Borderline(Levels.ε) : new(Verdict.Agrees, Strict.Nearby is null ? null : new SolutionNearby()),
            _ when passed == Loose => isUnsolvable ? Borderline(Levels.λ) : Failing(Verdict.Inaccurate),
            _ => Failing(Verdict.Unreliable),
        };
        return ruling with { Judge = this };

        Ruling Failing(Verdict verdict) => new(verdict, new OfThePoint(this, verdict));

        static Ruling Borderline(Rational level) => new(Verdict.Borderline, new NearlySolved(level));
    }

    /// <summary>Another solution has other multipliers. One linear program finds those, where the least solution may take a search.</summary>
    private bool PassesByAMargin()
    {
        if (Margin * Strict.Kkt.PrimalError > 1)
        {
            return false;
        }

        if (Exact.IsSmall && Strict.NeedsAProgram)
        {
            ExactAnswers.TrySettle(Strict.FindTheBestMultipliers);
        }

        return Margin * Strict.Best.Error <= 1;
    }

    private PointTest RowByRow(Rational t) => new(Exact, Point, Tolerances.RowByRow(Point, Scales, t), new(() => PointTest.RelativeRadius(Point, t)), Known);

    /// <summary>One linear program in place of two.</summary>
    private bool FailsAtTheWidest()
    {
        var wider = new PointTest(Exact, Point, Widest, radius: new(() => []), Known);
        return Loose.NeedsAProgram && Usual.NeedsAProgram && ExactAnswers.OrDefault(() => !wider.ByLinearProgram());
    }

    /// <summary>
    /// The cheap questions are put to all the tests first, so a question that cannot be settled never hides a test that z passes.
    /// What fails at λ fails at ε too.
    /// </summary>
    private (PointTest? Passed, bool IsSettled) StrictestTestPassed()
    {
        var (passed, isSettled) = (Tests.FirstOrDefault(test => test.BySubstitution()), true);
        if (passed is not null || !FailsAtTheWidest())
        {
            Ask(test => test.ByLinearProgram());
        }

        Ask(test => test.BySearch());
        return (passed, isSettled);

        void Ask(Func<PointTest, bool> question)
        {
            if (passed != Strict && (passed == Loose || MayPass(Loose, question)))
            {
                MayPass(Strict, question);
            }

            if (passed is null)
            {
                MayPass(Usual, question);
            }
        }

        bool MayPass(PointTest test, Func<PointTest, bool> question)
        {
            var hasEnded = ExactAnswers.TrySettle(() => passed = question(test) ? test : passed);
            isSettled &= hasEnded;
            return !hasEnded || passed == test;
        }
    }
}
