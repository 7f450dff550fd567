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
        var isLargeAndSparse = IsLarge(problem) && !problem.A.IsDense;
        var mayBeMonotone = Enumerable.Range(0, problem.Dimension).All(j => problem.A[j, j].Sign >= 0);
        if (guidance.Hint is null && !(isLargeAndSparse && mayBeMonotone))
        {
            yield break;
        }

        var method = new ActiveSetMethod(problem, guidance);
        var guesses = isLargeAndSparse && mayBeMonotone
            ? method.FromTheHint().Concat(method.InDoubles()).Concat(IfTheSetIsEmpty()).Concat(method.WithMoreDigits())
            : method.FromTheHint();
        foreach (var guess in guesses)
        {
            yield return guess;
        }

        IEnumerable<Answer> IfTheSetIsEmpty()
        {
            var onTheSet = method.HasComeNear ? [] : SimplexMethod.Guesses(problem.C, RationalVector.Zero(problem.Dimension), guidance);
            foreach (var empty in onTheSet.TakeWhile(answer => answer is NoSolution))
            {
                yield return empty;
            }
        }
    }
}
