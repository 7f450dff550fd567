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

    /// <summary>Exact answers that may or may not hold.</summary>
    public static IEnumerable<Answer> Guesses(Problem problem, Guidance? guidance = null) =>
        Tailored(problem, guidance ?? new()).Concat(General(problem, guidance ?? new()));

    /// <summary>The guesses of the methods that suit only some problems.</summary>
    public static IEnumerable<Answer> Tailored(Problem problem, Guidance guidance)
    {
        var C = problem.C;
        if (C.Lower.Where((lower, j) => lower > C.Upper[j]).Any())
        {
            return [];
        }

        return problem.A.IsZero ? SimplexMethod.Guesses(C, -problem.a, guidance) : ByActiveSets(problem, guidance);
    }

    /// <summary>Those of Lemke's method, which suits the whole class.</summary>
    public static IEnumerable<Answer> General(Problem problem, Guidance guidance)
    {
        foreach (var answer in LemkePaths.Guesses(problem, guidance.Progress))
        {
            yield return answer;
        }
    }

    private static IEnumerable<Answer> ByActiveSets(Problem problem, Guidance guidance)
    {
        var (C, method) = (problem.C, new Lazy<ActiveSetMethod>(() => new(problem, guidance)));
        var mayBeMonotone = IsLarge(problem) && Enumerable.Range(0, problem.Dimension).All(j => problem.A[j, j].Sign >= 0);
        var stages = new List<Func<IEnumerable<Answer>>>();
        if (guidance.Hint is { } z)
        {
            stages.Add(() => method.Value.From(z));
        }

        if (mayBeMonotone && C.b.Length + C.h.Length == 0)
        {
            stages.Add(() => method.Value.FromTheBounds());
        }

        if (mayBeMonotone && !problem.A.IsDense)
        {
            stages.Add(() => method.Value.AlongThePath<Float53>());
            stages.Add(() => method.Value.AlongThePath<Float104>());
            stages.Add(() => IfEmpty(C, guidance));
            stages.Add(() => method.Value.AlongThePath<Float256>());
        }

        return stages.SelectMany(stage => stage());
    }

    private static IEnumerable<Answer> IfEmpty(Polyhedron C, Guidance guidance) =>
        SimplexMethod.Guesses(C, RationalVector.Zero(C.Dimension), guidance).TakeWhile(answer => answer is NoSolution);
}
