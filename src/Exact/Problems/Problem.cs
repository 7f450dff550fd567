namespace Lineal.Exact;

/// <summary>The form in which a problem was posed.</summary>
public enum ProblemKind
{
    /// <summary>An affine variational inequality.</summary>
    Avi,

    /// <summary>A linear complementarity problem: A = M, a = −q and C = { z ≥ 0 }.</summary>
    Lcp,

    /// <summary>The optimality conditions of a quadratic or linear program: A = Q and a = −c.</summary>
    Qp,

    /// <summary>Contact with friction: a box in which some bounds are multiples of other variables.</summary>
    Friction,
}

/// <summary>The affine variational inequality (AVI): find z ∈ C with (Az − a)ᵀ(c − z) ≥ 0 for every c ∈ C. With friction, C moves with z.</summary>
public sealed record Problem
{
    private Problem(ProblemKind kind, RationalMatrix A, RationalVector a, Polyhedron C, Rational constant)
    {
        if ((A.RowCount, A.ColumnCount, C.Dimension) != (a.Length, a.Length, a.Length))
        {
            throw new ArgumentException(
                $"The matrix is {A.RowCount} × {A.ColumnCount}, the vector has {a.Length} entries and the set has {C.Dimension} variables. All must agree.");
        }

        Kind = kind;
        this.A = A;
        this.a = a;
        this.C = C;
        Constant = Fraction.Reduce(constant);
    }

    /// <summary>The form in which the problem was posed.</summary>
    public ProblemKind Kind { get; }

    /// <summary>A label for people. It changes no answer.</summary>
    public string? Name { get; init; }

    /// <summary>The number of variables.</summary>
    public int Dimension => a.Length;

    /// <summary>The matrix: M of an LCP, Q of a QP.</summary>
    public RationalMatrix A { get; }

    /// <summary>The vector: −q of an LCP, −c of a QP, b of a friction problem.</summary>
    public RationalVector a { get; }

    /// <summary>The feasible set. A friction force's bounds here are factors, and <see cref="Coulomb.BoxAt"/> gives the set at a point.</summary>
    public Polyhedron C { get; }

    /// <summary>Of a friction problem, for each variable: the normal force that multiplies its bounds, or −1. Of other kinds it is empty.</summary>
    public IReadOnlyList<int> Findex { get; private init; } = Exact.Findex.OfOtherKinds;

    /// <summary>The constant in a QP's objective, and otherwise zero.</summary>
    public Rational Constant { get; }

    /// <summary>Find z ∈ C with (Az − a)ᵀ(c − z) ≥ 0 for every c ∈ C.</summary>
    public static Problem Avi(RationalMatrix A, RationalVector a, Polyhedron C) => new(ProblemKind.Avi, A, a, C, Rational.Zero);

    /// <summary>Find z with 0 ≤ z ⊥ Mz + q ≥ 0.</summary>
    public static Problem Lcp(RationalMatrix M, RationalVector q) => new(ProblemKind.Lcp, M, -q, Polyhedron.Orthant(q.Length), Rational.Zero);

    /// <summary>Minimise zᵀQz/2 + cᵀz + constant over C. Unless Q is positive semidefinite, a solution is only a stationary point.</summary>
    /// <exception cref="ArgumentException">Q is not symmetric, or the sizes disagree.</exception>
    public static Problem Qp(RationalMatrix Q, RationalVector c, Polyhedron C, Rational? constant = null)
    {
        var problem = new Problem(ProblemKind.Qp, Q, -c, C, constant ?? Rational.Zero);
        return Q.IsSymmetric ? problem : throw new ArgumentException("Q is not symmetric. (Q + Qᵀ)/2 gives the same objective.");
    }

    /// <summary>Minimise cᵀz over C.</summary>
    public static Problem Lp(RationalVector c, Polyhedron C) => Qp(RationalMatrix.Zero(c.Length, c.Length), c, C);

    /// <summary>
    /// Find x and w = Ax − b, where w ≥ 0 at a lower bound, w ≤ 0 at an upper one and w = 0 between. Null means no bound.
    /// Where findex[i] ≥ 0, the bounds of x[i] are lower[i] and upper[i] times x[findex[i]].
    /// </summary>
    /// <exception cref="ArgumentException">The sizes disagree.</exception>
    /// <exception cref="FindexException">A findex names no normal force, or a friction force's factors are not finite with 0 between
    /// them. A normal force is no friction force, and has a lower bound of 0 or more.</exception>
    public static Problem Friction(
        RationalMatrix A, RationalVector b, IReadOnlyList<Rational?>? lower, IReadOnlyList<Rational?>? upper, IReadOnlyList<int> findex)
    {
        var box = Polyhedron.Space(b.Length).WithBounds(lower, upper);
        return new(ProblemKind.Friction, A, b, box, Rational.Zero) { Findex = Exact.Findex.Of(findex, box) };
    }

    /// <summary>Every number of the problem but the zeros of its matrices.</summary>
    public IEnumerable<Rational> Numbers() =>
        A.Entries.Concat(C.B.Entries).Concat(C.H.Entries).Select(entry => entry.Value)
            .Concat(a).Concat(C.b).Concat(C.h).Concat(C.Lower.Concat(C.Upper).OfType<Rational>()).Append(Constant);

    /// <summary>The problem that a floating-point solver sees: each number becomes its nearest double.</summary>
    /// <exception cref="OverflowException">A number is beyond the range of a double.</exception>
    public Problem ToBinary64()
    {
        if (Numbers().All(ExactNumber.IsDouble))
        {
            return this;
        }

        var set = Polyhedron.Space(Dimension)
            .AndAtLeast(Matrix(C.B), [.. C.b.Select(Binary64.Rounded)])
            .AndEqualTo(Matrix(C.H), [.. C.h.Select(Binary64.Rounded)])
            .WithBounds([.. C.Lower.Select(Bound)], [.. C.Upper.Select(Bound)]);
        return new(Kind, Matrix(A), [.. a.Select(Binary64.Rounded)], set, Binary64.Rounded(Constant)) { Name = Name, Findex = Findex };

        static RationalMatrix Matrix(RationalMatrix M) =>
            RationalMatrix.FromEntries(M.RowCount, M.ColumnCount, M.Entries.Select(entry => entry with { Value = Binary64.Rounded(entry.Value) }));

        static Rational? Bound(Rational? bound) => bound is { } value ? Binary64.Rounded(value) : bound;
    }

    /// <summary>A QP's objective at z: zᵀAz/2 − aᵀz + constant.</summary>
    public Rational Objective(RationalVector z) => Fraction.Reduce((z.Dot(A * z) / 2) - a.Dot(z) + Constant);

    /// <summary>Prints the problem on one line.</summary>
    public override string ToString() => Kind switch
    {
        ProblemKind.Lcp => $"lcp M = {A}, q = {-a}",
        ProblemKind.Qp => $"qp Q = {A}, c = {-a}, constant = {ExactNumber.FormatReduced(Constant)}, C = {C}",
        ProblemKind.Friction => $"friction A = {A}, b = {a}, C = {C}, findex = ({string.Join(", ", Findex)})",
        _ => $"avi A = {A}, a = {a}, C = {C}",
    };

    /// <summary>The same problem with A + diag(δ).</summary>
    internal Problem WithDiagonalRaised(RationalVector δ)
    {
        this.RequireFixedSet();
        return new(Kind, A + RationalMatrix.Diagonal(δ), a, C, Constant) { Name = Name };
    }
}
