using static Lineal.Harness.Sizes;

namespace Lineal.Harness;

/// <summary>
/// How nearly multipliers y can balance a point, in allowances: the least ρ with |w − Nᵀy| ≤ ρσ in each entry and priceᵀy ≤ ρ.
/// Here σ is the allowance for the balance, and y ≥ 0 on the inequalities. The point passes if ρ ≤ 1.
/// </summary>
internal sealed class Optimality(Trial trial, Allowances allowances)
{
    private readonly RationalVector σ = allowances.Balance;
    private readonly RationalVector prices = allowances.Prices(trial);

    /// <summary>The least ρ. If the reply's multipliers or the exact solution's pass already, it is theirs, and no linear program is needed.</summary>
    public Rational Error(Inquiry inquiry)
    {
        var bound = inquiry.Offered is { } offered && ErrorWith(offered) is var own && own <= 1 ? own : ErrorWith(inquiry.Solution?.Multipliers);
        return bound <= 1 || Array.TrueForAll(trial.Constraints, constraint => constraint.IsBound) ? bound : ByLinearProgram(inquiry);
    }

    /// <summary>The least ρ with these multipliers on the rows, or with none, and the best ones on the bounds.</summary>
    public Rational ErrorWith(Multipliers? given)
    {
        var full = (given ?? Multipliers.OfRows([], [])).InFull(trial.Problem.C);
        RationalVector y = [.. trial.Constraints.Select(constraint => constraint.IsBound ? 0 : constraint.In(full))];
        var rest = trial.W - (trial.N.Transposed * y);

        // A lower bound can take up a positive rest, and an upper bound a negative one. What no bound takes is an error as it stands.
        var takers = trial.Constraints.Index()
            .Where(bound => bound.Item.IsBound && rest[bound.Item.Index].Sign == trial.N[bound.Index, bound.Item.Index].Sign)
            .ToDictionary(bound => bound.Item.Index, bound => prices[bound.Index]);
        var untaken = Largest(rest.Select((value, j) => takers.ContainsKey(j) ? 0 : value / σ[j]));
        return LeastRoot(untaken, prices.Dot(y), [.. takers.Select(taker => (Rational.Abs(rest[taker.Key]), σ[taker.Key], taker.Value))]);
    }

    /// <summary>The least ρ from a start on with paid + Σ price · max(0, push − ρσ) ≤ ρ. Newton's method ends on it, since each step drops a term.</summary>
    private static Rational LeastRoot(Rational ρ, Rational paid, List<(Rational Push, Rational σ, Rational Price)> bounds)
    {
        var pushing = bounds.FindAll(bound => bound.Push > ρ * bound.σ);
        RationalVector price = [.. pushing.Select(bound => bound.Price)];
        var next = (paid + price.Dot([.. pushing.Select(bound => bound.Push)])) / (1 + price.Dot([.. pushing.Select(bound => bound.σ)]));
        return next > ρ ? LeastRoot(next.CanonicalForm, paid, pushing) : ρ;
    }

    /// <summary>The unknowns are (ρ, y).</summary>
    private Rational ByLinearProgram(Inquiry inquiry)
    {
        var count = 1 + prices.Length;
        var (allowed, normals) = (RationalMatrix.FromColumns(σ.Length, [σ]), trial.N.Transposed);
        var signs = trial.Constraints.Select(constraint => constraint.List == ConstraintList.H ? (Rational?)null : Rational.Zero);
        var program = Polyhedron.Space(count)
            .AndAtLeast(allowed.Beside(normals), trial.W)
            .AndAtLeast(allowed.Beside(-normals), -trial.W)
            .AndAtLeast([[1, .. -prices]], [0])
            .WithBounds([Rational.Zero, .. signs], null);
        return ((Solved)inquiry.Solve(Problem.Lp(RationalVector.Unit(count, 0), program))).Z[0];
    }
}
