namespace Lineal.Formats;

/// <summary>Makes a friction problem of its lists, with the same errors wherever they were read.</summary>
internal static class FrictionLists
{
    /// <param name="A">The matrix.</param>
    /// <param name="b">The vector.</param>
    /// <param name="box">The bounds, as they were given.</param>
    /// <param name="findex">The list, as it was given.</param>
    /// <param name="errorAt">The error for an entry of findex, or for the whole list.</param>
    public static Problem Pose(RationalMatrix A, RationalVector b, Polyhedron box, RationalVector findex, Func<int?, string, InputException> errorAt)
    {
        if (findex.Length != b.Length)
        {
            throw errorAt(null, $"findex has {PlainText.Count(findex.Length, "entry", "entries")}, and b has {b.Length}");
        }

        try
        {
            return Problem.Friction(A, b, box.Lower, box.Upper, [.. findex.Select(Row)]);
        }
        catch (FindexException error)
        {
            throw errorAt(error.Index, error.Message);
        }

        int Row(Rational entry, int i) => entry.Denominator.IsOne && Rational.Abs(entry) <= int.MaxValue
            ? (int)entry.Numerator
            : throw errorAt(i, $"findex[{i}] is {PlainText.Short(entry)}, and must be -1 or a row from 0 to {b.Length - 1}");
    }
}
