using System.Runtime.CompilerServices;
using Lineal.Exact.Copositivity;

namespace Lineal.Exact.Diagnosing;

/// <summary>Settles whether a solution is the only one, and how far the others lie.</summary>
internal sealed class Multiplicity(Problem problem, Solved solved, Effort effort)
{
    public static Diagnosis Add(Diagnosis diagnosis, Problem problem, Solved solved, Effort effort)
    {
        var multiplicity = new Multiplicity(problem, solved, effort);
        return Convexity.IsMonotone(problem, solved, effort.Briefly) ? multiplicity.OfMonotone(diagnosis) : multiplicity.BySearching(diagnosis);
    }

    /// <summary>The solutions make a polyhedron, so linear programs settle everything.</summary>
    private Diagnosis OfMonotone(Diagnosis diagnosis)
    {
        var face = new Lazy<SolutionFace>(() => SolutionFace.OfMonotone(problem, solved));
        var freedom = new Lazy<Freedom>(() => new(face.Value.Set, face.Value.Known));
        var movable = effort.Deadline.Run(() => IsDefinite() ? [] : freedom.Value.Movable(problem.Dimension).Order().ToList());
        if (movable is [])
        {
            return diagnosis with { IsUnique = true, Movable = [], Ranges = [] };
        }

        if (movable is null || effort.Deadline.Run(() => Confirmed(face.Value.SolutionAt(freedom.Value.Moving(movable[0])))) is not { } other)
        {
            return diagnosis.Leaving(Question.Uniqueness).Leaving(Question.Ranges);
        }

        var ranges = RangesOf(movable, freedom.Value);
        diagnosis = diagnosis with { IsUnique = false, Other = other, Movable = movable, Ranges = ranges };
        return ranges.Count == movable.Count ? diagnosis : diagnosis.Leaving(Question.Ranges);
    }

    private bool IsDefinite() => !problem.A.IsZero && Convexity.IsClearlyDefinite(problem.A + problem.A.Transposed);

    /// <summary>An end needs no linear program if some solution so far has the variable at that bound.</summary>
    private List<VariableRange> RangesOf(List<int> movable, Freedom freedom)
    {
        var (ranges, seen) = (new List<VariableRange>(), new List<RationalVector> { solved.Z });
        effort.OpenEnded().Run(() =>
        {
            movable.ForEach(j => ranges.Add(new(j, End(j, -1, problem.C.Lower[j]), End(j, 1, problem.C.Upper[j]))));
            return ranges;
        });
        return ranges;

        Rational? End(int j, int sense, Rational? bound)
        {
            effort.Progress?.Report(new("finding the ranges", ranges.Count));
            if (seen.Exists(z => z[j] == bound))
            {
                return bound;
            }

            var (point, isEnd) = freedom.Farthest(j, sense);
            seen.Add(point);
            return isEnd ? point[j] : (Rational?)null;
        }
    }

    /// <summary>A sufficient condition comes first. Solutions with the same multipliers are found at any size, and all the others take a search.</summary>
    private Diagnosis BySearching(Diagnosis diagnosis)
    {
        if (effort.Briefly().Run(() => QuadraticGrowth.ProvesUnique(problem, solved)))
        {
            return diagnosis with { IsUnique = true };
        }

        var face = SolutionFace.WithItsMultipliers(problem, solved);
        var near = effort.Deadline.Run(() => new Freedom(face.Set, face.Known).Another(problem.Dimension));
        var found = near is not null ? new(face.SolutionAt(near))
            : OtherSearch.IsSmall(problem) ? ByCases()
            : null;
        return found switch
        {
            null => diagnosis.Leaving(Question.Uniqueness),
            { Value: { } other } => diagnosis with { IsUnique = false, Other = Confirmed(other) },
            _ => diagnosis with { IsUnique = true },
        };
    }

    /// <summary>Another solution, or none in the box. There is no box if the search did not end.</summary>
    private StrongBox<Solved?>? ByCases()
    {
        var isNearlyMonotone = solved.ConvexUpToRounding is not null
            || (problem.Kind is ProblemKind.Avi or ProblemKind.Lcp && Regularisation.MakesMonotone(problem.A, effort.Briefly()) == true);
        return isNearlyMonotone ? effort.SearchTheRounding(problem, Search) : effort.OpenEnded().Run(Search);

        StrongBox<Solved?> Search() => new(OtherSearch.Run(problem, solved.Z, effort.Progress));
    }

    /// <summary>What is known of Q's convexity, and the gap, hold for every stationary point.</summary>
    private Solved Confirmed(Solved other) =>
        (Solved)Solver.Confirmed(problem, other) with { Convex = solved.Convex, ConvexUpToRounding = solved.ConvexUpToRounding };
}
