namespace Lineal.Generators;

/// <summary>Steps towards a simpler friction problem. Each takes a contact as a whole: its normal force with its friction forces.</summary>
internal static class ContactEdits
{
    private static readonly Rational[] Units = [new(1, 1000), new(1, 10), new(1, 5), new(1, 2), 2, 10];

    /// <summary>Drops runs of contacts, halves first. A row that belongs to no contact, such as a joint's, goes by itself.</summary>
    public static IEnumerable<Problem> WithoutContacts(Problem problem)
    {
        var groups = Groups(problem);
        for (var run = groups.Count / 2; run >= 1; run /= 2)
        {
            foreach (var dropped in groups.Chunk(run))
            {
                yield return problem.KeepingRows([.. Enumerable.Range(0, problem.Dimension).Except(dropped.SelectMany(rows => rows))]);
            }
        }
    }

    /// <summary>Another unit for all the forces of one contact, which leaves its μ as it is.</summary>
    public static IEnumerable<Problem> Rescaled(Problem problem)
    {
        var parts = Parts.Of(problem);
        return from rows in Groups(problem)
               from unit in Units
               let T = RationalMatrix.Diagonal(RationalVector.Build(problem.Dimension, j => rows.Contains(j) ? unit : 1))
               select (parts with { A = T * parts.A * T, a = T * parts.a }).Pose();
    }

    /// <summary>A simpler μ for one contact, on both sides of each of its friction forces.</summary>
    public static IEnumerable<Problem> WithSimplerCoefficients(Problem problem)
    {
        var parts = Parts.Of(problem);
        return from contact in problem.Contacts()
               from μ in Digits.Simpler(parts.Upper[contact.Friction[0]]!.Value)
               where μ.Sign >= 0
               select (parts with { Lower = With(parts.Lower, contact, -μ), Upper = With(parts.Upper, contact, μ) }).Pose();

        static Rational?[] With(Rational?[] bounds, Contact contact, Rational factor) =>
            [.. bounds.Select((bound, i) => contact.Friction.Contains(i) ? factor : bound)];
    }

    private static List<int[]> Groups(Problem problem) =>
        [.. Enumerable.Range(0, problem.Dimension).GroupBy(i => problem.Findex[i] < 0 ? i : problem.Findex[i]).Select(rows => rows.ToArray())];
}
