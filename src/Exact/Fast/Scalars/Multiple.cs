namespace Lineal.Exact.Fast;

/// <summary>A factor times a run of entries: one term of a sum of vectors.</summary>
internal readonly ref struct Multiple<T>(T factor, ReadOnlySpan<T> entries)
{
    public T Factor { get; } = factor;

    public ReadOnlySpan<T> Entries { get; } = entries;
}
