using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators;

/// <summary>Changes of basis and of scale, which hide a problem's structure and carry its planted answer along.</summary>
internal static class Disguise
{
    public static Instance Apply(Instance instance, Recipe recipe, Dice dice)
    {
        // Data other than integers have no room for the fractions of an orthogonal basis.
        var inIntegers = recipe.DoublesOnly || instance.Data != Data.Integer;
        var n = instance.Problem.Dimension;
        var isLcp = instance.Problem.Kind == ProblemKind.Lcp;
        var isScaled = instance.Hazards.HasFlag(Hazards.Scales);
        var basis = isLcp
            ? HiddenBasis.None
            : recipe.Basis ?? dice.Pick(HiddenBasis.None, HiddenBasis.None, HiddenBasis.Unimodular, HiddenBasis.Unimodular, HiddenBasis.Orthogonal);
        if (basis != HiddenBasis.None)
        {
            instance = recipe.Only.HasFlag(Promises.Bounds)
                ? MixFreeVariables(instance, basis, inIntegers, dice)
                : Substitute(WithBoundsAsRows(instance), Basis(basis, n, inIntegers, dice));
        }

        var order = dice.Permutation(n);
        var factors = Array.ConvertAll(order, _ => (isLcp || dice.Percent(80) ? 1 : -1) << (isScaled ? dice.Between(0, 15) : 0));
        instance = Substitute(instance, RationalMatrix.FromEntries(n, n, order.Select((i, j) => new MatrixEntry(i, j, factors[j]))));
        return isScaled ? ScaleRows(instance, RationalVector.Build(instance.Problem.C.b.Length, _ => 1 << dice.Between(0, 15))) : instance;
    }

    /// <summary>z = Tw. If the set has bounds, T must have one entry in each row.</summary>
    public static Instance Substitute(Instance instance, RationalMatrix T)
    {
        var problem = instance.Problem;
        var C = instance.Problem.C;
        var n = T.RowCount;
        MatrixEntry[] moves = C.HasBounds ? [.. T.Transposed.Entries] : [];
        var set = Polyhedron.Space(n).AndAtLeast(C.B * T, C.b).AndEqualTo(C.H * T, C.h);
        set = C.HasBounds ? set.WithBounds(Bounds(C.Lower, C.Upper), Bounds(C.Upper, C.Lower)) : set;
        var inverse = instance.Planted is null ? T
            : C.HasBounds ? RationalMatrix.FromEntries(n, n, moves.Select(move => move with { Value = 1 / move.Value }))
            : T.Inverse();
        return instance with
        {
            Problem = Posed.As(problem.Kind, T.Transposed * problem.A * T, T.Transposed * problem.a, set),
            Planted = Map(instance.Planted, z => inverse * z, m =>
                C.HasBounds ? m with { Lower = Pushes(m.Lower, m.Upper), Upper = Pushes(m.Upper, m.Lower) } : m),
        };

        Rational?[] Bounds(IReadOnlyList<Rational?> same, IReadOnlyList<Rational?> opposite) =>
            Array.ConvertAll(moves, move => (move.Value.Sign > 0 ? same : opposite)[move.Column] / move.Value);

        RationalVector Pushes(RationalVector same, RationalVector opposite) =>
            [.. moves.Select(move => (move.Value.Sign > 0 ? same : opposite)[move.Column] * Rational.Abs(move.Value))];
    }

    /// <summary>Multiplies each row of B by a positive factor.</summary>
    public static Instance ScaleRows(Instance instance, RationalVector factors)
    {
        var problem = instance.Problem;
        var C = instance.Problem.C;
        var D = RationalMatrix.Diagonal(factors);
        var set = Polyhedron.Space(C.Dimension).AndAtLeast(D * C.B, D * C.b).AndEqualTo(C.H, C.h).WithBounds(C.Lower, C.Upper);
        return instance with
        {
            Problem = Posed.As(problem.Kind, problem.A, problem.a, set),
            Planted = Map(instance.Planted, z => z, m => m with { B = [.. m.B.Zip(factors, (u, factor) => u / factor)] }),
        };
    }

    public static Instance WithBoundsAsRows(Instance instance)
    {
        var (problem, C) = (instance.Problem, instance.Problem.C);
        return instance with
        {
            Problem = Posed.As(problem.Kind, problem.A, problem.a, C.WithBoundsAsRows()),
            Planted = Map(
                instance.Planted,
                z => z,
                m => Multipliers.OfRows(
                    [.. m.B, .. m.Lower.Where((_, j) => C.Lower[j] is not null), .. m.Upper.Where((_, j) => C.Upper[j] is not null)],
                    m.H)),
        };
    }

    /// <summary>z = Tw with T = [U X; 0 I], free variables first. The bounded ones are as before, and so are their bounds and multipliers.</summary>
    private static Instance MixFreeVariables(Instance instance, HiddenBasis basis, bool inIntegers, Dice dice)
    {
        var (C, n) = (instance.Problem.C, instance.Problem.Dimension);
        var free = Enumerable.Range(0, n).Where(j => C.Lower[j] is null && C.Upper[j] is null).ToList();
        if (free.Count == 0)
        {
            return instance;
        }

        var U = Basis(basis, free.Count, inIntegers, dice);
        var T = RationalMatrix.Build(n, n, (i, j) => (free.IndexOf(i), free.IndexOf(j)) switch
        {
            (-1, _) => i == j ? 1 : 0,
            (_, -1) => basis == HiddenBasis.Unimodular && dice.Percent(30) ? dice.Sign() : 0,
            var (row, column) => U[row, column],
        });
        return Over(C, Substitute(Over(Polyhedron.Space(n), instance), T));

        static Instance Over(Polyhedron set, Instance old) => old with { Problem = Posed.As(old.Problem.Kind, old.Problem.A, old.Problem.a, set) };
    }

    private static RationalMatrix Basis(HiddenBasis basis, int n, bool inIntegers, Dice dice) =>
        basis == HiddenBasis.Unimodular ? dice.Unimodular(n) : Reflection(n, inIntegers, dice);

    /// <summary>Householder's reflection I − 2vvᵀ/vᵀv, which is rational and orthogonal, or vᵀv times it.</summary>
    private static RationalMatrix Reflection(int n, bool inIntegers, Dice dice)
    {
        var v = dice.Vector(n - 1, 1).Above([dice.Between(1, 2)]);
        var norm = v.Dot(v);
        return RationalMatrix.Build(n, n, (i, j) => ((i == j ? norm : 0) - (2 * v[i] * v[j])) / (inIntegers ? 1 : norm));
    }

    public static Answer? Map(Answer? answer, Func<RationalVector, RationalVector> point, Func<Multipliers, Multipliers> multipliers) => answer switch
    {
        Solved solved => new Solved(point(solved.Z), multipliers(solved.Multipliers)),
        NoSolution none => new NoSolution(point(none.Direction), multipliers(none.Multipliers), none.Point is null ? null : point(none.Point)),
        _ => null,
    };
}
