using Lineal.Exact.LinearAlgebra;

namespace Lineal.Exact.Fast;

/// <summary>
/// Turns the basis at which the simplex method ended into exact numbers. Only its core takes solving: the basic entries of z, against
/// the rows that are held at a side. Each result is null if the core is singular.
/// </summary>
internal sealed class ExactVertex
{
    private const int LargeCore = 40;

    /// <summary>A rounded row of the inverse keeps this many bits of its largest entry, which leaves out its noise.</summary>
    private const int WeightBits = 32;

    private readonly LinearProgram program;
    private readonly Vertex vertex;
    private readonly ExactSystem lifting;
    private readonly int[] basic;
    private readonly int[] held;

    public ExactVertex(LinearProgram program, Vertex vertex, ExactSystem lifting)
    {
        this.program = program;
        this.vertex = vertex;
        this.lifting = lifting;
        basic = [.. Enumerable.Range(0, program.Columns).Where(j => vertex.Places[j] == Place.Between)];
        held = [.. Enumerable.Range(0, program.Rows).Where(i => vertex.Places[program.Columns + i] != Place.Between)];
    }

    private RationalMatrix Core => field ??= program.N.Submatrix(held, basic);

    public Solved? Optimum()
    {
        var atBounds = new RationalVector([.. vertex.Places.Select((place, j) => (place == Place.AtUpper ? program.Upper[j] : program.Lower[j], place) switch
        {
            ({ } bound, not Place.Between) => bound,
            _ => Rational.Zero,
        })]);
        _ = Core.Transposed;
        var both = Cores.Map(2, (long)Core.NonZeroCount * 1000, k => k == 0
            ? Completed(atBounds)
            : Prices(lifting.Alongside(), program.Costs, RationalVector.Zero(program.Rows)));
        return both is [{ } z, { } y] ? new(z, MultipliersOf(y, program.Costs)) : null;
    }

    /// <summary>The leaving variable's row of the inverse weighs the constraints so that they contradict each other.</summary>
    public IEnumerable<Answer?> Contradictions()
    {
        // The exact row gives the plainer proof, and of a large dense core a far longer one.
        if (Core.IsDense && held.Length >= LargeCore)
        {
            yield return RoundedContradiction();
        }

        yield return ExactContradiction();
    }

    public RationalVector? Direction() => Completed(vertex.Sense * RationalVector.Unit(program.Size, vertex.Variable))?.Primitive();

    private NoSolution? ExactContradiction()
    {
        var unit = vertex.Sense * RationalVector.Unit(program.Size, vertex.Variable);
        var zero = RationalVector.Zero(program.Columns);
        var y = Prices(lifting, unit[..program.Columns], -unit[program.Columns..])?.Primitive();
        return y is null ? null : new(zero, MultipliersOf(y, zero), Point: null);
    }

    /// <summary>Rounded weights y leave Nᵀy slightly off, and bounds can make up for that, if the variables have them (Neumaier and Shcherbina).</summary>
    private NoSolution? RoundedContradiction()
    {
        var (m, largest) = (program.C.b.Length, vertex.RowOfInverse.Max(Math.Abs));
        if (!double.IsNormal(largest))
        {
            return null;
        }

        var y = RationalVector.Build(program.Rows, i =>
        {
            var weight = (long)Math.Round(vertex.Sense * Math.ScaleB(vertex.RowOfInverse[i] / largest, WeightBits));
            return Binary64.Shifted(i < m ? Math.Max(weight, 0) : weight, -program.Shifts[program.Columns + i]);
        });
        return new(RationalVector.Zero(program.Columns), Multipliers.OfBounds(-(program.N.Transposed * y)) with { B = y[..m], H = y[m..] }, Point: null);
    }

    /// <summary>The z that goes with these values of the nonbasic variables: Nz = r on the rows that are held.</summary>
    private RationalVector? Completed(RationalVector nonbasic)
    {
        var z = nonbasic[..program.Columns];
        var sides = nonbasic[program.Columns..].Picked(held) - (program.N.Picked(held) * z);
        return lifting.Solve(Core, sides)?.Placed(basic, z);
    }

    /// <summary>The y with Nᵀy = costs on the basic variables, given its entries on the rows that are not held.</summary>
    private RationalVector? Prices(ExactSystem system, RationalVector costs, RationalVector given)
    {
        var rest = given.IsZero ? costs : costs - (program.N.Transposed * given);
        return system.Solve(Core.Transposed, rest.Picked(basic))?.Placed(held, given);
    }

    /// <summary>The bounds make up the rest of the costs. On a basic variable there is none, so that sum is not formed.</summary>
    private Multipliers MultipliersOf(RationalVector y, RationalVector costs)
    {
        int[] atBounds = [.. Enumerable.Range(0, program.Columns).Where(j => vertex.Places[j] != Place.Between || j == vertex.Variable)];
        var rest = costs.Picked(atBounds) - (program.N.Transposed.Picked(atBounds) * y);
        var m = program.C.b.Length;
        return Multipliers.OfBounds(rest.Placed(atBounds, RationalVector.Zero(program.Columns))) with { B = y[..m], H = y[m..] };
    }
}
