namespace Lineal.Exact;

/// <summary>How long the exact solution for a guessed active set is. It proves nothing, and says why there is no answer.</summary>
/// <param name="Numbers">How many numbers it has.</param>
/// <param name="DigitsAtLeast">Numerators and denominators of this many digits were tried, and are too short.</param>
/// <param name="DigitsEstimated">The digits of each numerator and denominator, by the size of the determinant.</param>
/// <param name="IsTooLong">Whether the solve was ended for that, and not for its time limit.</param>
public sealed record AnswerLength(int Numbers, int DigitsAtLeast, int DigitsEstimated, bool IsTooLong);
