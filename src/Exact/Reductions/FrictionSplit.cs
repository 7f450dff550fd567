using Lineal.Exact.Copositivity;
using Lineal.Exact.NormalMaps;

namespace Lineal.Exact.Reductions;

/// <summary>
/// Turns friction into complementarity on a fixed box. Each friction force is split as p − m, and gets a slip speed s:
/// <code>
///     0 ≤ p ⊥  w + s ≥ 0
///     0 ≤ m ⊥ −w + s ≥ 0
///     0 ≤ s ⊥  μ·normal − p − m ≥ 0
/// </code>
/// The new variables are the old ones with p in each friction force's place, then every m, then every s. The new form is
/// xᵀAx + Σ μ·s·normal. So where A is monotone the new matrix is copositive, and it is not plus: Theorem 3.5 promises nothing.
/// </summary>
public sealed class FrictionSplit : Reduction
{
    private readonly FrictionRow[] rows;

    // x = Ty
    private readonly RationalMatrix T;

    private FrictionSplit(NormalEquation from, NormalEquation to, FrictionRow[] rows, RationalMatrix T)
        : base(Stage.Friction, from, to) => (this.rows, this.T) = (rows, T);

    /// <summary>Splits every friction force.</summary>
    /// <exception cref="ArgumentException">The problem is of another kind.</exception>
    public static FrictionSplit Of(Problem problem)
    {
        if (problem.Kind != ProblemKind.Friction)
        {
            throw new ArgumentException("Only a friction problem can be split.");
        }

        FrictionRow[] rows = [.. problem.FrictionRows()];
        var (n, f) = (problem.Dimension, rows.Length);
        var parts = rows.Select((row, k) => new Parts(row, M: n + k, S: n + f + k)).ToList();
        var kept = Enumerable.Range(0, n).Where(j => problem.Findex[j] == Findex.None).Select(j => new MatrixEntry(j, j, 1));
        var T = RationalMatrix.FromEntries(n, n + f + f, [.. kept, .. parts.SelectMany(part => part.Force)]);
        var slip = RationalMatrix.FromEntries(T.ColumnCount, T.ColumnCount, parts.SelectMany(part => part.Slip));

        // Every part and every speed is nonnegative, and the other variables keep their bounds.
        var variables = Enumerable.Range(0, T.ColumnCount);
        bool IsKept(int j) => j < n && problem.Findex[j] == Findex.None;
        var box = Polyhedron.Space(T.ColumnCount).WithBounds(
            [.. variables.Select(j => IsKept(j) ? problem.C.Lower[j] : Rational.Zero)],
            [.. variables.Select(j => IsKept(j) ? problem.C.Upper[j] : null)]);
        var split = Problem.Avi((T.Transposed * problem.A * T) + slip, T.Transposed * problem.a, box);
        return new(NormalEquation.Of(problem), NormalEquation.Of(split), rows, T);
    }

    /// <inheritdoc/>
    public override RationalVector ReducePoint(RationalVector x) => To.PointOf(Split(From.Project(x)));

    /// <inheritdoc/>
    public override RationalVector LiftPoint(RationalVector y) => From.PointOf(T * To.Project(y));

    /// <summary>The class of the new matrix. A witness is in the new variables.</summary>
    public Classification Classify(CancellationToken cancellationToken = default)
    {
        // A slip speed alone has a form of zero, and (A + Aᵀ) of it is μ in the row of its normal force.
        var slipping = Array.FindIndex(rows, row => !row.Mu.IsZero);
        return slipping >= 0 && Convexity.IsProvedInShortSearch(Before.A, cancellationToken)
            ? new(MatrixClass.Copositive, RationalVector.Unit(After.Dimension, Before.Dimension + rows.Length + slipping))
            : Classifier.Classify(After, cancellationToken);
    }

    /// <summary>The forces of a solution of the split. Each velocity pushes on the bound that its sign says.</summary>
    internal Solved SolutionAt(RationalVector y)
    {
        var x = T * y;
        return new(x, Multipliers.OfBounds((Before.A.Times(x) - Before.a).Reduced()));
    }

    internal override Solved LiftSolution(RationalVector z, Multipliers multipliers) => SolutionAt(z);

    /// <summary>
    /// The direction has no p and no m, since nothing could balance them in the column of s. The sides of each cone balance Aᵀd in its
    /// friction force. That asks no more of the normal force than the slip speed did, and the normal's lower bound takes the rest.
    /// </summary>
    internal override NoSolution LiftNoSolution(RationalVector d, Multipliers multipliers, RationalVector? point)
    {
        var n = Before.Dimension;
        var sides = Multipliers.OfBounds(-(Before.A.Transposed * d[..n]));
        Rational[] lower = [.. multipliers.Lower[..n]];
        Rational[] upper = [.. multipliers.Upper[..n]];
        foreach (var (row, speed) in rows.Zip(d[^rows.Length..]))
        {
            var (below, above) = (sides.Lower[row.Index], sides.Upper[row.Index]);
            (lower[row.Index], upper[row.Index]) = (below, above);
            lower[row.Normal] += (row.Mu * speed) + (row.Lower * below) - (row.Upper * above);
        }

        return new(d[..n], new([], [], [.. lower], [.. upper]), point is null ? null : Before.WithoutFriction(point[..n]));
    }

    internal override RationalVector LiftWitness(RationalVector d) =>
        throw new ArgumentException("A witness says nothing of a friction problem, since nearly every split one has a witness.");

    /// <summary>What one unit of a part adds to its force: 1 and −1, unless the two bounds differ in size.</summary>
    private static Rational Share(Rational factor, FrictionRow row) => row.Mu.IsZero ? 0 : factor / row.Mu;

    /// <summary>The parts and the slip speeds that go with a solution.</summary>
    private RationalVector Split(RationalVector x)
    {
        var w = (Before.A * x) - Before.a;
        Rational[] y = [.. x, .. RationalVector.Zero(2 * rows.Length)];
        foreach (var (k, row) in rows.Index())
        {
            var (force, velocity) = (x[row.Index], w[row.Index]);
            var (up, down) = (Share(row.Upper, row), Share(row.Lower, row));
            var speed = new[] { -up * velocity, -down * velocity }.Max();
            y[row.Index] = force.Sign > 0 ? force / up : 0;
            y[x.Length + k] = force.Sign < 0 ? force / down : 0;
            y[x.Length + rows.Length + k] = speed;
        }

        return [.. y];
    }

    /// <summary>The places of a friction force's new variables. Its p is where the force was.</summary>
    private readonly record struct Parts(FrictionRow Row, int M, int S)
    {
        /// <summary>Its row of T: the force is p − m.</summary>
        public MatrixEntry[] Force => [new(P, P, Share(Row.Upper, Row)), new(P, M, Share(Row.Lower, Row))];

        /// <summary>The s in the rows of p and m, and the row μ·normal − p − m.</summary>
        public MatrixEntry[] Slip => [new(P, S, 1), new(M, S, 1), new(S, Row.Normal, Row.Mu), new(S, P, -1), new(S, M, -1)];

        private int P => Row.Index;
    }
}
