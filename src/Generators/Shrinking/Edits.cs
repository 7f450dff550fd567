namespace Lineal.Generators;

/// <summary>Every single step towards a simpler problem, in stages and the boldest first, without regard to its class.</summary>
internal static class Edits
{
    /// <summary>The size up to which rescaling may raise a problem's largest number.</summary>
    private const int Readable = 1000;

    private static readonly Func<Problem, IEnumerable<Problem>>[] OnFixedSet =
    [
        problem => WithoutVariables(problem).Concat(WithoutConstraints(problem)),
        BulkEdits.Rounded,
        BulkEdits.Zeroed,
        problem => BulkEdits.Shifted(problem).Concat(Rescaled(problem)).Where(edited => StaysModest(problem, edited)),
        problem => WithSimplerMap(problem).Concat(WithSimplerSet(problem)),
    ];

    /// <summary>A contact stays whole, and its bounds stay those of a contact.</summary>
    private static readonly Func<Problem, IEnumerable<Problem>>[] WithFriction =
    [
        ContactEdits.WithoutContacts,
        BulkEdits.Rounded,
        BulkEdits.Zeroed,
        problem => BulkEdits.Shifted(problem).Concat(WithRescaledMap(problem)).Concat(ContactEdits.Rescaled(problem)).Where(edited => StaysModest(problem, edited)),
        problem => ContactEdits.WithSimplerCoefficients(problem).Concat(WithSimplerMap(problem)),
    ];

    private static readonly Rational[] Factors = [new(1, 65536), new(1, 256), new(1, 2), new(1, 3), 2];

    public static IReadOnlyList<Func<Problem, IEnumerable<Problem>>> Stages(Problem problem) =>
        problem.Kind == ProblemKind.Friction ? WithFriction : OnFixedSet;

    private static bool StaysModest(Problem problem, Problem edited) => Largest(edited) <= Readable || Largest(edited) <= Largest(problem);

    private static Rational Largest(Problem problem) => problem.Numbers().Max(Rational.Abs);

    /// <summary>Drops runs of variables, halves first, and then every pair. A dropped variable is held at zero, or at ±1.</summary>
    private static IEnumerable<Problem> WithoutVariables(Problem problem)
    {
        var n = problem.Dimension;
        var all = Enumerable.Range(0, n);
        for (var run = n / 2; run >= 1; run /= 2)
        {
            foreach (var dropped in all.Chunk(run))
            {
                yield return Without(problem, dropped, 0);
            }
        }

        var held = from j in all where n > 1 from value in Enumerable.Range(0, 2) select Without(problem, [j], 1 - (2 * value));
        var pairs = from i in all where n is > 2 and <= 12 from j in all.Skip(i + 1) select Without(problem, [i, j], 0);
        foreach (var smaller in held.Concat(pairs))
        {
            yield return smaller;
        }
    }

    private static Problem Without(Problem problem, int[] dropped, int value)
    {
        var (n, C) = (problem.Dimension, problem.C);
        int[] kept = [.. Enumerable.Range(0, n).Except(dropped)];
        var P = RationalMatrix.FromEntries(n, kept.Length, kept.Select((j, k) => new MatrixEntry(j, k, 1)));
        var held = RationalVector.Build(n, j => dropped.Contains(j) ? value : 0);
        var set = Polyhedron.Space(kept.Length)
            .AndAtLeast(C.B * P, C.b - (C.B * held))
            .AndEqualTo(C.H * P, C.h - (C.H * held))
            .WithBounds([.. kept.Select(j => C.Lower[j])], [.. kept.Select(j => C.Upper[j])]);
        return Posed.As(problem.Kind, P.Transposed * problem.A * P, P.Transposed * (problem.a - (problem.A * held)), set);
    }

    private static IEnumerable<Problem> WithoutConstraints(Problem problem)
    {
        var parts = Parts.Of(problem);
        var columns = Enumerable.Range(0, problem.Kind == ProblemKind.Lcp ? 0 : problem.Dimension);
        return parts.Rows.Select((_, i) => parts with { Rows = [.. parts.Rows[..i], .. parts.Rows[(i + 1)..]] })
            .Concat(columns.Where(j => parts.Lower[j] is not null).Select(j => parts with { Lower = With(parts.Lower, j, null) }))
            .Concat(columns.Where(j => parts.Upper[j] is not null).Select(j => parts with { Upper = With(parts.Upper, j, null) }))
            .Select(edited => edited.Pose());
    }

    /// <summary>Steps that change many numbers and no structure: a smaller scale for the map, for a row or for a variable.</summary>
    private static IEnumerable<Problem> Rescaled(Problem problem)
    {
        var (parts, n) = (Parts.Of(problem), problem.Dimension);
        yield return parts.Pose();
        yield return (parts with { a = parts.a.Primitive() }).Pose();
        foreach (var factor in Factors)
        {
            yield return (parts with { A = factor * parts.A, a = factor * parts.a }).Pose();
            yield return (parts with { A = factor * parts.A }).Pose();
            for (var j = 0; j < n; j++)
            {
                var T = RationalMatrix.Diagonal(RationalVector.Build(n, k => k == j ? factor : 1));
                yield return Disguise.Substitute(new(problem, Family.Arbitrary, null, Hazards.None), T).Problem;
            }
        }

        foreach (var (i, row) in parts.Rows.Index())
        {
            yield return (parts with { Rows = With(parts.Rows, i, row with { Entries = row.Entries.Primitive() }) }).Pose();
        }
    }

    private static IEnumerable<Problem> WithRescaledMap(Problem problem)
    {
        var parts = Parts.Of(problem);
        return Factors.SelectMany(factor => new[] { parts with { A = factor * parts.A, a = factor * parts.a }, parts with { A = factor * parts.A } })
            .Prepend(parts with { a = parts.a.Primitive() })
            .Select(edited => edited.Pose());
    }

    private static IEnumerable<Problem> WithSimplerMap(Problem problem)
    {
        var parts = Parts.Of(problem);
        var inMatrix =
            from entry in parts.A.Entries
            from value in Digits.Simpler(entry.Value)
            from mirror in problem.Kind == ProblemKind.Qp ? [1] : new[] { 1, -1, 0 }
            select parts with { A = Changed(parts.A, entry, value - entry.Value, mirror) };
        var inVector = Simpler(parts.a).Select(a => parts with { a = a });
        return inVector.Concat(inMatrix).Select(edited => edited.Pose());
    }

    private static IEnumerable<Problem> WithSimplerSet(Problem problem)
    {
        var parts = Parts.Of(problem);
        var inRows = parts.Rows.SelectMany((row, i) =>
            Simpler(row.Entries).Select(entries => parts with { Rows = With(parts.Rows, i, row with { Entries = entries }) }));
        var inBounds = Simpler(parts.Lower)
            .Select(lower => parts with { Lower = lower })
            .Concat(Simpler(parts.Upper).Select(upper => parts with { Upper = upper }));
        return inRows.Concat(inBounds).Select(edited => edited.Pose());
    }

    /// <summary>Changes an entry, and its mirror image along with it (1), against it (−1) or not at all (0).</summary>
    private static RationalMatrix Changed(RationalMatrix A, MatrixEntry place, Rational change, int mirror)
    {
        MatrixEntry[] changes = [place with { Value = change }, new(place.Column, place.Row, mirror * change)];
        return A + RationalMatrix.FromEntries(A.RowCount, A.ColumnCount, changes.Take(place.Row == place.Column ? 1 : 2));
    }

    private static IEnumerable<RationalVector> Simpler(RationalVector vector) =>
        vector.SelectMany((entry, j) => Digits.Simpler(entry).Select(value => RationalVector.Build(vector.Length, k => k == j ? value : vector[k])));

    private static IEnumerable<Rational?[]> Simpler(Rational?[] bounds) =>
        bounds.SelectMany((bound, j) => Digits.Simpler(bound ?? 0).Select(value => With(bounds, j, value)));

    private static T[] With<T>(T[] items, int index, T item) => [.. items[..index], item, .. items[(index + 1)..]];
}
