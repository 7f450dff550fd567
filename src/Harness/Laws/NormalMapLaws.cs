using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.NormalMaps;
using Lineal.Exact.Reductions;
using Lineal.Generators;
using static Lineal.Harness.Outcome;

namespace Lineal.Harness;

/// <summary>The paper's statements about projections and the normal map, at points, bases and subspaces chosen by chance.</summary>
internal static class NormalMapLaws
{
    /// <summary>A solution of (AVI) gives one of (NE). And any x solves (NE) for a = A_C(x), so π(x) must solve that (AVI).</summary>
    public static Outcome Equivalence(Specimen specimen)
    {
        var (problem, equation) = (specimen.Problem, NormalEquation.Of(specimen.Problem));
        var x = specimen.NewDice().Vector(problem.Dimension, 4);
        return All(
            specimen.WithZ3Solution(problem, solved => All(
                That(specimen.Code.IsSolvedBy(equation, equation.PointOf(solved.Z)), "z + a − Az does not solve (NE)"),
                That(equation.Project(equation.PointOf(solved.Z)) == solved.Z, "z + a − Az does not project to z"),
                SolvesAsZ3Says(specimen, equation, solved.Z))),
            Given(IsNonempty(problem.C), () => All(
                That(specimen.Z3.IsSolution(Problem.Avi(problem.A, equation.Map(x), problem.C), equation.Project(x)), "π(x) does not solve (AVI)"),
                SolvesAsZ3Says(specimen, equation, x))));
    }

    public static Outcome Equation1(Specimen specimen)
    {
        var (dice, n) = (specimen.NewDice(), specimen.Problem.Dimension);
        var T = dice.Unimodular(n) * RationalMatrix.Diagonal(
            RationalVector.Build(n, _ => new Rational(dice.Sign() * dice.Between(1, 3), dice.Between(1, 2))));
        var (change, x) = (specimen.Code.ChangeBasis(WithRows(specimen), T), dice.Vector(n, 4));
        return All(
            Given(IsNonempty(change.Before.C), () =>
                That(change.To.Map(change.ReducePoint(x)) == T.Transposed * change.From.Map(x), "the normal map does not transform as a does")),
            Same(specimen.IsInClass, specimen.IsCopositivePlus(change.After), "the class changed"));
    }

    public static Outcome Lemma21(Specimen specimen)
    {
        var (dice, C) = (specimen.NewDice(), WithRows(specimen).Problem.C);
        if (SomeLines(C, dice) is not var (L, Q) || !IsNonempty(C))
        {
            return NotApplicable;
        }

        var (x, space) = (dice.Vector(C.Dimension, 4), Polyhedron.Space(C.Dimension));
        var (lines, across) = (Across(space, Q), Across(space, L));
        var (W, reduced) = (Q.Transposed * Q, Polyhedron.Space(Q.ColumnCount).AndAtLeast(C.B * Q, C.b).AndEqualTo(C.H * Q, C.h));
        var coordinates = W.Inverse() * Q.Transposed;
        return All(
            That(π(Across(C, L), x) == π(C, π(across, x)), "π_{C∩L⊥}(x) ≠ π_C(π_L⊥(x))"),
            That(π(Across(C, L), x) == π(across, π(C, x)), "π_{C∩L⊥}(x) ≠ π_L⊥(π_C(x))"),
            That(π(lines, π(C, x)) == π(lines, x), "π_L(π_C(x)) ≠ π_L(x)"),
            That(coordinates * π(C, x) == specimen.Code.Project(reduced, coordinates * x, W), "the projection differs in the coordinates of L⊥"));

        RationalVector π(Polyhedron set, RationalVector point) => specimen.Code.Project(set, point, null)!;

        static Polyhedron Across(Polyhedron set, RationalMatrix basis) => set.AndEqualTo(basis.Transposed, RationalVector.Zero(basis.ColumnCount));
    }

    /// <summary>One direction of the proposition, on a subspace L of lin C where Q_Lᵀ A Q_L is invertible.</summary>
    public static Outcome Proposition22(Specimen specimen, Func<Specimen, ReductionUnderTest, Outcome> direction)
    {
        var equation = WithRows(specimen);
        return SomeLines(equation.Problem.C, specimen.NewDice()) is var (L, Q) && (L.Transposed * equation.Problem.A * L).Rank() == L.ColumnCount
            ? direction(specimen, ReductionUnderTest.Of(specimen.Code.Schur(ChangeOfBasis.Of(equation, L.Beside(Q)).To, L.ColumnCount)))
            : NotApplicable;
    }

    /// <summary>x solves (NE) exactly if z = π(x) solves (AVI), which Z3 tells, and x = z + a − Az.</summary>
    private static Outcome SolvesAsZ3Says(Specimen specimen, NormalEquation equation, RationalVector x)
    {
        var (problem, z) = (equation.Problem, equation.Project(x));
        var solves = x == z + problem.a - (problem.A * z) ? specimen.Z3.IsSolution(problem, z) : false;
        return Same(specimen.Code.IsSolvedBy(equation, x), solves, "(NE) and (AVI) disagree on a point");
    }

    private static NormalEquation WithRows(Specimen specimen) => BoundsAsRows.Of(NormalEquation.Of(specimen.Problem)).To;

    private static bool IsNonempty(Polyhedron C) => Projection.Onto(C, RationalVector.Zero(C.Dimension)) is not null;

    /// <summary>Orthogonal bases of a subspace of lin C and of its complement, or null if there are no lines.</summary>
    private static (RationalMatrix L, RationalMatrix Q)? SomeLines(Polyhedron C, Dice dice)
    {
        var lines = C.B.Above(C.H).Kernel();
        return lines.ColumnCount == 0
            ? null
            : Elimination.OrthogonalSplit(
                (lines * dice.Unimodular(lines.ColumnCount))[.., ..dice.Between(1, lines.ColumnCount)],
                RationalMatrix.Identity(C.Dimension));
    }
}
