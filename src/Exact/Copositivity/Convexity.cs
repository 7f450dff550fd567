using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Copositivity;

/// <summary>Decides exactly whether a quadratic form is positive semidefinite, which makes a QP convex and any problem monotone.</summary>
public static class Convexity
{
    /// <summary>Up to this size, exact elimination is cheaper than a guess.</summary>
    private const int SmallBlock = 12;

    private const int LargestBlock = ConvexityChecker.LargestBlock;

    /// <summary>Whether zᵀQz ≥ 0 for every z, or null if the time limit passes first or a connected block has over 4,000 rows.</summary>
    public static bool? IsPositiveSemidefinite(RationalMatrix Q, TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        return Decide(Q + Q.Transposed, Deadline.After(timeLimit));
    }

    /// <summary>The same question, put to the certificate checker's own test. The code behind the first test only gives it hints, which it verifies.</summary>
    public static bool? Recheck(RationalMatrix Q, TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        using var watch = Interruption.Watch(cancellationToken);
        return Deadline.After(timeLimit).Run(() => new ConvexityChecker(Hint).IsSemidefinite(Q + Q.Transposed));
    }

    /// <summary>True only if zᵀQz ≥ 0 for every z. It is false too if a short search does not settle that.</summary>
    internal static bool IsProvedInShortSearch(RationalMatrix Q, CancellationToken cancellationToken)
    {
        using var watch = Interruption.Watch(cancellationToken);
        return Decide(Q + Q.Transposed, Deadline.ShortSearch) == true;
    }

    /// <summary>Whether the set is fixed, and A + Aᵀ is known to be positive semidefinite: from a QP's solution, or else by a test within the limit.</summary>
    internal static bool IsMonotone(Problem problem, Solved? known, Func<Deadline> limit) =>
        problem.Kind != ProblemKind.Friction && (known?.Convex ?? Decide(problem.A + problem.A.Transposed, limit())) == true;

    internal static bool? Decide(RationalMatrix S, Deadline deadline) => S.IsZero ? true : deadline.Run(() => DecideBlocks(S));

    /// <summary>True only if S is positive definite. It may miss a matrix that is nearly singular.</summary>
    internal static bool IsClearlyDefinite(RationalMatrix S) => S.RowCount <= LargestBlock && HasPositiveDiagonal(S) && new CholeskyProof(S).Others is [];

    private static bool HasPositiveDiagonal(RationalMatrix S) => Enumerable.Range(0, S.RowCount).All(i => S[i, i].Sign > 0);

    private static ConvexityHint? Hint(RationalMatrix S)
    {
        if (S.RowCount <= SmallBlock)
        {
            return null;
        }

        var proof = new CholeskyProof(S);
        var (pivots, others) = (proof.Definite, proof.Others);
        int[] sorted = [.. pivots.Order()];
        var solver = others is [] ? null : PAdicSolver.For(S.Principal(sorted));
        return solver is null && others is not [] ? null : new([.. pivots, .. others], proof.Shifts, proof.Factor, Combination);

        RationalVector Combination(int j)
        {
            var weights = solver!.Solve([.. sorted.Select(i => S[i, j])]);
            return [.. pivots.Select(i => weights[Array.BinarySearch(sorted, i)])];
        }
    }

    private static bool? DecideBlocks(RationalMatrix S)
    {
        bool? verdict = true;
        foreach (var group in S.Components(_ => true).TakeWhile(_ => verdict != false))
        {
            verdict &= DecideBlock(S.Principal(group));
        }

        return verdict;
    }

    private static bool? DecideBlock(RationalMatrix S)
    {
        Interruption.Check(500 + (50L * S.NonZeroCount));
        return S.RowCount switch
        {
            _ when !HasPositiveDiagonal(S) => S.IsZero,
            _ when Enumerable.Range(0, S.RowCount).All(i => Dominates(S[i, i], S.SparseRows[i])) => true,
            > LargestBlock => null,
            > SmallBlock => ByGuess(S) ?? ByElimination(S),
            _ => ByElimination(S),
        };
    }

    private static bool Dominates(Rational diagonal, SparseRow row) => row.Values.Select(Rational.Abs).Aggregate(Fraction.Add) <= 2 * diagonal;

    /// <summary>
    /// Proves a block definite. Then S is semidefinite exactly if that block's Schur complement is, whose columns are each checked by
    /// substitution.
    /// </summary>
    internal static bool? ByGuess(RationalMatrix S)
    {
        var proof = new CholeskyProof(S);
        var (definite, others) = (proof.Definite.Order().ToArray(), proof.Others);
        if (others.Length == 0)
        {
            return true;
        }

        if (PAdicSolver.For(S.Principal(definite)) is not { } solver)
        {
            return null;
        }

        var embedding = RationalMatrix.Identity(S.RowCount).Submatrix([.. Enumerable.Range(0, S.RowCount)], definite);
        var complement = new List<RationalVector>();
        foreach (var (k, j) in others.Index())
        {
            var Sv = S * (RationalVector.Unit(S.RowCount, j) - (embedding * solver.Solve(embedding.Transposed * S.Row(j))));
            if (!(embedding.Transposed * Sv).IsZero)
            {
                return null;
            }

            complement.Add(new(Array.ConvertAll(others, i => Sv[i])));

            // Each column is a long solve. Of a complement that is only rounding, one of the first minors is mostly negative.
            if (complement[k][k].Sign < 0 || (k > 0 && complement[k][k] * complement[k - 1][k - 1] < complement[k][k - 1] * complement[k][k - 1]))
            {
                return false;
            }
        }

        return DecideBlocks(RationalMatrix.FromRows(others.Length, complement));
    }

    /// <summary>Every pivot on the diagonal must be positive, or zero with a zero row.</summary>
    private static bool ByElimination(RationalMatrix S)
    {
        var n = S.RowCount;
        var tableau = new Tableau(S, RationalVector.Zero(n));
        for (var j = 0; j < n; j++, tableau = tableau.Copy(firstTracked: n + j))
        {
            if (tableau.Numerator(0, j).Sign > 0)
            {
                tableau.Pivot(0, j);
            }
            else if (Enumerable.Range(j, n - j).Any(column => !tableau.Numerator(0, column).IsZero))
            {
                return false;
            }
        }

        return true;
    }
}
