namespace Lineal.Exact;

/// <summary>One entry of a matrix.</summary>
/// <param name="Row">Its row, counted from 0.</param>
/// <param name="Column">Its column, counted from 0.</param>
/// <param name="Value">Its value.</param>
public readonly record struct MatrixEntry(int Row, int Column, Rational Value);
