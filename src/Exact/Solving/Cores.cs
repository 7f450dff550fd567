namespace Lineal.Exact;

/// <summary>Spreads independent pieces of long arithmetic over the cores, when there is enough of it to pay for the threads.</summary>
internal static class Cores
{
    /// <summary>About a millisecond, in operations on machine words.</summary>
    private const long WorthSharing = 1_000_000;

    /// <summary>The array of <paramref name="entry"/>(i). <paramref name="work"/> is a rough count of word operations for all of it.</summary>
    public static T[] Map<T>(int length, long work, Func<int, T> entry)
    {
        var (results, next, token) = (new T[length], -1, Interruption.Token);
        var helpers = new Task[work < WorthSharing ? 0 : Environment.ProcessorCount - 1];
        for (var k = 0; k < helpers.Length; k++)
        {
            helpers[k] = Task.Run(Fill, CancellationToken.None);
        }

        Fill();
        Array.ForEach(helpers, helper => helper.GetAwaiter().GetResult());
        return results;

        void Fill()
        {
            for (int i; (i = Interlocked.Increment(ref next)) < length;)
            {
                token.ThrowIfCancellationRequested();
                results[i] = entry(i);
            }
        }
    }
}
