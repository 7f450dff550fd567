namespace Lineal.Generators;

/// <summary>Kinds of matrix. Those before <see cref="NotPlus"/> are copositive-plus on rec C by construction.</summary>
public enum Family
{
    /// <summary>A + Aᵀ is positive definite.</summary>
    PositiveDefinite,

    /// <summary>A + Aᵀ is positive semidefinite and singular.</summary>
    Semidefinite,

    /// <summary>A = −Aᵀ. It is never a QP.</summary>
    Skew,

    /// <summary>A linear program, or its optimality system.</summary>
    Lp,

    /// <summary>A convex quadratic program, or its optimality system.</summary>
    ConvexQp,

    /// <summary>Strictly copositive and not semidefinite, Horn + εI among them. It needs 2 variables.</summary>
    StrictlyCopositive,

    /// <summary>Copositive-plus, not semidefinite, and with a zero of the form among its generators. It needs 3 variables.</summary>
    CopositivePlus,

    /// <summary>Indefinite on the bounded directions of C. It is never an LCP.</summary>
    BoundedIndefinite,

    /// <summary>A near miss: copositive, and not plus. It needs 2 variables.</summary>
    NotPlus,

    /// <summary>A near miss: a few entries away from the class, and not copositive.</summary>
    NotCopositive,

    /// <summary>Small integers with no structure.</summary>
    Arbitrary,

    /// <summary>Model-predictive control of a cart, with limits on its input and its speed. It is convex.</summary>
    Mpc,

    /// <summary>Linear least squares with bounds. It is convex.</summary>
    LeastSquares,

    /// <summary>A mean-variance portfolio under a factor model. It is convex.</summary>
    Portfolio,

    /// <summary>
    /// A + Aᵀ is positive semidefinite and singular in decimals. As doubles it is only within rounding of that, and may be definite or
    /// indefinite. Its data are always <see cref="Data.Decimal"/>.
    /// </summary>
    SingularAsTyped,

    /// <summary>Friction: boxes on top of each other in a plane, with two contacts under each.</summary>
    Stack,

    /// <summary>Friction: a box in space on its four corners, each with two friction forces.</summary>
    Corners,

    /// <summary>Friction: bodies in a groove, or squeezed between two walls, in a plane.</summary>
    Wedge,

    /// <summary>Friction: a chain of rods in a plane, whose joints are free rows, and whose end drags on the ground.</summary>
    Linkage,
}

/// <summary>Sets of families.</summary>
public static class Families
{
    /// <summary>Every family that is named for its class of matrix: all but <see cref="Applied"/>, <see cref="Contact"/> and <see cref="Family.SingularAsTyped"/>.</summary>
    public static IReadOnlyList<Family> All { get; } = [.. Enum.GetValues<Family>().Where(family => family <= Family.Arbitrary)];

    /// <summary>Those of <see cref="All"/> to which Theorem 3.5 applies.</summary>
    public static IReadOnlyList<Family> InClass { get; } = [.. All.Where(family => family < Family.NotPlus)];

    /// <summary>Those of <see cref="All"/> in which A + Aᵀ is positive semidefinite, so that a QP is convex.</summary>
    public static IReadOnlyList<Family> Monotone { get; } = [.. All.Where(family => family < Family.StrictlyCopositive)];

    /// <summary>The families just outside the class.</summary>
    public static IReadOnlyList<Family> NearMisses { get; } = [Family.NotPlus, Family.NotCopositive];

    /// <summary>The families with the structure of real work. In each, A + Aᵀ is positive semidefinite.</summary>
    public static IReadOnlyList<Family> Applied { get; } = [Family.Mpc, Family.LeastSquares, Family.Portfolio];

    /// <summary>The scenes of rigid bodies, which alone give friction problems. In each, A = J·mass⁻¹·Jᵀ, perhaps with a ridge.</summary>
    public static IReadOnlyList<Family> Contact { get; } = [Family.Stack, Family.Corners, Family.Wedge, Family.Linkage];

    /// <summary>The families that suit these data, beyond <see cref="All"/>. Each is monotone, at least to within rounding.</summary>
    public static IReadOnlyList<Family> AddedBy(Data data) => data switch
    {
        Data.Integer => [],
        Data.Decimal or Data.Mixed => [.. Applied, Family.SingularAsTyped],
        _ => Applied,
    };

    internal static bool IsMonotone(this Family family) => Monotone.Contains(family) || Applied.Contains(family);
}
