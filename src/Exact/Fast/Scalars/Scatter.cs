namespace Lineal.Exact.Fast;

/// <summary>Weights that are unlikely to tie, and are the same on every run and every machine.</summary>
internal struct Scatter(int seed)
{
    private ulong state = ((ulong)seed + 1) * 0x9E3779B97F4A7C15;

    /// <summary>An integer from 2^bits up to twice that.</summary>
    public long Next(int bits)
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        return (1L << bits) + (long)(state >> (64 - bits));
    }

    /// <summary>A number from 1 up to 2.</summary>
    public double Next() => Math.ScaleB(Next(24), -24);
}
