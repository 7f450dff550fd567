using System.Numerics;
using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Diagnosing;

/// <summary>The least relaxation, with the weights that prove that no less will do.</summary>
internal sealed record LeastRelaxation(Relaxation Relaxation, Multipliers Weights);

/// <summary>The set of a problem that has no point. By Farkas's lemma some weights y make its constraints absurd: Nᵀy = 0 and sidesᵀy &gt; 0.</summary>
internal sealed class EmptySet(Problem problem)
{
    /// <summary>2⁻⁴⁰: the part of a number that is put down to rounding.</summary>
    private static readonly Rational Rounding = new(1, BigInteger.One << 40);

    private readonly Polyhedron C = problem.C;
    private readonly ConstraintRows rows = new(problem.C);

    /// <summary>How far rounding may have moved each side. One of zero may be what is left of a difference of ordinary numbers.</summary>
    private RationalVector Roundings => field ??= RoundingsOf(rows.Sides, ordinary: new[] { Rational.One, rows.Sides.Concat(problem.a).Max(Rational.Abs) }.Min());

    public Answer AnswerOf(Multipliers weights) => CertificateChecker.Confirm(problem, new NoSolution(RationalVector.Zero(C.Dimension), weights, Point: null));

    public List<Constraint> Members(Multipliers weights) => [.. rows.Weights(weights).Support().Select(i => rows.Constraints[i])];

    /// <summary>Whether the rounding of its members' sides is enough to explain a conflict.</summary>
    public bool IsRounding(Multipliers weights)
    {
        var y = rows.Weights(weights);
        return y.Dot(rows.Sides) <= Roundings.Dot([.. y.Select(Rational.Abs)]);
    }

    /// <summary>
    /// Weights on constraints of which none can be left out. That is so exactly if their rows (N, side) are independent (Gleeson and
    /// Ryan). While they are not, the weights move along a dependence, which changes neither sum, until one of them is zero.
    /// </summary>
    public Multipliers Irreducible(Multipliers weights)
    {
        var y = rows.Weights(weights);
        var whole = rows.N.Beside(RationalMatrix.FromColumns(y.Length, [rows.Sides]));
        while (SparseKernel.DependenceOf(whole, y.Support()) is { } dependence)
        {
            // The shortest such move, in either sense, changes no weight's sign.
            var step = dependence.Support().Select(i => y[i] / dependence[i]).MinBy(Rational.Abs);
            y -= step * dependence;
        }

        return rows.Multipliers(y.Primitive());
    }

    /// <summary>
    /// Minimises t. With z = y − t·e, where e is 1 for a variable with a lower bound and −1 for one with only an upper bound, that bound
    /// is one on y and needs no row.
    /// </summary>
    public LeastRelaxation LeastRelaxation(IProgress<SolveProgress>? progress)
    {
        var n = C.Dimension;
        var e = RationalVector.Build(n, j => C.Lower[j] is not null ? 1 : C.Upper[j] is not null ? -1 : 0);
        var isABoundOnY = Array.ConvertAll(rows.Constraints, row => row.List == ConstraintList.Lower || (row.List == ConstraintList.Upper && e[row.Index] < 0));

        // An equality gives way on both sides.
        int[] kept = [.. rows.All.Where(i => !isABoundOnY[i])];
        var (N, sides) = (rows.Rows(kept).Above(-C.H), RationalVector.Create([.. kept.Select(i => rows.Sides[i])]).Above(-C.h));
        var ofT = RationalMatrix.FromColumns(sides.Length, [[.. (N * e).Select(shift => 1 - shift)]]);
        var relaxed = Polyhedron.Space(n + 1)
            .AndAtLeast(N.Beside(ofT), sides)
            .WithBounds([.. C.Lower, Rational.Zero], [.. C.Upper.Select((upper, j) => e[j] < 0 ? upper : null), null]);
        var least = (Solved)Subproblem.Minimise(RationalVector.Unit(n + 1, n), relaxed, progress);

        var (t, multipliers) = (least.Z[n], least.Multipliers);
        var weights = rows.Weights(new([], -multipliers.B[kept.Length..], multipliers.Lower[..n], multipliers.Upper[..n]));
        var ofKept = kept.Zip(multipliers.B).ToDictionary();
        weights += RationalVector.Build(weights.Length, i => ofKept.GetValueOrDefault(i, Rational.Zero));
        return new(new(t, least.Z[..n] - (t * e), IsRounding(rows.Multipliers(weights)) && HasPointButForRounding()), rows.Multipliers(weights));
    }

    private static RationalVector RoundingsOf(RationalVector sides, Rational ordinary) =>
        [.. sides.Select(side => Rounding * new[] { ordinary, Rational.Abs(side) }.Max())];

    /// <summary>The worst conflict may be one of rounding, among large numbers, while a slighter one among small numbers is not.</summary>
    private bool HasPointButForRounding()
    {
        var room = rows.Multipliers(Roundings);
        var widened = Polyhedron.Space(C.Dimension)
            .AndAtLeast(C.B.Above(C.H).Above(-C.H), (C.b - room.B).Above(C.h - room.H).Above(-C.h - room.H))
            .WithBounds([.. C.Lower.Select((lower, j) => lower - room.Lower[j])], [.. C.Upper.Select((upper, j) => upper + room.Upper[j])]);
        return Subproblem.AnyPoint(widened) is Solved;
    }
}
