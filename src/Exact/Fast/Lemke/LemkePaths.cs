namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the final basis of any problem by Lemke's method, and solves that basis exactly. Each further guess has more digits, and starts
/// where the last one ended.
/// </summary>
internal sealed class LemkePaths
{
    private const int Restarts = 40;

    private readonly Problem problem;
    private readonly StandardForm form;
    private readonly Scaling scaling;
    private readonly IProgress<SolveProgress>? progress;
    private readonly int[] slackBasis;

    // The complementary bases at which the two phases last ended.
    private int[] vertex;
    private int[]? solution;

    private LemkePaths(Problem problem, IProgress<SolveProgress>? progress)
    {
        (this.problem, this.progress, form) = (problem, progress, new(problem));
        scaling = new(form);
        vertex = slackBasis = [.. Enumerable.Range(form.Size, form.Size)];
    }

    /// <summary>Exact answers that may or may not hold.</summary>
    public static IEnumerable<Answer> Guesses(Problem problem, IProgress<SolveProgress>? progress = null)
    {
        var engine = new LemkePaths(problem, progress);
        return engine.Guess<Float53>().Concat(engine.Guess<Float104>()).Concat(engine.Guess<Float512>());
    }

    /// <summary>Outside the class a ray proves nothing, and a path with another covering vector may still end in a solution.</summary>
    public static IEnumerable<Answer> OtherPaths(Problem problem, IProgress<SolveProgress>? progress = null)
    {
        var engine = new LemkePaths(problem, progress);
        var lemke = engine.SecondPhase<Float104>();
        var start = engine.slackBasis;
        for (var seed = 1; seed <= Restarts; seed++)
        {
            var end = lemke.Follow(start, _ => true, seed);
            start = end is { Entering: { } entering } ? engine.Complementary(end.Basis, entering, seed) : engine.slackBasis;
            if (end is { Entering: null } && engine.Solution(end) is { } solved)
            {
                yield return solved;
            }
        }
    }

    private IEnumerable<Answer> Guess<T>()
        where T : struct, IReal<T>
    {
        var lemke = SecondPhase<T>();
        if (solution is not null && lemke.Follow(solution, _ => true, seed: 0) is { Entering: null } refined && Solution(refined) is { } polished)
        {
            yield return polished;
        }

        // The first phase finds a vertex, or a ray whose multipliers prove the set empty.
        var constraints = form.FirstPhaseColumns();
        var first = new FloatingLemke<T>(constraints, form.q, scaling, costs: form.Primal, progress).Follow(vertex, _ => true, seed: 0);
        vertex = first is { Entering: null } ? first.Basis : slackBasis;
        if (first is { Entering: not null } && ExactBasis.Solve(constraints, form.q, scaling, first, progress) is { } farkas)
        {
            var zero = RationalVector.Zero(problem.Dimension);
            yield return new NoSolution(zero, form.Multipliers(farkas.Primitive(), zero), Point: null);
        }

        // The second covers only the multipliers, as the reference does, so its path stays in the set and a ray lies in rec C.
        var second = first is { Entering: null } ? lemke.Follow(vertex, IsMultiplier, seed: 0) : null;
        if (second is { Entering: null } && Solution(second) is { } solved)
        {
            yield return solved;
        }

        if (second is { Entering: not null } && ExactBasis.Solve(form.Columns, form.q, scaling, second, progress)?.Primitive() is { } ray)
        {
            var d = form.Direction(ray);
            if (VertexPoint(constraints, first!) is { } point)
            {
                yield return new NoSolution(d, form.Multipliers(ray, -WordProduct.Of(problem.A.Transposed, d)), point);
            }

            yield return new OutsideClass(d);
        }

        // A vertex can be far worse conditioned than any basis near the solution, and the path from the origin passes none.
        if (second is not { Entering: null } && lemke.Follow(slackBasis, _ => true, seed: 0) is { Entering: null } direct
            && Solution(direct) is { } reached)
        {
            yield return reached;
        }
    }

    private FloatingLemke<T> SecondPhase<T>()
        where T : struct, IReal<T> => new(form.Columns, form.q, scaling, costs: 0, progress);

    /// <summary>The v of the rows, and the w of s ≥ 0.</summary>
    private bool IsMultiplier(int variable) => variable >= form.Primal && variable < form.Size + form.Primal;

    private Solved? Solution(PathEnd end)
    {
        solution = end.Basis;
        if (!end.SurvivesUnperturbed || ExactBasis.Solve(form.Columns, form.q, scaling, end, progress) is not { } x)
        {
            return null;
        }

        var z = form.Point(x);
        return new(z, form.Multipliers(x, WordProduct.Of(problem.A, z) - problem.a));
    }

    /// <summary>Without costs the multipliers vanish, and what is left of the first phase's solution is its vertex.</summary>
    private RationalVector? VertexPoint(RationalMatrix constraints, PathEnd end) =>
        ExactBasis.Solve(constraints, RationalVector.Zero(form.Primal).Above(form.q[form.Primal..]), scaling, end, progress) is { } x
            ? form.Point(x)
            : null;

    /// <summary>The basis of a ray, with z₀ exchanged for one of the pair that is missing.</summary>
    private int[] Complementary(int[] basis, int entering, int seed) =>
        Array.ConvertAll(basis, variable => variable < 2 * form.Size ? variable : (entering + (seed % 2 * form.Size)) % (2 * form.Size));
}
