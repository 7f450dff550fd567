namespace Lineal.Generators;

/// <summary>A rigid body, which turns as easily about one axis as about another.</summary>
/// <param name="Index">Its place among the scene's bodies.</param>
/// <param name="Centre">Its centre of mass.</param>
internal sealed record Body(int Index, RationalVector Centre);

/// <summary>Where a body meets another, or else the fixed world.</summary>
internal sealed record Touch(RationalVector Point, Body Body, Body? Other = null);

/// <summary>
/// One time step of some rigid bodies. Each row of J gives a relative velocity, and each x is the impulse along it. The velocities
/// after the step are w = J(v + mass⁻¹·Jᵀx) − bias, so A = J·mass⁻¹·Jᵀ and b = bias − Jv. A scene in a plane has no third coordinate.
/// </summary>
internal sealed class Scene(int mostRows)
{
    private const int Freedoms = 6;

    private readonly List<Rational> inverseMasses = [];
    private readonly List<Rational> velocities = [];
    private readonly List<SceneRow> rows = [];

    public List<Body> Bodies { get; } = [];

    /// <summary>How many more rows it may take. A contact or a joint that does not fit is left out.</summary>
    public int Room => mostRows - rows.Count;

    /// <summary>Adds a body with its velocity before the contacts act: three entries for moving, and three for turning.</summary>
    public Body Add(RationalVector centre, Rational inverseMass, Rational inverseInertia, RationalVector velocity)
    {
        inverseMasses.AddRange([inverseMass, inverseMass, inverseMass, inverseInertia, inverseInertia, inverseInertia]);
        velocities.AddRange(velocity);
        Bodies.Add(new(Bodies.Count, centre));
        return Bodies[^1];
    }

    /// <summary>Adds a contact. Its bias is the speed at which it must open, to undo a penetration.</summary>
    public void AddContact(Touch touch, RationalVector normal, RationalVector[] tangents, Rational μ, Rational bias)
    {
        if (Room > tangents.Length)
        {
            var normalRow = rows.Count;
            rows.Add(new(touch, normal, Rational.Zero, Upper: null, Findex: -1, bias));
            rows.AddRange(tangents.Select(tangent => new SceneRow(touch, tangent, -μ, μ, normalRow, Bias: 0)));
        }
    }

    /// <summary>Adds one row of a joint, which may push and pull.</summary>
    public void AddJoint(Touch touch, RationalVector direction)
    {
        if (Room > 0)
        {
            rows.Add(new(touch, direction, Lower: null, Upper: null, Findex: -1, Bias: 0));
        }
    }

    /// <summary>The step as a friction problem, with a ridge on A's diagonal, which engines call constraint force mixing.</summary>
    public Problem Pose(Rational ridge)
    {
        var J = RationalMatrix.FromEntries(rows.Count, velocities.Count, rows.SelectMany(Jacobian));
        var A = (J * RationalMatrix.Diagonal([.. inverseMasses]) * J.Transposed) + (ridge * RationalMatrix.Identity(rows.Count));
        RationalVector bias = [.. rows.Select(row => row.Bias)];
        RationalVector v = [.. velocities];
        return Problem.Friction(A, bias - (J * v), rows.ConvertAll(row => row.Lower), rows.ConvertAll(row => row.Upper), rows.ConvertAll(row => row.Findex));
    }

    private static IEnumerable<MatrixEntry> Jacobian(SceneRow row, int i)
    {
        var (point, body, other) = row.Touch;
        return other is null ? Of(body, row.Direction) : Of(body, row.Direction).Concat(Of(other, -row.Direction));

        // An impulse along t at the arm r moves the body by t, and turns it by r × t.
        IEnumerable<MatrixEntry> Of(Body pushed, RationalVector t) =>
            t.Above(Cross(point - pushed.Centre, t)).Select((entry, k) => new MatrixEntry(i, (Freedoms * pushed.Index) + k, entry));
    }

    private static RationalVector Cross(RationalVector r, RationalVector t) =>
        [(r[1] * t[2]) - (r[2] * t[1]), (r[2] * t[0]) - (r[0] * t[2]), (r[0] * t[1]) - (r[1] * t[0])];

    private sealed record SceneRow(Touch Touch, RationalVector Direction, Rational? Lower, Rational? Upper, int Findex, Rational Bias);
}
