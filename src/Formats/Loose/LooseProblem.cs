namespace Lineal.Formats;

/// <summary>Puts a problem together from the files of its parts.</summary>
internal sealed class LooseProblem(ReadOptions options)
{
    private readonly List<string> warnings = [];

    public static ProblemFile Read(LooseFiles files, ReadOptions options)
    {
        var reader = new LooseProblem(options);
        try
        {
            return new(reader.Assemble(files)) { Warnings = reader.warnings };
        }
        catch (InputException error) when (error.Place is null && reader.warnings.Count > 0)
        {
            // A size that does not fit may come of a line that was left out.
            throw new InputException(error.File, null, $"{error.Cause}. Note that in {string.Join("; in ", reader.warnings)}");
        }
    }

    /// <summary>A part that the kind has no use for, or one that it lacks.</summary>
    private static string? Misfit(LooseFiles files) => (files.Kind, HasRows: (files.Inequalities ?? files.Equalities) is not null) switch
    {
        (not ProblemKind.Friction, _) when files.Findex is not null => "a findex makes it a friction problem. Give --kind friction",
        (ProblemKind.Friction, _) when files.Findex is null => "a friction problem needs --findex",
        (ProblemKind.Friction, HasRows: true) => "a friction problem has bounds, and no rows",
        (ProblemKind.Lcp, var hasRows) when hasRows || (files.Lower ?? files.Upper) is not null =>
            "an LCP has no constraints but z ≥ 0. Give --kind avi (the map is Az − a) or --kind qp",
        _ => null,
    };

    private Problem Assemble(LooseFiles files)
    {
        if (Misfit(files) is { } cause)
        {
            throw new InputException(files.Vector, null, cause);
        }

        var vector = Load(files.Vector).Vector();
        var n = vector.Length;
        var matrix = files.Matrix is { } path ? Load(path).Matrix(n, n, Reason(files.Vector, n))
            : files.Kind == ProblemKind.Qp ? RationalMatrix.Zero(n, n)
            : throw new InputException(files.Vector, null, "the vector needs its matrix. Only an LP, with --kind qp, has none");
        return files.Kind switch
        {
            ProblemKind.Lcp => Problem.Lcp(matrix, vector),
            ProblemKind.Avi => Problem.Avi(matrix, vector, Set(files, n)),
            ProblemKind.Friction =>
                FrictionLists.Pose(matrix, vector, Set(files, n), Load(files.Findex!).Vector(), (_, flaw) => new(files.Findex!, null, flaw)),
            _ => Problem.Qp(Symmetric(matrix, files.Matrix ?? ""), vector, Set(files, n)),
        };
    }

    private RationalMatrix Symmetric(RationalMatrix Q, string path)
    {
        var source = new Source(path, []);
        var symmetric = Objectives.Symmetric(Q, "Q", options, source, source.Error);
        warnings.AddRange(source.Warnings);
        return symmetric;
    }

    private Polyhedron Set(LooseFiles files, int n)
    {
        var ((B, b), (H, h)) = (Rows(files.Inequalities), Rows(files.Equalities));
        return Polyhedron.Space(n).AndAtLeast(B, b).AndEqualTo(H, h).WithBounds(Bounds(files.Lower, -1), Bounds(files.Upper, 1));

        (RationalMatrix, RationalVector) Rows((string Matrix, string Vector)? pair)
        {
            if (pair is not var (left, right))
            {
                return (RationalMatrix.Zero(0, n), []);
            }

            var (matrix, sides) = (Load(left), Load(right));
            matrix.RequireNoHeader(sides);
            var side = sides.Vector();
            return (matrix.Matrix(side.Length, n, $"{Reason(right, side.Length)} and there are {PlainText.Count(n, "variable")}"), side);
        }

        List<Rational?>? Bounds(string? path, int side) => path is null ? null : Load(path).Limits(side) is var bounds && bounds.Count == n
            ? bounds
            : throw new InputException(path, null, $"it has {PlainText.Count(bounds.Count, "bound")} for {PlainText.Count(n, "variable")}");
    }

    private static string Reason(string path, int length) => $"{path} has {PlainText.Count(length, "entry", "entries")}";

    private Table Load(string path)
    {
        var source = Source.FromFile(path);
        var table = ArrayFile.Read(source, options.Reading);
        warnings.AddRange(source.Warnings);
        return table;
    }
}
