using Lineal.Exact.Copositivity;

namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the final active set in floating point, and solves that exactly. It proves nothing: it offers answers, the likeliest and
/// cheapest first, and the caller takes the first that the checker accepts.
/// </summary>
internal static class FastEngine
{
    /// <summary>From this many variables and rows on, tens of factorisations of a sparse matrix cost less than a pivot for each.</summary>
    private const int Large = 400;

    public static bool IsLarge(Problem problem) => problem.Dimension + problem.C.b.Length + problem.C.h.Length >= Large;

    /// <summary>Exact answers that may or may not hold. The last are those of Lemke's method, which suits the whole class.</summary>
    public static IEnumerable<Answer> Guesses(Problem problem, Guidance? guidance = null) =>
        Tailored(problem, guidance ?? new()).Concat(new LemkePaths(problem, guidance?.Progress).Guesses());

    /// <summary>The guesses of the methods that suit only some problems.</summary>
    public static IEnumerable<Answer> Tailored(Problem problem, Guidance guidance)
    {
        var C = problem.C;
        if (C.Lower.Where((lower, j) => lower > C.Upper[j]).Any())
        {
            return [];
        }

        return WithConditionedEqualities(problem, guidance).Concat(AsGiven(problem, guidance));
    }

    private static IEnumerable<Answer> AsGiven(Problem problem, Guidance guidance) =>
        problem.A.IsZero ? SimplexMethod.Guesses(problem.C, -problem.a, guidance) : ByActiveSets(problem, guidance);

    /// <summary>Equalities that are dependent up to rounding would take hundreds of digits. Hz = h is first rewritten as THz = Th, which takes 53.</summary>
    private static IEnumerable<Answer> WithConditionedEqualities(Problem problem, Guidance guidance)
    {
        var C = problem.C;
        if (!NearDependence.IsCheapFor(C.H) || NearDependence.Of(C.H) is not { } dependence)
        {
            return [];
        }

        var T = dependence.Preconditioner;
        var set = Polyhedron.Space(C.Dimension).AndAtLeast(C.B, C.b).AndEqualTo(T * C.H, T * C.h).WithBounds(C.Lower, C.Upper);
        var conditioned = Problem.Avi(problem.A, problem.a, set);
        return AsGiven(conditioned, guidance).Concat(ByLemke(conditioned, guidance)).Select(answer => answer switch
        {
            Solved solved => solved with { Multipliers = Lifted(solved.Multipliers) },
            NoSolution none => none with { Multipliers = Lifted(none.Multipliers) },
            _ => answer,
        });

        // (TH)ᵀt = Hᵀ(Tᵀt)
        Multipliers Lifted(Multipliers multipliers) => multipliers with { H = T.Transposed * multipliers.H };
    }

    /// <summary>Unless A is monotone, a path with more digits may be exponentially long, and the caller has better things to try first.</summary>
    private static IEnumerable<Answer> ByLemke(Problem problem, Guidance guidance)
    {
        var lemke = new LemkePaths(problem, guidance.Progress);
        Func<IEnumerable<Answer>>[] stages =
        [
            lemke.InDoubles,
            () => Convexity.Decide(problem.A + problem.A.Transposed, Deadline.ShortSearch) == true ? lemke.WithMoreDigits() : [],
        ];
        return stages.SelectMany(stage => stage());
    }

    private static IEnumerable<Answer> ByActiveSets(Problem problem, Guidance guidance)
    {
        var (C, method) = (problem.C, new Lazy<ActiveSetMethod>(() => new(problem, guidance)));
        var mayBeMonotone = IsLarge(problem) && Enumerable.Range(0, problem.Dimension).All(j => problem.A[j, j].Sign >= 0);
        var hasRows = C.b.Length + C.h.Length > 0;
        var stages = new List<Func<IEnumerable<Answer>>>();
        if (guidance.Hint is { } z)
        {
            stages.Add(() => method.Value.From(z));
        }

        if (mayBeMonotone && !hasRows)
        {
            stages.Add(() => method.Value.FromTheBounds());
        }

        if (mayBeMonotone && !problem.A.IsDense)
        {
            stages.Add(() => method.Value.AlongThePath<Float53>());
            stages.Add(() => method.Value.AlongThePath<Float104>());
            stages.Add(() => SimplexMethod.Refutations(C, guidance));
            stages.Add(() => method.Value.AlongThePath<Float256>());
        }
        else if (mayBeMonotone && hasRows)
        {
            // Dense factorisations cost too much to wait for the path to stall on an empty set, or to take it with more digits.
            stages.Add(() => SimplexMethod.Refutations(C, guidance));
            stages.Add(() => method.Value.AlongThePath<Float53>());
        }

        return stages.SelectMany(stage => stage());
    }
}
