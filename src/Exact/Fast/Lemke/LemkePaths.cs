namespace Lineal.Exact.Fast;

/// <summary>
/// Guesses the final basis of any problem by Lemke's method, and solves that basis exactly. Each further guess has more digits, and starts
/// where the last one ended.
/// </summary>
internal sealed class LemkePaths(Problem problem, IProgress<SolveProgress>? progress = null)
{
    private const int Restarts = 40;

    // The complementary bases at which the two phases last ended.
    private int[]? vertex;
    private int[]? solution;

    private StandardForm Form => field ??= new(problem);

    private Scaling Scaling => field ??= new(Form);

    private int[] SlackBasis => field ??= [.. Enumerable.Range(Form.Size, Form.Size)];

    /// <summary>Exact answers that may or may not hold. Nothing is computed until they are asked for.</summary>
    public IEnumerable<Answer> Guesses() => InDoubles().Concat(WithMoreDigits());

    /// <summary>The first of those.</summary>
    public IEnumerable<Answer> InDoubles() => Guess<Float53>();

    /// <summary>The rest.</summary>
    public IEnumerable<Answer> WithMoreDigits() => Guess<Float104>().Concat(Guess<Float512>());

    /// <summary>Outside the class a ray proves nothing, and a path with another covering vector may still end in a solution.</summary>
    public IEnumerable<Answer> OtherPaths()
    {
        var lemke = SecondPhase<Float104>();
        var start = SlackBasis;
        for (var seed = 1; seed <= Restarts; seed++)
        {
            var end = lemke.Follow(start, _ => true, seed);
            start = end is { Entering: { } entering } ? Complementary(end.Basis, entering, seed) : SlackBasis;
            if (end is { Entering: null } && Solution(end) is { } solved)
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
        var constraints = Form.FirstPhaseColumns();
        var first = new FloatingLemke<T>(constraints, Form.q, Scaling, costs: Form.Primal, progress).Follow(vertex ?? SlackBasis, _ => true, seed: 0);
        vertex = first is { Entering: null } ? first.Basis : SlackBasis;
        if (first is { Entering: not null } && ExactBasis.Solve(constraints, Form.q, Scaling, first, progress) is { } farkas)
        {
            var zero = RationalVector.Zero(problem.Dimension);
            yield return new NoSolution(zero, Form.Multipliers(farkas.Primitive(), zero), Point: null);
        }

        // The second covers only the multipliers, as the reference does, so its path stays in the set and a ray lies in rec C.
        var second = first is { Entering: null } ? lemke.Follow(vertex, IsMultiplier, seed: 0) : null;
        if (second is { Entering: null } && Solution(second) is { } solved)
        {
            yield return solved;
        }

        if (second is { Entering: not null } && ExactBasis.Solve(Form.Columns, Form.q, Scaling, second, progress)?.Primitive() is { } ray)
        {
            var d = Form.Direction(ray);
            if (VertexPoint(constraints, first!) is { } point)
            {
                yield return new NoSolution(d, Form.Multipliers(ray, WordProduct.Of(problem.A.Transposed, -d)), point);
            }

            yield return new OutsideClass(d);
        }

        // A vertex can be far worse conditioned than any basis near the solution, and the path from the origin passes none.
        if (second is not { Entering: null } && lemke.Follow(SlackBasis, _ => true, seed: 0) is { Entering: null } direct
            && Solution(direct) is { } reached)
        {
            yield return reached;
        }
    }

    private FloatingLemke<T> SecondPhase<T>()
        where T : struct, IReal<T> => new(Form.Columns, Form.q, Scaling, costs: 0, progress);

    /// <summary>The v of the rows, and the w of s ≥ 0.</summary>
    private bool IsMultiplier(int variable) => variable >= Form.Primal && variable < Form.Size + Form.Primal;

    private Solved? Solution(PathEnd end)
    {
        solution = end.Basis;
        if (!end.SurvivesUnperturbed || ExactBasis.Solve(Form.Columns, Form.q, Scaling, end, progress) is not { } x)
        {
            return null;
        }

        var z = Form.Point(x);
        return new(z, Form.Multipliers(x, WordProduct.Of(problem.A, z) - problem.a));
    }

    /// <summary>Without costs the multipliers vanish, and what is left of the first phase's solution is its vertex.</summary>
    private RationalVector? VertexPoint(RationalMatrix constraints, PathEnd end) =>
        ExactBasis.Solve(constraints, RationalVector.Zero(Form.Primal).Above(Form.q[Form.Primal..]), Scaling, end, progress) is { } x
            ? Form.Point(x)
            : null;

    /// <summary>The basis of a ray, with z₀ exchanged for one of the pair that is missing.</summary>
    private int[] Complementary(int[] basis, int entering, int seed) =>
        Array.ConvertAll(basis, variable => variable < 2 * Form.Size ? variable : (entering + (seed % 2 * Form.Size)) % (2 * Form.Size));
}
