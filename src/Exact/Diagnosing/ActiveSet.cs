using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Diagnosing;

/// <summary>Looks at the constraints that are tight at a solution, for what troubles solvers.</summary>
internal static class ActiveSet
{
    public static Regularity RegularityOf(Problem problem, Solved solved)
    {
        var rows = new ConstraintRows(problem.C);
        var (active, y) = (rows.ActiveAt(solved.Z), rows.Weights(solved.Multipliers));
        var dependence = SparseKernel.DependenceOf(rows.N, active);
        var idle = Array.FindAll(active, i => !rows.IsEquality(i) && y[i].IsZero);
        var degenerate = dependence is null || idle is [] ? idle : NeverPushing(rows, active, y);
        return new(
            [.. degenerate.Select(i => rows.Constraints[i])],
            [.. (dependence?.Support() ?? []).Select(i => rows.Constraints[i])],
            Array.TrueForAll(rows.Constraints, constraint => constraint.IsBound) ? Singular(problem.A, [.. active.Select(i => rows.Constraints[i].Index)]) : []);
    }

    /// <summary>Dependent rows can share their push in many ways. These inequalities get none in any of them.</summary>
    private static IEnumerable<int> NeverPushing(ConstraintRows rows, int[] active, RationalVector y)
    {
        RationalVector given = [.. active.Select(i => y[i])];
        var normals = rows.Rows(active).Transposed;
        var multipliers = Polyhedron.Space(active.Length)
            .AndEqualTo(normals, normals * given)
            .WithBounds([.. active.Select(i => rows.IsEquality(i) ? (Rational?)null : Rational.Zero)], null);
        return new Freedom(multipliers, given).AlwaysTight().Where(row => row.IsBound).Select(bound => active[bound.Index]);
    }

    /// <summary>A pivoting method has to factor the block of A of the variables that are off their bounds.</summary>
    private static int[] Singular(RationalMatrix A, int[] atABound)
    {
        int[] free = [.. Enumerable.Range(0, A.RowCount).Except(atABound)];
        return Array.ConvertAll(SparseKernel.Of(A.Principal(free)).FirstOrDefault()?.Support() ?? [], k => free[k]);
    }
}
