namespace Lineal.Oracles;

/// <summary>Z3's word on whether a problem has a solution.</summary>
/// <param name="IsSolvable">Null if Z3 did not decide in time.</param>
/// <param name="Solution">The solution that Z3 found, with its multipliers.</param>
public sealed record OracleAnswer(bool? IsSolvable, Solved? Solution);

/// <summary>
/// Z3 as an independent judge. It calls no solver code. Null means undecided, and is never a pass.
/// Every call returns on time, even when Z3 does not stop, and calls may run on many threads at once.
/// </summary>
/// <param name="timeLimit">For each query.</param>
/// <param name="cancellationToken">Ends any call with an <see cref="OperationCanceledException"/>.</param>
public sealed class Z3Oracle(TimeSpan timeLimit, CancellationToken cancellationToken = default)
{
    /// <summary>Loads Z3, and returns its version.</summary>
    /// <exception cref="Z3UnavailableException">Z3 is not installed.</exception>
    public static string Version => Z3Library.Version;

    /// <summary>Whether the problem has a solution.</summary>
    public OracleAnswer Solve(Problem problem)
    {
        var (n, inequalities) = (problem.Dimension, problem.C.Inequalities.ToList());
        string[] names = [.. SmtQueries.Names("z", n), .. SmtQueries.Names("u", inequalities.Count), .. SmtQueries.Names("t", problem.C.h.Length)];
        var (isSatisfiable, values) = Z3Session.Ask(SmtQueries.Solution(problem), names, timeLimit, cancellationToken);
        if (isSatisfiable != true)
        {
            return new(isSatisfiable, null);
        }

        var u = inequalities.Zip(values[n..]).ToDictionary();
        var multipliers = new Multipliers(
            values.Slice(n, problem.C.b.Length),
            values[(n + inequalities.Count)..],
            OfBounds(InequalityKind.Lower),
            OfBounds(InequalityKind.Upper));
        return new(true, new(values[..n], multipliers));

        RationalVector OfBounds(InequalityKind kind) => RationalVector.Build(n, j => u.GetValueOrDefault(new(kind, j), Rational.Zero));
    }

    /// <summary>Whether z solves the problem, from the definition and without multipliers.</summary>
    public bool? IsSolution(Problem problem, RationalVector z) =>
        z.Length == problem.Dimension ? !IsSatisfiable(SmtQueries.NotASolution(problem, z)) : false;

    /// <summary>Whether some solution lies in a set.</summary>
    public bool? HasSolutionIn(Problem problem, Polyhedron set) => IsSatisfiable(SmtQueries.Solution(problem, set, isInside: true));

    /// <summary>Whether some solution lies outside a set.</summary>
    public bool? HasSolutionOutside(Problem problem, Polyhedron set) => IsSatisfiable(SmtQueries.Solution(problem, set, isInside: false));

    /// <summary>Whether A is copositive on rec C.</summary>
    public bool? IsCopositive(Problem problem) => !IsSatisfiable(SmtQueries.NotCopositive(problem));

    /// <summary>Whether A is copositive-plus on rec C.</summary>
    public bool? IsCopositivePlus(Problem problem)
    {
        var isPlus = !IsSatisfiable(SmtQueries.NotPlus(problem));
        return isPlus == false ? false : isPlus & IsCopositive(problem);
    }

    /// <summary>
    /// Whether some solution lies in none of some pieces, each of which is given by its conditions. A z that Z3 finds may still lie in a
    /// piece with other multipliers. It is then set aside, and Z3 is asked again.
    /// </summary>
    internal bool? HasSolutionInNoPiece(Problem problem, IReadOnlyList<IReadOnlyList<Assumption>> pieces)
    {
        const int MostSetAside = 50;
        var (names, setAside) = (SmtQueries.Names("z", problem.Dimension), new List<RationalVector>());
        while (setAside.Count < MostSetAside)
        {
            var (isFound, z) = Z3Session.Ask(SmtQueries.SolutionInNoPiece(problem, pieces, setAside), names, timeLimit, cancellationToken);
            var isInNoPiece = isFound == true ? !IsSatisfiable(SmtQueries.PointInAPiece(problem, pieces, z)) : isFound;
            if (isFound != true || isInNoPiece != false)
            {
                return isInNoPiece;
            }

            setAside.Add(z);
        }

        return null;
    }

    /// <summary>Whether some solution that meets a piece's conditions lies outside a set.</summary>
    internal bool? LeavesTheSet(Problem problem, IReadOnlyList<Assumption> piece, Polyhedron set) =>
        IsSatisfiable(SmtQueries.SolutionOfAPieceOutside(problem, piece, set));

    private bool? IsSatisfiable(string query) => Z3Session.Ask(query, [], timeLimit, cancellationToken).IsSatisfiable;
}
