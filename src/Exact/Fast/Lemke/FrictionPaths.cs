using Lineal.Exact.Reductions;

namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the solution of a friction problem, by one path of Lemke's on its split. Redundant contacts make A singular but for its
/// rounding, and then that rounding decides which of them carry the load. Doubles take the path to where it starts to matter, and
/// each further precision goes on from there.
/// </summary>
internal sealed class FrictionPaths
{
    private readonly FrictionSplit split;
    private readonly StandardForm form;
    private readonly Scaling scaling;
    private readonly IProgress<SolveProgress>? progress;
    private readonly int[] origin;

    // Where the path has come to, and the last basis that was solved exactly.
    private int[] reached;
    private int[] tried = [];

    private FrictionPaths(FrictionSplit split, IProgress<SolveProgress>? progress)
    {
        this.split = split;
        this.progress = progress;
        form = new(split.After);
        scaling = Scaling.ByDiagonal(form);
        reached = origin = [.. Enumerable.Range(form.Size, form.Size)];
    }

    /// <summary>Exact points of the friction problem that may or may not solve it.</summary>
    public static IEnumerable<Answer> Guesses(FrictionSplit split, IProgress<SolveProgress>? progress = null)
    {
        var paths = new FrictionPaths(split, progress);
        return paths.Guess<Float53>().Concat(paths.Guess<Float104>()).Concat(paths.Guess<Float256>()).Concat(paths.Guess<Float512>());
    }

    private IEnumerable<Answer> Guess<T>()
        where T : struct, IReal<T>
    {
        // Fewer digits may have strayed from the path, and then it is taken from its start.
        var lemke = new FloatingLemke<T>(form.Columns, form.q, scaling, costs: 0, progress);
        var end = lemke.Resume(reached);
        end = end is { Entering: null } || reached == origin ? end : lemke.Resume(origin);
        if (end is not { Entering: null })
        {
            yield break;
        }

        reached = end.Basis;
        if (end.SurvivesUnperturbed && !tried.SequenceEqual(reached))
        {
            tried = reached;
            if (ExactBasis.Solve(form.Columns, form.q, scaling, end, progress) is { } y)
            {
                yield return split.SolutionAt(form.Point(y));
            }
        }
    }
}
