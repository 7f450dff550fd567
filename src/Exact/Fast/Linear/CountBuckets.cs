namespace Lineal.Exact.Fast;

/// <summary>The rows, or the columns, of a matrix, in one linked list for each number of entries.</summary>
internal sealed class CountBuckets
{
    public const int None = -1;

    private readonly int[] first;
    private readonly int[] next;
    private readonly int[] previous;

    public CountBuckets(int lines, int mostEntries)
    {
        first = new int[mostEntries + 2];
        (next, previous) = (new int[lines], new int[lines]);
        Array.Fill(first, None);
    }

    public int First(int count) => count < first.Length ? first[count] : None;

    public int Next(int line) => next[line];

    public void Add(int line, int count)
    {
        (previous[line], next[line]) = (None, first[count]);
        if (first[count] != None)
        {
            previous[first[count]] = line;
        }

        first[count] = line;
    }

    public void Remove(int line, int count)
    {
        (previous[line] == None ? ref first[count] : ref next[previous[line]]) = next[line];
        if (next[line] != None)
        {
            previous[next[line]] = previous[line];
        }
    }
}
