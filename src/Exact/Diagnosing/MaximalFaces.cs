using Lineal.Exact.Search;

namespace Lineal.Exact.Diagnosing;

/// <summary>Collects complementary faces of a problem's linear conditions, and drops each that adds no solution to another.</summary>
/// <param name="problem">The problem.</param>
/// <param name="known">A solution that says whether a QP is convex.</param>
internal sealed class MaximalFaces(Problem problem, Solved known)
{
    private List<Face> faces = [];

    public LinearConditions Conditions { get; } = new(problem);

    public IEnumerable<SolutionPiece> Pieces => faces.Select(face => face.Piece);

    /// <summary>Adds the face that has a complementary point in its relative interior. An interruption leaves the list as it was.</summary>
    public void Add(RationalVector point)
    {
        int[] active = [.. Conditions.SlacksAt(point).Index().Where(slack => slack.Item.IsZero).Select(slack => slack.Index)];
        if (faces.Exists(face => IsSubset(face.Active, active)))
        {
            return;
        }

        var added = FaceOf(point, active);
        if (!faces.Exists(face => Covers(face, added)))
        {
            faces = [.. faces.Where(face => !Covers(added, face)), added];
        }
    }

    private static bool IsSubset(int[] first, int[] second) => !first.Except(second).Any();

    /// <summary>Whether the second is a face of the first, or is one z, which the first has with other multipliers.</summary>
    private bool Covers(Face first, Face second) =>
        IsSubset(first.Active, second.Active) || (second.Piece.IsAPoint && Holds(first, second.Piece.Solution.Z));

    private bool Holds(Face face, RationalVector z) =>
        face.Piece.IsAPoint ? face.Piece.Solution.Z == z : Subproblem.AnyPoint(face.Set.AndEqualTo(Conditions.Z, z)) is Solved;

    private Face FaceOf(RationalVector point, int[] active)
    {
        var set = Conditions.Holding(active);
        var freedom = new Freedom(set, point);
        var solution = (Solved)Solver.Confirmed(problem, Conditions.SolutionAt(point)) with { Convex = known.Convex };
        List<Assumption> conditions = [.. active.Select(Conditions.AssumptionOf)];
        List<VariableRange> ranges = [.. freedom.Movable(problem.Dimension).Order().Select(j => new VariableRange(j, End(j, sense: -1), End(j, sense: 1)))];
        return new(active, set, new(solution, conditions, ranges));

        Rational? End(int j, int sense) => freedom.Farthest(j, sense) is (var farthest, IsEnd: true) ? farthest[j] : (Rational?)null;
    }

    /// <summary>The inequalities of the linear conditions that are active on a face, its points (z, u, t), and its solutions.</summary>
    private sealed record Face(int[] Active, Polyhedron Set, SolutionPiece Piece);
}
