using System.Collections.ObjectModel;

namespace Lineal.Exact;

/// <summary>An entry of a findex makes no friction problem.</summary>
public sealed class FindexException : ArgumentException
{
    internal FindexException(int index, string message)
        : base(message) => Index = index;

    /// <summary>The entry's place in the list.</summary>
    public int Index { get; }
}

/// <summary>Which normal force bounds each friction force, as physics engines list it: −1 for a variable whose bounds are fixed.</summary>
internal sealed class Findex(int[] normals) : ReadOnlyCollection<int>(normals)
{
    public const int None = -1;

    public static Findex OfOtherKinds { get; } = new([]);

    /// <summary>The list, once every entry is seen to make a friction problem on this box.</summary>
    public static Findex Of(IReadOnlyList<int> findex, Polyhedron box)
    {
        if (findex.Count != box.Dimension)
        {
            throw new ArgumentException($"findex has {findex.Count} entries where {box.Dimension} are needed.");
        }

        for (var i = 0; i < findex.Count; i++)
        {
            if (findex[i] != None && FlawOf(i, findex, box) is { } flaw)
            {
                throw new FindexException(i, $"findex[{i}] is {findex[i]}, {flaw}");
            }
        }

        return new([.. findex]);
    }

    public override bool Equals(object? obj) => obj is Findex other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;

    private static string? FlawOf(int i, IReadOnlyList<int> findex, Polyhedron box) => findex[i] switch
    {
        var normal when normal < 0 || normal >= findex.Count => $"which is out of range. It must be -1 or a row from 0 to {findex.Count - 1}",
        var normal when normal == i => "which is that row itself. It must be the row of the normal force, counted from 0",
        var normal when findex[normal] != None => "which is a friction row too. It must be the row of the normal force, counted from 0",
        var normal when box.Lower[normal] is not { Sign: >= 0 } =>
            "a row whose lower bound lets it be negative. Engines differ on what that means, so a normal force must have a lower bound of 0 or more",
        _ when box.Lower[i] is null || box.Upper[i] is null =>
            "so that row's bounds are friction coefficients, and they must be finite. For a row that never slides, give a findex of -1 and no bounds",
        _ when box.Lower[i] > 0 || box.Upper[i] < 0 => "so that row's bounds are friction coefficients, such as -μ and μ, and 0 must lie between them",
        _ => null,
    };
}
