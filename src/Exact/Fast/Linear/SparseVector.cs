using System.Runtime.CompilerServices;

namespace Lineal.Exact.Fast;

/// <summary>The nonzero entries of a vector of machine scalars.</summary>
internal readonly record struct SparseVector<T>(int[] Indices, T[] Values)
    where T : struct, IScalar<T>
{
    public static SparseVector<T> Empty { get; } = new([], []);

    public int Count => Indices.Length;

    public static SparseVector<T> Of(ReadOnlySpan<T> dense)
    {
        var count = 0;
        foreach (var value in dense)
        {
            count += value.IsNegligible ? 0 : 1;
        }

        var sparse = new SparseVector<T>(new int[count], new T[count]);
        for (int i = 0, k = 0; k < count; i++)
        {
            if (!dense[i].IsNegligible)
            {
                (sparse.Indices[k], sparse.Values[k]) = (i, dense[i]);
                k++;
            }
        }

        return sparse;
    }

    /// <summary>The columns of a matrix with these rows, or the reverse.</summary>
    public static SparseVector<T>[] Transposed(SparseVector<T>[] lines, int count)
    {
        var lengths = new int[count];
        foreach (var line in lines)
        {
            foreach (var index in line.Indices)
            {
                lengths[index]++;
            }
        }

        var crossing = Array.ConvertAll(lengths, length => new SparseVector<T>(new int[length], new T[length]));
        for (var line = lines.Length - 1; line >= 0; line--)
        {
            var (indices, values) = lines[line];
            for (var k = 0; k < indices.Length; k++)
            {
                var (other, place) = (crossing[indices[k]], --lengths[indices[k]]);
                (other.Indices[place], other.Values[place]) = (line, values[k]);
            }
        }

        return crossing;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Dot(T[] dense)
    {
        var sum = default(T);
        for (var k = 0; k < Indices.Length; k++)
        {
            sum = T.MultiplyAdd(Values[k], dense[Indices[k]], sum);
        }

        return sum;
    }

    /// <summary>dense += factor · this. Nearly all of the engine's arithmetic happens here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(T[] dense, T factor)
    {
        var (indices, values) = (Indices, Values);
        for (var k = 0; k < indices.Length; k++)
        {
            ref var target = ref dense[indices[k]];
            target = T.MultiplyAdd(factor, values[k], target);
        }
    }
}
