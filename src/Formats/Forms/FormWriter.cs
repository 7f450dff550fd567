namespace Lineal.Formats;

/// <summary>One named part of a problem, as a form holds it.</summary>
internal abstract record FormPart(string Name);

internal sealed record MatrixPart(string Name, RationalMatrix Matrix) : FormPart(Name);

/// <summary>A vector, in which null stands for the infinity on its side: −1 for lower limits, 1 for upper ones.</summary>
internal sealed record VectorPart(string Name, IReadOnlyList<Rational?> Values, int Side = 0) : FormPart(Name);

internal sealed record NumberPart(string Name, Rational Value) : FormPart(Name);

/// <summary>Numbers of rows, which stay integers in every language.</summary>
internal sealed record IndexPart(string Name, IReadOnlyList<int> Indices) : FormPart(Name);

/// <summary>One pair of bounds for each variable.</summary>
internal sealed record PairsPart(string Name, IReadOnlyList<Rational?> Lower, IReadOnlyList<Rational?> Upper) : FormPart(Name);

/// <summary>The way back: turns a problem into a form's named arrays. The variables and the solutions stay as they are.</summary>
internal static class FormWriter
{
    /// <summary>The parts. Those that would be empty are left out, and so is a constant that the form has no name for.</summary>
    /// <exception cref="NotSupportedException">The form cannot hold this kind of problem.</exception>
    public static List<FormPart> Parts(Problem problem, ProblemForm name)
    {
        var form = Form.Of(name);
        var C = Posed(problem, name).C;
        FormPart?[] map =
        [
            form.Matrix is { } matrix ? new MatrixPart(matrix, problem.A) : null,
            Vector(form.Vector, form.VectorSign * problem.a),
            form.Constant is { } constant && !problem.Constant.IsZero ? new NumberPart(constant, problem.Constant) : null,
        ];
        FormPart[] friction = problem.Kind == ProblemKind.Friction ? [new IndexPart(form.Findex!, problem.Findex)] : [];
        return [.. map.OfType<FormPart>(), .. form.Blocks.SelectMany(block => Rows(block, form, C)), .. Bounds(form, C), .. friction];
    }

    /// <summary>The parts under Lineal's own names, for a problem that no form can hold.</summary>
    public static List<FormPart> OwnParts(Problem problem)
    {
        var C = problem.C;
        List<FormPart> parts = [new MatrixPart("A", problem.A), Vector("a", problem.a)];
        parts.AddRange(C.b.Length > 0 ? [new MatrixPart("B", C.B), Vector("b", C.b)] : []);
        parts.AddRange(C.h.Length > 0 ? [new MatrixPart("H", C.H), Vector("h", C.h)] : []);
        parts.AddRange(C.HasBounds ? [new VectorPart("lower", C.Lower, -1), new VectorPart("upper", C.Upper, 1)] : []);
        return parts;
    }

    public static bool CanHold(Problem problem, ProblemForm name) => Obstacle(problem, Form.Of(name)) is null;

    /// <summary>The problem that a solver of this form sees: of its kind, with bounds as rows if it has none, and a constant only if it has one.</summary>
    /// <exception cref="NotSupportedException">The form cannot hold this kind of problem.</exception>
    public static Problem Posed(Problem problem, ProblemForm name)
    {
        var form = Form.Of(name);
        var hasBounds = form.Bounds is not null || form.BoundPairs is not null;
        var posed = form.Kind switch
        {
            _ when Obstacle(problem, form) is { } cause => throw new NotSupportedException($"the form {form.Word} holds only {cause}"),
            _ when problem.Kind == ProblemKind.Friction => problem,
            ProblemKind.Lcp => Problem.Lcp(problem.A, -problem.a),
            ProblemKind.Avi => Problem.Avi(problem.A, problem.a, problem.C),
            _ => Problem.Qp(problem.A, -problem.a, hasBounds ? problem.C : problem.C.WithBoundsAsRows(), form.Constant is null ? 0 : problem.Constant),
        };
        return posed with { Name = problem.Name };
    }

    /// <summary>A posed problem with the form's names and words, which come of reading its arrays back. Huge limits do not read back, and then it has none.</summary>
    public static ProblemFile Named(Problem posed, ProblemForm? name) =>
        name is { } form && posed.Dimension > 0 && ProblemReader.Parse(ProblemWriter.ToForm(posed, form)) is var file && file.Problem == posed with { Name = null }
            ? file
            : new(posed);

    /// <summary>What the form is limited to, if the problem is not of that kind.</summary>
    private static string? Obstacle(Problem problem, Form form) => form.Kind switch
    {
        _ when problem.Kind == ProblemKind.Friction && form.Findex is null => "problems without friction. The form ode holds that",
        ProblemKind.Lcp when !problem.C.Equals(Polyhedron.Orthant(problem.Dimension)) => "problems on the set z ≥ 0",
        ProblemKind.Avi when problem.C.b.Length + problem.C.h.Length > 0 => "problems with bounds and no rows",
        ProblemKind.Qp when !problem.A.IsSymmetric => "problems with a symmetric matrix",
        _ when form.Matrix is null && !problem.A.IsZero => "linear programs",
        _ => null,
    };

    /// <summary>The equalities go into the block that is made for them. If there is none, they lead the other rows.</summary>
    private static List<FormPart> Rows(RowBlock block, Form form, Polyhedron C)
    {
        var equalities = block.IsEqualities || !form.Blocks.Any(other => other.IsEqualities) ? C.h.Length : 0;
        var inequalities = block.IsEqualities ? 0 : C.b.Length;
        var (matrix, sides) = (C.H[..equalities, ..].Above(C.B[..inequalities, ..]), C.h[..equalities].Above(C.b[..inequalities]));
        return block switch
        {
            _ when sides.Length == 0 => [],
            { LeadingEqualities: { } count } => [new MatrixPart(block.Matrix, matrix.Transposed), Vector(block.Lower!, sides), new NumberPart(count, equalities)],
            { IsEqualities: true } => [new MatrixPart(block.Matrix, matrix), Vector(block.Lower!, sides)],
            { Lower: null } => [new MatrixPart(block.Matrix, -matrix), Vector(block.Upper!, -sides)],
            _ =>
            [
                new MatrixPart(block.Matrix, matrix),
                Vector(block.Lower, sides),
                new VectorPart(block.Upper!, [.. sides.Select((side, i) => i < equalities ? side : (Rational?)null)], Side: 1),
            ],
        };
    }

    private static List<FormPart> Bounds(Form form, Polyhedron C) => form switch
    {
        { BoundPairs: { } pairs } => [new PairsPart(pairs, C.Lower, C.Upper)],
        { Bounds: var (lower, upper) } when C.HasBounds || form.Mark == lower => [new VectorPart(lower, C.Lower, -1), new VectorPart(upper, C.Upper, 1)],
        _ => [],
    };

    private static VectorPart Vector(string name, RationalVector values) => new(name, [.. values.Select(value => (Rational?)value)]);
}
