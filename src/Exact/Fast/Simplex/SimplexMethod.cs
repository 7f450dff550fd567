namespace Lineal.Exact.Fast;

/// <summary>Guesses the answer to a linear program by the simplex method. Each further guess has more digits, and starts from the last basis.</summary>
internal sealed class SimplexMethod
{
    /// <summary>Each round takes away the perturbations of the last, and makes smaller ones.</summary>
    private const int Rounds = 6;

    private readonly LinearProgram program;
    private readonly Guidance guidance;
    private Place[] places;
    private bool isCold;

    private SimplexMethod(LinearProgram program, Guidance guidance)
    {
        this.program = program;
        this.guidance = guidance;
        isCold = guidance.Hint is null;
        places = guidance.Hint is { } z ? PlacesAt(z) : [.. Enumerable.Range(0, program.Size).Select(j => j < program.Columns ? Place.AtLower : Place.Between)];
    }

    /// <summary>Exact answers to minimising cᵀz over C, which may or may not hold.</summary>
    public static IEnumerable<Answer> Guesses(Polyhedron C, RationalVector costs, Guidance guidance)
    {
        var method = new SimplexMethod(new(C, costs), guidance);
        return method.Vertices().SelectMany(method.AnswersAt);
    }

    /// <summary>Proofs that C is empty, which may or may not hold. They end as soon as a point seems to be found, which is never solved for.</summary>
    public static IEnumerable<Answer> Refutations(Polyhedron C, Guidance guidance)
    {
        var method = new SimplexMethod(new(C, RationalVector.Zero(C.Dimension)), guidance);
        return method.Vertices().TakeWhile(vertex => vertex.End != SimplexEnd.Optimal).SelectMany(method.AnswersAt);
    }

    /// <summary>
    /// With every bound made 0 or ±1, any basis is dual feasible once each variable is at the right one. An optimal basis of that program is
    /// dual feasible for this one, if any is (Fourer).
    /// </summary>
    private static void SeekDualFeasibility<T>(SimplexState<T> state, DualSimplex<T> dual)
        where T : struct, IReal<T>
    {
        foreach (ref var bounds in state.Bounds.AsSpan())
        {
            var reach = T.From(bounds.HasLower || bounds.HasUpper ? 1 : 1000);
            bounds = new(bounds.HasLower ? default : -reach, bounds.HasUpper ? default : reach, HasLower: true, HasUpper: true);
        }

        dual.Run();
        state.RestoreBounds();
    }

    private IEnumerable<Vertex> Vertices()
    {
        yield return Continue<Float53>();
        yield return Continue<Float104>();
        yield return Continue<Float256>();
    }

    private Vertex Continue<T>()
        where T : struct, IReal<T>
    {
        var vertex = Run(new SimplexState<T>(new(program), places, guidance.Progress));
        (places, isCold) = (vertex.Places, false);
        return vertex;
    }

    private IEnumerable<Answer> AnswersAt(Vertex vertex)
    {
        var exact = new ExactVertex(program, vertex, guidance.Lifting);
        IEnumerable<Answer?> answers = vertex.End switch
        {
            SimplexEnd.Optimal => [exact.Optimum()],
            SimplexEnd.Infeasible => exact.Contradictions(),
            SimplexEnd.Unbounded when exact.Direction() is { } d => FromAnyPoint(d),
            _ => [],
        };
        return answers.OfType<Answer>();
    }

    private Vertex Run<T>(SimplexState<T> state)
        where T : struct, IReal<T>
    {
        var dual = new DualSimplex<T>(state);
        var all = Enumerable.Range(0, program.Size);
        var perturbation = Math.Pow(2, -0.4 * T.Precision);
        for (var round = 0; round < Rounds; round++, perturbation /= 32)
        {
            state.RestoreBounds();
            state.ComputeReduced();
            state.ComputeValues();
            if (!Array.TrueForAll(state.Basic, j => state.Excess(j) == 0))
            {
                var needsFirstPhase = isCold && round == 0 && all.Any(j => state.Gain(j) > 0 && !double.IsFinite(state.Bounds[j].Width));
                dual.Perturb(perturbation);
                if (needsFirstPhase)
                {
                    SeekDualFeasibility(state, dual);
                }

                if (dual.Run() is { End: not SimplexEnd.Optimal } end)
                {
                    return end.End == SimplexEnd.Infeasible ? end with { RowOfInverse = Array.ConvertAll(state.Prices, y => y.Approximation) } : end;
                }

                state.RestoreCosts();
                state.ComputeReduced();
            }

            if (all.All(j => state.Gain(j) == 0))
            {
                return new(SimplexEnd.Optimal, state.Places);
            }

            if (new PrimalSimplex<T>(state, perturbation).Run() is { End: not SimplexEnd.Optimal } ray)
            {
                return ray;
            }
        }

        return new(SimplexEnd.Lost, state.Places);
    }

    /// <summary>A direction needs a point of the set beside it, which the same method finds without the costs.</summary>
    private IEnumerable<Answer?> FromAnyPoint(RationalVector d) => Guesses(program.C, RationalVector.Zero(d.Length), guidance)
        .Select(answer => answer is Solved point ? new NoSolution(d, Multipliers.OfRows([], []).InFull(program.C), point.Z) : answer);

    /// <summary>What is off its bounds at a hint is basic, as far as it is independent.</summary>
    private Place[] PlacesAt(RationalVector z) => [.. z.Above(program.N * z).Select((value, j) => Hints.PlaceOf(value, program.Lower[j], program.Upper[j]))];
}
