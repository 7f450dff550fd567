namespace Lineal.Examples;

/// <summary>The solver under test: Murty's principal pivoting, in doubles, which is meant for positive definite LCPs.</summary>
internal static class MySolver
{
    /// <summary>A solution of 0 ≤ z ⊥ Mz + q ≥ 0, or null. It overwrites its arguments.</summary>
    public static double[]? Solve(double[][] M, double[] q)
    {
        var isBasic = new bool[q.Length];
        for (var pivots = 0; pivots < 2000; pivots++)
        {
            var r = Array.FindIndex(q, value => value < -1e-10);
            if (r < 0)
            {
                return [.. q.Select((value, i) => isBasic[i] ? value : 0)];
            }

            if (M[r][r] <= 0)
            {
                return null;
            }

            Pivot(M, q, r);
            isBasic[r] = !isBasic[r];
        }

        return null;
    }

    private static void Pivot(double[][] M, double[] q, int r)
    {
        var pivot = M[r][r];
        (M[r], q[r]) = ([.. M[r].Select((entry, j) => (j == r ? 1 : -entry) / pivot)], -q[r] / pivot);
        foreach (var i in Enumerable.Range(0, q.Length).Where(i => i != r))
        {
            var factor = M[i][r];
            (M[i], q[i]) = ([.. M[i].Select((entry, j) => (j == r ? 0 : entry) + (factor * M[r][j]))], q[i] + (factor * q[r]));
        }
    }
}
