namespace Lineal.Exact.LinearAlgebra;

/// <summary>Numbers from 0, in groups that can be joined.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The member that stands for a number's group.</summary>
    public int Find(int member)
    {
        while (parents[member] != member)
        {
            member = parents[member] = parents[parents[member]];
        }

        return member;
    }

    public void Join(params ReadOnlySpan<int> members)
    {
        foreach (var member in members)
        {
            parents[Find(member)] = Find(members[0]);
        }
    }
}
