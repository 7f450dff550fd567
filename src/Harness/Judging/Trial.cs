namespace Lineal.Harness;

/// <summary>A solver's point, substituted into its problem. Every constraint is a row of N, with Nz ≥ side or Nz = side.</summary>
internal sealed class Trial
{
    public Trial(Problem problem, RationalVector z)
    {
        var rows = new ConstraintRows(problem.C);
        (Problem, Z) = (problem, z);
        Constraints = rows.Constraints;
        (N, Sides) = (rows.N, rows.Sides);
        Slacks = rows.Slacks(z);
        W = (problem.A * z) - problem.a;
    }

    public Problem Problem { get; }

    public RationalVector Z { get; }

    /// <summary>What each row of <see cref="N"/> is.</summary>
    public Constraint[] Constraints { get; }

    public RationalMatrix N { get; }

    public RationalVector Sides { get; }

    /// <summary>Nz − side.</summary>
    public RationalVector Slacks { get; }

    /// <summary>w = Az − a, which is a QP's gradient.</summary>
    public RationalVector W { get; }

    /// <summary>Σ|wⱼ| max(1, |zⱼ|): what it could be worth to move every variable by its own size.</summary>
    public Rational Worth => Sizes.Abs(W).Dot(Sizes.Larger(Z, Sizes.All(Z.Length, 1)));

    /// <summary>By how much z breaks a constraint, or 0.</summary>
    public Rational Miss(int i) => Constraints[i].List == ConstraintList.H || Slacks[i].Sign < 0 ? Rational.Abs(Slacks[i]) : 0;

    public BrokenRow Broken(int i) => new(Constraints[i], Slacks[i] + Sides[i], Sides[i]);
}
