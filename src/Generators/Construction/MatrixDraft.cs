using Lineal.Exact.LinearAlgebra;

namespace Lineal.Generators;

/// <summary>
/// A matrix that is copositive-plus by construction. It adds up GᵀG, a skew part, a strictly copositive block, and anything at all
/// in the boxed rows under the boxed and strict columns. On rec C the form vanishes only where Gd = 0 and the strict variables are zero,
/// and there (A + Aᵀ)d = 0.
/// </summary>
internal sealed class MatrixDraft
{
    /// <summary>One row of the Horn matrix, which is circulant, copositive, and not a semidefinite matrix plus a nonnegative one.</summary>
    private static readonly int[] Horn = [1, -1, 1, 1, -1];

    private readonly Layout layout;
    private readonly Dice dice;
    private readonly int n;
    private readonly long[,] A;

    // In an optimality system, the variables that are multipliers.
    private readonly bool[] isDual;

    /// <param name="layout">The roles.</param>
    /// <param name="flat">A variable on which the form must vanish.</param>
    /// <param name="dice">The source of chance.</param>
    public MatrixDraft(Layout layout, int? flat, Dice dice)
    {
        this.layout = layout;
        this.dice = dice;
        n = layout.Size;
        A = new long[n, n];
        var isSystem = layout.Family is Family.Lp or Family.ConvexQp && !layout.IsSymmetric;
        isDual = [.. Enumerable.Range(0, n).Select(j => isSystem && (layout.Roles[j] == Role.Alpha ? j % 2 == 1 : dice.Percent(50)))];
        AddGram(flat);
        if (!layout.IsSymmetric && (isSystem || layout.Family == Family.Skew || dice.Percent(layout.Family == Family.StrictlyCopositive ? 40 : 80)))
        {
            Fill((i, j) => i < j && (isDual[i] != isDual[j] || !isSystem) && !(layout.IsLine(i) && layout.Roles[j] == Role.Beta), mirror: -1);
        }

        AddStrictBlock(layout.Having(Role.Strict));
        if (layout.Family == Family.BoundedIndefinite)
        {
            Fill((i, j) => layout.Roles[i] == Role.Boxed && layout.Roles[j] is Role.Boxed or Role.Strict, mirror: layout.IsSymmetric ? 1 : 0);
            A[n - 1, n - 1] = -dice.Between(1, 3);
        }
        else if (layout.Family == Family.Arbitrary)
        {
            Array.Clear(A);
            Fill((i, j) => i <= j || !layout.IsSymmetric, mirror: layout.IsSymmetric ? 1 : 0);
        }
    }

    public RationalMatrix Matrix => RationalMatrix.Build(n, n, (i, j) => A[i, j]);

    /// <summary>Whether the draw has the rank that its layout promises.</summary>
    public bool HasPromisedRank
    {
        get
        {
            var (matrix, alpha) = (Matrix, layout.Having(Role.Alpha).Length);
            return !Families.InClass.Contains(layout.Family) || alpha == 0 || matrix[..alpha, ..alpha].Rank() == alpha;
        }
    }

    /// <summary>
    /// Makes a direction d ∈ rec C with Aᵀd = −Ad, where Ad is nonnegative on the cone variables and zero on d and on the lines:
    /// the direction of a certificate. It starts as one flat variable, and a change of basis spreads it over others.
    /// </summary>
    public RationalVector PlantDirection(int j)
    {
        var others = layout.Roles[j] == Role.Cone
            ? Array.FindAll(layout.Having(Role.Cone), i => i != j && isDual[i] == isDual[j] && dice.Percent(50))
            : [];
        for (var i = 0; i < n; i++)
        {
            A[i, j] = i == j || layout.IsLine(i) || others.Contains(i) || layout.IsSymmetric ? 0
                : layout.Roles[i] == Role.Boxed ? A[i, j]
                : Math.Abs(A[i, j]);
            A[j, i] = -A[i, j];
        }

        var d = RationalVector.Unit(n, j);
        foreach (var i in others)
        {
            var weight = dice.Between(1, 2);
            d += weight * RationalVector.Unit(n, i);
            AddVariable(j, i, -weight);
        }

        return d;
    }

    /// <summary>Makes variable j a copy of variable i.</summary>
    public void Duplicate(int i, int j)
    {
        AddVariable(j, j, -1);
        AddVariable(j, i, 1);
    }

    /// <summary>Moves the matrix just outside the class, and returns the witness, or null if these roles allow none.</summary>
    public RationalVector? Spoil(int flat)
    {
        // A push from the flat variable is harmless to the form if it lands on a boxed variable, or runs between cone variables.
        var isHarmless = (int i) => layout.Roles[i] == Role.Boxed || (!layout.IsLine(i) && !layout.IsLine(flat));
        var targets = Enumerable.Range(0, n)
            .Where(i => i != flat && (layout.Family == Family.NotPlus ? isHarmless(i) : layout.Roles[i] != Role.Boxed))
            .ToList();
        var witness = RationalVector.Unit(n, flat);
        if (layout.Family == Family.NotCopositive && (targets.Count == 0 || dice.Percent(30)))
        {
            A[flat, flat] = -1;
            return witness;
        }

        if (targets.Count == 0)
        {
            return null;
        }

        var (target, push) = (dice.Pick(targets), layout.Family == Family.NotPlus ? dice.Between(1, 2) : -1);
        var onlyRow = dice.Percent(50);
        A[flat, target] += layout.IsSymmetric || onlyRow ? push : 0;
        A[target, flat] += layout.IsSymmetric || !onlyRow ? push : 0;
        return layout.Family == Family.NotPlus ? witness : ((Math.Abs(A[target, target]) + 1) * witness) + RationalVector.Unit(n, target);
    }

    /// <summary>Column j and row j gain a multiple of column i and row i: a congruence, which keeps the semidefinite and the skew parts so.</summary>
    private void AddVariable(int j, int i, int weight)
    {
        for (var k = 0; k < n; k++)
        {
            A[k, j] += weight * A[k, i];
        }

        for (var k = 0; k < n; k++)
        {
            A[j, k] += weight * A[i, k];
        }
    }

    private void AddGram(int? flat)
    {
        var isDefinite = layout.Family is Family.PositiveDefinite or Family.StrictlyCopositive;
        var used = Array.FindAll(layout.Having(Role.Alpha, Role.Cone, Role.Boxed), j => j != flat && !isDual[j]);
        var rank = layout.Family is Family.Skew or Family.Lp ? 0 : dice.Between(Math.Min(1, n - 1), layout.Family == Family.Semidefinite ? n - 1 : n);
        for (var r = 0; r < rank; r++)
        {
            var g = Array.ConvertAll(used, _ => dice.Between(-Math.Min(layout.Reach, 2), Math.Min(layout.Reach, 2)));
            foreach (var (k, i) in used.Index())
            {
                foreach (var (l, j) in used.Index())
                {
                    A[i, j] += g[k] * g[l];
                }
            }
        }

        foreach (var j in used.Where(_ => isDefinite))
        {
            A[j, j]++;
        }
    }

    /// <summary>
    /// Horn + εI, a cyclic block on which pivoting is known to stall, or a nonnegative block with a positive diagonal. None is
    /// semidefinite.
    /// </summary>
    private void AddStrictBlock(int[] block)
    {
        var k = block.Length;
        var (isHorn, scale) = (k >= Horn.Length && dice.Percent(50), 1 << dice.Between(0, 4));
        var isCyclic = !isHorn && k >= 3 && !layout.IsSymmetric && layout.Has(Hazards.TiedRatios) && dice.Percent(50);
        var weight = dice.Between(3, 4);
        for (var i = 0; i < k; i++)
        {
            for (var j = layout.IsSymmetric ? i : 0; j < k; j++)
            {
                long entry = isHorn && Math.Max(i, j) < Horn.Length ? (2 * scale * Horn[(j - i + Horn.Length) % Horn.Length]) + (i == j ? 1 : 0)
                    : isCyclic ? i == j ? 1 : j == (i + 1) % k ? weight : 0
                    : i + j == 1 ? weight
                    : dice.Between(i == j ? 1 : 0, Math.Min(layout.Reach, 2));
                Add(block[i], block[j], entry, mirror: layout.IsSymmetric ? 1 : 0);
            }
        }
    }

    private void Fill(Func<int, int, bool> isDrawn, int mirror)
    {
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                Add(i, j, isDrawn(i, j) && dice.Percent(80) ? dice.Between(-layout.Reach, layout.Reach) : 0, mirror);
            }
        }
    }

    private void Add(int i, int j, long value, int mirror)
    {
        A[i, j] += value;
        A[j, i] += i == j ? 0 : mirror * value;
    }
}
