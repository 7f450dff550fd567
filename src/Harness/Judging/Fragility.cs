namespace Lineal.Harness;

/// <summary>
/// Looks for a problem within the tolerance whose truth is the opposite, by pushing the data where the certificate is weakest.
/// Each candidate is solved exactly, so a yes is proved. A no means only that none of these few worked.
/// </summary>
internal static class Fragility
{
    private static readonly SolverOptions Briefly = new() { TimeLimit = TimeSpan.FromSeconds(2) };

    public static bool IsFragile(Problem problem, Answer truth, Rational tolerance) =>
        Neighbours(Problem.Avi(problem.A, problem.a, problem.C.WithBoundsAsRows()), problem.Kind == ProblemKind.Lcp, truth, tolerance)
            .Any(neighbour => Solver.Solve(neighbour, Briefly).IsSolvable == !truth.IsSolvable);

    private static IEnumerable<Problem> Neighbours(Problem problem, bool isLcp, Answer truth, Rational tolerance)
    {
        var (A, a, C, n) = (problem.A, problem.a, problem.C, problem.Dimension);
        var (aRoom, hRoom) = (Room(A, a) + RationalVector.Build(n, _ => tolerance * TermSizes.DustOf(problem)), Room(C.H, C.h));

        // An LCP's orthant is no data, and stays.
        var bRoom = (isLcp ? 0 : 1) * Room(C.B, C.b);
        if (truth is Solved { Z: var z })
        {
            // Tighten the set, tilt the vector, and turn every entry against the solution.
            foreach (var signs in new Func<int, int>[] { _ => 1, _ => -1, i => 1 - (2 * (i % 2)), i => (2 * (i % 2)) - 1 })
            {
                yield return Posed(A, a + Signed(aRoom, signs), C.B, C.b + bRoom, C.H, C.h + Signed(hRoom, signs));
            }

            yield return Posed(Against(A, i => z[i].Sign), a, C.B, C.b, C.H, C.h);
            yield return Posed(A, a, Against(C.B, _ => 1), C.b, C.H, C.h);

            RationalMatrix Against(RationalMatrix M, Func<int, int> rowSign) => RationalMatrix.FromEntries(
                M.RowCount, n, M.Entries.Select(entry => entry with { Value = entry.Value - (tolerance * Rational.Abs(entry.Value) * rowSign(entry.Row) * z[entry.Column].Sign) }));
        }
        else
        {
            // Loosen the set, equalities too. Then move the vector against the certificate's direction: fully, or just to where it is level.
            var (B, b) = (C.B.Above(C.H).Above(-C.H), (C.b - bRoom).Above(C.h - hRoom).Above(-C.h - hRoom));
            var noRows = RationalMatrix.Zero(0, n);
            yield return Posed(A, a, B, b, noRows, []);
            yield return Posed(A, a - aRoom, B, b, noRows, []);
            if (truth is NoSolution { Direction: { IsZero: false } d })
            {
                var push = Signed(aRoom, j => d[j].Sign);
                yield return Posed(A, a - push, B, b, noRows, []);
                if (a.Dot(d).Sign > 0 && a.Dot(d) <= push.Dot(d))
                {
                    yield return Posed(A, a - (a.Dot(d) / push.Dot(d) * push), C.B, C.b, C.H, C.h);
                }
            }
        }

        RationalVector Room(RationalMatrix M, RationalVector side) =>
            RationalVector.Build(side.Length, i => tolerance * (Rational.Abs(side[i]) + TermSizes.Floor(M.SparseRows[i])));

        Problem Posed(RationalMatrix matrix, RationalVector vector, RationalMatrix B, RationalVector b, RationalMatrix H, RationalVector h) =>
            Problem.Avi(matrix, vector, Polyhedron.Space(n).AndAtLeast(B, b).AndEqualTo(H, h));
    }

    private static RationalVector Signed(RationalVector sizes, Func<int, int> sign) => RationalVector.Build(sizes.Length, i => sign(i) * sizes[i]);
}
