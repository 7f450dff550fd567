using System.Numerics;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Tests;

public class EliminationTests
{
    [Property]
    public Property The_kernel_has_independent_columns_and_the_right_size() => ForChance(random =>
    {
        var (m, k, n) = (random.Next(6), random.Next(4), random.Next(6));
        var M = random.Matrix(m, k) * random.Matrix(k, n);
        var kernel = M.Kernel();
        Assert.True((M * kernel).IsZero && M.Rank() <= k);
        Assert.Equal((n - M.Rank(), M.Rank()), (kernel.Rank(), M.Transposed.Rank()));
        Assert.Equal(kernel.ColumnCount, kernel.Rank());
    });

    [Property]
    public Property An_inverse_inverts() => ForChance(random =>
    {
        var M = random.Matrix(4, 4);
        if (M.Rank() == 4)
        {
            Assert.True(M * M.Inverse() == RationalMatrix.Identity(4));
        }
    });

    [Fact]
    public void A_singular_or_oblong_matrix_has_no_inverse() =>
        Assert.All<RationalMatrix>([[[1, 2], [2, 4]], [[0, 0], [0, 1]], [[1, 0, 0], [0, 1, 0]]], M =>
            Assert.Equal("The matrix is not invertible.", Assert.Throws<ArgumentException>(M.Inverse).Message));

    [Property]
    public Property A_split_is_orthogonal_in_its_metric_and_spans_what_it_was_given() => ForChance(random =>
    {
        var (G, subspace) = (random.Matrix(5, 5), random.Matrix(random.Next(6), 5).Kernel());
        var W = (G.Transposed * G) + RationalMatrix.Identity(5);
        var (V, U) = Elimination.OrthogonalSplit(subspace, W);
        Assert.Equal(
            Enumerable.Range(0, 5).Select(i => (i, i)),
            (V.Beside(U).Transposed * W * V.Beside(U)).Entries.Select(entry => (entry.Row, entry.Column)));
        Assert.Equal(subspace.ColumnCount, V.Beside(subspace).Rank());
    });

    [Property]
    public Property Pivoting_leaves_no_common_factor_in_a_row() => ForChance(random =>
    {
        var tableau = new Tableau(random.Matrix(5, 5), random.Vector(5));
        tableau.Eliminate(tableau.Rows);
        foreach (var row in tableau.Rows)
        {
            var columns = Enumerable.Range(0, tableau.Constants + 2).ToList();
            Assert.Equal(BigInteger.One, columns.Select(column => tableau.Numerator(row, column)).Aggregate(BigInteger.GreatestCommonDivisor));
            Assert.Equal(1, tableau.Numerator(row, columns[^1]).Sign);
        }
    });

    [Fact]
    public void Components_follow_only_the_linking_entries()
    {
        RationalMatrix S = [[1, 5, 0, -1], [5, 1, 0, 0], [0, 0, 1, -1], [-1, 0, -1, 1]];
        Assert.Equal([[0, 2, 3], [1]], S.Components(entry => entry.Sign < 0));
        Assert.Equal("[1 -1; -1 1] [0; 1]", $"{S.Principal([0, 3])} {S.Submatrix([0, 2], [2])}");
    }

    [Fact]
    public void Every_long_loop_can_be_interrupted()
    {
        RationalMatrix M = [[2, 1], [1, 2]];
        var tableau = new Tableau(M, [0, 0]);
        var (row, none) = (M.Row(0), RationalMatrix.Zero(2, 0));
        using var watch = Interruption.Watch(new(canceled: true));
        Action[] loops =
        [
            () =>
                _ = M * M, () => _ = M * row, () => _ = row + row, () => row.Dot(row), () => _ = M.ToList(), () => RationalMatrix.FromRows(2, [row]),
            () => tableau.Copy().Pivot(0, 0), () => tableau.Point(), () => M.Principal([0]), () => Elimination.OrthogonalSplit(none, M),
        ];
        Assert.All(loops, loop => Assert.Throws<OperationCanceledException>(loop));
    }
}
