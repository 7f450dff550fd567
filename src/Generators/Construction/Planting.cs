namespace Lineal.Generators;

/// <summary>Chooses the vector a so that a given certificate holds.</summary>
internal static class Planting
{
    public static RationalVector Chance(Layout layout, Dice dice)
    {
        if (layout.Has(Hazards.TiedRatios) && dice.Percent(50))
        {
            return RationalVector.Build(layout.Size, _ => 1);
        }

        // A zero in a leaves a variable degenerate at the origin, which is where many solvers start.
        var a = dice.Vector(layout.Size, layout.Reach + 1);
        return layout.IsNarrowed ? [.. a.Select(entry => dice.Percent(30) ? 0 : entry)] : a;
    }

    /// <summary>a = Az − Bᵀu − Hᵀt, with multipliers on tight constraints only, and none on the idle variable's bound.</summary>
    public static (RationalVector, Answer?) Solution(RationalMatrix A, SetDraft set, Layout layout, int? idle, Dice dice)
    {
        var (C, z) = (set.Set, set.Point);
        var slacks = (C.B * z) - C.b;
        var (u, t) = (RationalVector.Build(slacks.Length, i => Push(slacks[i].IsZero)), dice.Vector(C.h.Length, layout.Reach));
        var lower = RationalVector.Build(z.Length, j => Push(C.Lower[j] == z[j] && j != idle));
        var upper = RationalVector.Build(z.Length, j => Push(C.Upper[j] == z[j]));
        return ((A * z) - (C.B.Transposed * u) - (C.H.Transposed * t) - lower + upper, new Solved(z, new(u, t, lower, upper)));

        int Push(bool isTight) => isTight ? dice.Between(0, layout.Reach) : 0;
    }

    /// <summary>Where an answer is asked for and none could be planted, it is computed. Null if it is not the one asked for.</summary>
    public static Instance? AsAskedFor(Instance instance, Solvability? wanted)
    {
        if (wanted is null or Solvability.Chance || instance.Planted is not null)
        {
            return instance;
        }

        var answer = Solver.Solve(instance.Problem);
        var isRefuted = answer is NoSolution || (answer is NoSolutionByCases && instance.Problem.Kind == ProblemKind.Friction);
        return (wanted == Solvability.Solvable ? answer is Solved : isRefuted) ? instance with { Planted = answer } : null;
    }

    /// <summary>The bounds balance Aᵀd, and one entry of a rises until the certificate's value is positive.</summary>
    public static (RationalVector, Answer?) Direction(RationalMatrix A, SetDraft set, RationalVector d, RationalVector a)
    {
        var (C, push) = (set.Set, -(A.Transposed * d));
        var lower = RationalVector.Build(d.Length, j => push[j].Sign > 0 ? push[j] : 0);
        var upper = lower - push;
        var value = a.Dot(d) + lower.Dot([.. C.Lower.Select(bound => bound ?? 0)]) - upper.Dot([.. C.Upper.Select(bound => bound ?? 0)]);
        var raised = RationalVector.Unit(d.Length, d.TakeWhile(entry => entry != 1).Count());
        return (value.Sign > 0 ? a : a + ((1 - value) * raised), new NoSolution(d, new Multipliers([], [], lower, upper).InFull(C), set.Point));
    }
}
