using System.Globalization;

namespace Lineal.Harness;

/// <summary>One of several parts of a run, which together are exactly the whole. The cases are dealt to the parts in turn.</summary>
/// <param name="Index">From 1 to <paramref name="Count"/>.</param>
/// <param name="Count">The number of parts.</param>
public readonly record struct Shard(int Index, int Count)
{
    /// <summary>Reads <c>2/4</c>, and returns whether there is such a part.</summary>
    public static bool TryParse(string text, out Shard shard)
    {
        var numbers = Array.ConvertAll(text.Split('/'), part =>
            int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0);
        shard = numbers is [var index, var count] ? new(index, count) : default;
        return shard.Index >= 1 && shard.Index <= shard.Count;
    }

    /// <summary>How many of a whole run's cases fall to this part.</summary>
    public long CasesOf(long total) => (total - Index + Count) / Count;

    /// <summary>Prints <c>2/4</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    /// <summary>The index in the whole run of this part's case at a position, both counted from 0.</summary>
    internal long CaseAt(long position) => Index - 1 + (position * Count);

    internal void RequireValid()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Index, Count);
    }
}
