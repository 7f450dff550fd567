using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The constraints that leave a set empty, written out, with the weighted sum that makes them absurd.</summary>
internal static class ConflictText
{
    /// <summary>Longer weights are shown as parts of the largest.</summary>
    private const int ShortWeight = 40;

    public static IEnumerable<string> Lines(ProblemFile file, Diagnosis diagnosis, Multipliers given)
    {
        var (naming, multipliers) = (new Naming(file), given.InFull(file.Problem.C));
        var members = Weighted(multipliers).ToList();
        if (members is [var only])
        {
            return [$"  {naming.Name(only)} cannot hold: {naming.Written(only)}"];
        }

        // A negative weight turns an inequality round. The sum goes the way that needs the fewest.
        var sense = members.Where(row => row.List != ConstraintList.H).Sum(naming.Sign) < 0 ? -1 : 1;
        var weights = members.ConvertAll(row => sense * naming.Sign(row) * row.In(multipliers));
        var unit = weights.TrueForAll(weight => weight.Numerator.GetBitLength() <= ShortWeight) ? 1 : weights.Max(Rational.Abs);
        var sum = RationalVector.Create([.. weights]).Dot([.. members.Select(naming.RightSide)]);
        var rows = members.Zip(weights, (row, weight) => new[] { $"    {Weight(weight / unit)}", "×", $"{naming.Name(row)}:", naming.Written(row) });
        var relation = Naming.RelationOf(isEquality: members.TrueForAll(row => row.List == ConstraintList.H), sense);
        return
        [
            $"  These {members.Count:N0} constraints cannot hold together{(diagnosis.Conflict is null ? "" : ", and none can be left out")}:",
            .. TextTable.Lines("rlll", rows),
            $"  With these weights they add up to 0 {relation} {Decimals.Exactly((sum / unit).CanonicalForm)}",
        ];
    }

    private static string Weight(Rational weight) => weight.Denominator.IsOne ? ExactNumber.Format(weight) : $"≈{Decimals.Rough(weight)}";

    private static IEnumerable<Constraint> Weighted(Multipliers multipliers)
    {
        return In(ConstraintList.B, multipliers.B).Concat(In(ConstraintList.H, multipliers.H))
            .Concat(In(ConstraintList.Lower, multipliers.Lower)).Concat(In(ConstraintList.Upper, multipliers.Upper));

        static IEnumerable<Constraint> In(ConstraintList list, RationalVector weights) =>
            weights.Index().Where(weight => !weight.Item.IsZero).Select(weight => new Constraint(list, weight.Index));
    }
}
