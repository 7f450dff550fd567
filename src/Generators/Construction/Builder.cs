namespace Lineal.Generators;

/// <summary>Builds one problem: the matrix, the set, the vector that plants the answer, and last the disguise.</summary>
internal static class Builder
{
    /// <summary>The problem, or null if this draw misses what its layout promises.</summary>
    public static Instance? Build(Layout layout, Recipe recipe, Dice dice)
    {
        var isNearMiss = Families.NearMisses.Contains(layout.Family);
        var needsDirection = layout.Solvability == Solvability.Unsolvable && layout.Flat.Length > 0
            && (layout.Kind == ProblemKind.Lcp || (!isNearMiss && dice.Percent(75)));
        if (isNearMiss && layout.Flat.Length == 0)
        {
            return null;
        }

        int? flat = needsDirection || isNearMiss || layout.Family == Family.CopositivePlus ? dice.Pick(layout.Flat) : null;
        var draft = new MatrixDraft(layout, flat, dice);
        var twins = layout.Has(Hazards.ManySolutions) && layout.Solvability == Solvability.Solvable && layout.Family != Family.PositiveDefinite
            && Array.FindAll(layout.Having(Role.Cone), j => j != flat) is [var first, .., var second] ? (first, second) : ((int, int)?)null;
        if (twins is var (original, copy))
        {
            draft.Duplicate(original, copy);
        }

        var witness = isNearMiss ? draft.Spoil(flat!.Value) : null;
        var direction = !needsDirection ? null : isNearMiss ? Escape(draft.Matrix) : draft.PlantDirection(flat!.Value);
        if (!draft.HasPromisedRank || (isNearMiss && witness is null) || (needsDirection && direction is null))
        {
            return null;
        }

        var (A, set) = (draft.Matrix, new SetDraft(layout, [.. new[] { direction, witness }.OfType<RationalVector>()], twins, dice));
        var (a, planted) = layout.Solvability switch
        {
            Solvability.Solvable => Planting.Solution(A, set, layout, idle: twins?.Item2, dice),
            Solvability.Unsolvable when direction is not null => Planting.Direction(A, set, direction, Planting.Chance(layout, dice)),
            Solvability.Unsolvable => (Planting.Chance(layout, dice), new NoSolution(RationalVector.Zero(layout.Size), set.MakeEmpty(), Point: null)),
            _ => (Planting.Chance(layout, dice), (Answer?)null),
        };
        var hazards = set.Hazards | (layout.Hazards & (Hazards.TiedRatios | Hazards.Scales)) | (
            twins is null || isNearMiss ? Hazards.None : Hazards.ManySolutions);
        return Disguise.Apply(new(Posed.As(layout.Kind, A, a, set.Set), layout.Family, planted, hazards), recipe, dice);
    }

    /// <summary>An LCP has no solution along a variable whose row has no positive entry.</summary>
    private static RationalVector? Escape(RationalMatrix M) =>
        M.Index().Where(row => row.Item.All(entry => entry.Sign <= 0)).Select(row => RationalVector.Unit(M.RowCount, row.Index)).FirstOrDefault();
}
