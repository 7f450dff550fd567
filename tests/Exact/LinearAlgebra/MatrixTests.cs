using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class MatrixTests
{
    private static readonly RationalMatrix M = [[1, 0, 2], [0, 3, 4]];

    [Property]
    public Property Arithmetic_agrees_with_the_definitions() => ForChance(random =>
    {
        var (m, k, n, factor) = (random.Next(5), random.Next(5), random.Next(5), random.Fraction());
        var (X, Y, Z) = (random.Matrix(m, k), random.Matrix(k, n), random.Matrix(m, k));
        AssertSame(
            RationalMatrix.Build(m, n, (i, j) => Enumerable.Range(0, k).Aggregate(Rational.Zero, (sum, l) => sum + (X[i, l] * Y[l, j]))),
            X * Y);
        AssertSame(RationalMatrix.Build(m, k, (i, j) => (factor * X[i, j]) - Z[i, j]), (factor * X) - Z);
        AssertSame(RationalMatrix.Build(k, m, (i, j) => X[j, i]), X.Transposed);
        AssertSame(RationalMatrix.Zero(m, k), X - X);
        AssertSame(X, X[.., ..(k / 2)].Beside(X[.., (k / 2)..]));
        AssertSame(X, X[..(m / 2), ..].Above(X[(m / 2).., ..]));
        Assert.Equal(X.Entries, RationalMatrix.FromEntries(m, k, X.Entries.Reverse()).Entries);
    });

    [Property(MaxTest = 20)]
    public Property A_product_with_a_vector_is_the_same_dense_or_sparse() => ForChance(random =>
    {
        foreach (var n in new[] { 3, 30 })
        {
            var (X, v) = (random.Matrix(n, n), random.Vector(n));
            Assert.Equal(X.Select(row => ExactNumber.Format(row.Dot(v))), (X * v).ToStrings());
        }
    });

    [Fact]
    public void Rows_and_columns_are_picked_by_their_indices() =>
        Assert.Equal("[0 3 4; 1 0 2] [0 4; 1 2] [3]", $"{M.Picked([1, 0])} {M.Submatrix([1, 0], [0, 2])} {M.Principal([1])}");

    [Fact]
    public void Chains_of_links_make_groups()
    {
        var groups = new DisjointSets(7);
        groups.Join(0, 1);
        groups.Join(2, 1);
        groups.Join(5, 4, 2);
        groups.Join();
        Assert.Equal([[0, 1, 2, 4, 5], [3], [6]], Enumerable.Range(0, 7).GroupBy(groups.Find).Select(group => group.ToArray()));

        RationalMatrix S = [[0, 0, 0, -1], [0, 0, 1, -1], [0, 1, 0, 0], [-1, -1, 0, 0]];
        Assert.Equal([[0, 1, 3], [2]], S.Components(entry => entry.Sign < 0));
    }

    [Fact]
    public void A_million_rows_cost_nothing_if_they_are_sparse()
    {
        var huge = RationalMatrix.FromEntries(1_000_000, 1_000_000, [new(999_999, 5, 7)]);
        Assert.Equal([new MatrixEntry(5, 999_999, 7)], huge.Transposed.Entries);
    }

    [Fact]
    public void It_prints_and_compares_by_value()
    {
        Assert.Equal("[1 0 2; 0 3 4] (2, 4) [2 0; 0 0] []", $"{M} {M.Column(2)} {RationalMatrix.Diagonal([2, 0])} {RationalMatrix.Create([])}");
        Assert.True(M == [[1, 0, 2], [0, 3, 4]] && M != [[1, 0, 2], [0, 3, 5]] && M != [[1, 2, 0], [0, 3, 4]] && M != [[1, 0, 2]] && !M.Equals(null));
        Assert.True(
            RationalMatrix.Zero(1, 2) != RationalMatrix.Zero(1, 3) && (M * M.Transposed).IsSymmetric
                && !M[.., ..^1].Beside(M[.., ^1..])[.., 1..].IsSymmetric);
        Assert.Equal(M.GetHashCode(), M.Transposed.Transposed.Above(M[..0, ..]).GetHashCode());
        Assert.Equal((4, 1, false, true), (M.NonZeroCount, RationalMatrix.Diagonal([2, 0]).NonZeroCount, M.IsZero, (0 * M).IsZero));
    }

    [Fact]
    public void What_does_not_change_is_shared_and_zeros_are_not_stored()
    {
        Assert.Same(M.Transposed, M.Transposed);
        Assert.All([M[1.., ..], M.Beside(RationalMatrix.Zero(2, 1))[1.., ..], Blocks.Submatrix(M, [1], [0, 1, 2])], part =>
            Assert.Same(M.SparseRows[1], part.SparseRows[0]));
        Assert.Same(SparseRow.Empty, RationalMatrix.Zero(1, 1).Transposed.SparseRows[0]);
        Assert.Equal(0, RationalMatrix.FromEntries(1, 1, [new(0, 0, 0)]).NonZeroCount);
    }

    [Theory]
    [InlineData(16, 16, true)]
    [InlineData(15, 15, false)]
    [InlineData(1, 100, false)]
    [InlineData(0, 0, false)]
    public void A_matrix_is_dense_from_16_entries_a_row_and_a_column(int rows, int columns, bool isDense) =>
        Assert.Equal(isDense, RationalMatrix.Build(rows, columns, (_, _) => 1).IsDense);

    [Fact]
    public void Shapes_must_agree()
    {
        Assert.Equal("y is 2 × 3 where 3 × 3 is needed.", Assert.Throws<ArgumentException>(() => M * M).Message);
        Action[] misfits =
        [
            () => _ = M + M.Transposed,
            () => _ = M * RationalVector.Zero(2),
            () => M.Above([[1]]),
            () => M.Beside([[1]]),
            () => RationalMatrix.Create([[1], [1, 2]]),
        ];
        Assert.All(misfits, misfit => Assert.Throws<ArgumentException>(misfit));
        Assert.All<Action>([() => _ = M[0, 3], () => RationalMatrix.Zero(1, -1), () => RationalMatrix.FromEntries(-1, 1, [])], misfit =>
            Assert.Throws<ArgumentOutOfRangeException>(misfit));
    }

    [Theory]
    [InlineData(2, 0, "Entry (2, 0) is outside a 2 × 2 matrix.")]
    [InlineData(0, 2, "Entry (0, 2) is outside a 2 × 2 matrix.")]
    [InlineData(1, 1, "Entry (1, 1) is given twice.")]
    public void An_entry_outside_or_given_twice_is_refused(int row, int column, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => RationalMatrix.FromEntries(2, 2, [new(1, 1, 1), new(row, column, 0)])).Message);

    private static void AssertSame(RationalMatrix expected, RationalMatrix actual) =>
        Assert.Equal(
            (expected.ToString(), expected.NonZeroCount, expected.ColumnCount),
            (actual.ToString(), actual.NonZeroCount, actual.ColumnCount));
}
