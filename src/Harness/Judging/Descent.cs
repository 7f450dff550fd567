using Lineal.Exact.Copositivity;

namespace Lineal.Harness;

/// <summary>Looks for a point that beats a stationary point of a QP that is not convex. It tries a few cheap places, so a miss proves nothing.</summary>
internal static class Descent
{
    /// <summary>Along this many axes, the two ends of the set are tried.</summary>
    private const int MostAxes = 20;

    public static BetterPoint? Find(Inquiry inquiry, RationalVector z)
    {
        var problem = inquiry.Problem;
        var margin = inquiry.Tolerance * Sizes.Largest(1, problem.Objective(z) - problem.Constant);
        return Candidates(inquiry, z)
            .OfType<RationalVector>()
            .Where(problem.C.Contains)
            .Select(point => Improvement.IfLower(point, problem.Objective, z))
            .FirstOrDefault(better => better?.AtZ - better?.AtPoint > margin);
    }

    internal static IEnumerable<RationalVector?> Candidates(Inquiry inquiry, RationalVector z)
    {
        yield return inquiry.Solution?.Z;

        // The rest needs a direction of negative curvature, which is no easier to find than the curvature was.
        if (inquiry.Curvature == Curvature.Unsettled)
        {
            yield break;
        }

        var (problem, start) = (inquiry.Problem, Improvement.Nearest(inquiry, z));
        if (Classifier.Classify(problem) is (MatrixClass.NotCopositive, { } ray))
        {
            yield return Improvement.DownTheRay(problem, start, ray, z);
        }

        // The objective is concave along a direction of negative curvature, so it is lowest at an end.
        var concave = Classifier.Classify(Problem.Avi(problem.A, problem.a, Polyhedron.Space(z.Length))).Witness;
        var axes = Enumerable.Range(0, z.Length).OrderBy(j => problem.A[j, j]).Take(MostAxes).Select(j => RationalVector.Unit(z.Length, j));
        foreach (var direction in axes.Prepend(concave).OfType<RationalVector>().SelectMany(d => new[] { d, -d }))
        {
            yield return EndOfTheLine(new(problem, start), direction);
            yield return Improvement.Against(direction, inquiry, z);
        }
    }

    /// <summary>Where a straight line from a point of C leaves it, or null if it never does.</summary>
    internal static RationalVector? EndOfTheLine(Trial start, RationalVector direction)
    {
        var rates = start.N * direction;
        var steps = rates.Index().Where(rate => rate.Item.Sign == -1).Select(rate => start.Slacks[rate.Index] / -rate.Item).ToList();
        return steps.Count > 0 ? start.Z + (steps.Min() * direction) : null;
    }
}
