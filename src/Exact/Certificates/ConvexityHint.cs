namespace Lineal.Exact.Certificates;

/// <summary>A guess at why a symmetric S is semidefinite or not. <see cref="ConvexityChecker"/> trusts no part of it.</summary>
/// <param name="Order">Every index once. The first ones, as many as L has rows, are a block that is said to be definite.</param>
/// <param name="Shifts">The block's row and column k are to be multiplied by 2^Shifts[k].</param>
/// <param name="L">Integers for which that scaled block, less LLᵀ, is strictly diagonally dominant. A short row ends in zeros.</param>
/// <param name="Combination">For an index j outside the block, the weights of the block's columns that give column j in the block's rows.</param>
internal sealed record ConvexityHint(int[] Order, int[] Shifts, long[][] L, Func<int, RationalVector> Combination);
