using System.Runtime.InteropServices;

namespace Lineal.Harness;

/// <summary>
/// One letter for each right solution among the first cases, which depends on all of its bits. Where two runs were both right and their
/// letters differ, the solver rounds otherwise than it did.
/// </summary>
internal sealed class ReplyDigests
{
    private const int MostCases = 1000;
    private const char None = '.';

    private readonly char[] letters = [.. Enumerable.Repeat(None, MostCases)];

    /// <summary>Reads what <see cref="ToString"/> gives.</summary>
    public static ReplyDigests Parse(string text)
    {
        var digests = new ReplyDigests();
        text.AsSpan(0, Math.Min(text.Length, MostCases)).CopyTo(digests.letters);
        return digests;
    }

    public void Add(long index, IReadOnlyList<double> z)
    {
        if (index < MostCases)
        {
            letters[index] = (char)('a' + (Sha256.Of(MemoryMarshal.AsBytes<double>([.. z]))[0] % 26));
        }
    }

    /// <summary>Takes over the letters of another shard.</summary>
    public void Add(ReplyDigests other)
    {
        foreach (var (index, letter) in other.letters.Index().Where(entry => entry.Item != None))
        {
            letters[index] = letter;
        }
    }

    public bool DifferFrom(ReplyDigests other) => letters.Zip(other.letters).Any(pair => pair.First != pair.Second && pair.First != None && pair.Second != None);

    public override string ToString() => new string(letters).TrimEnd(None);
}
