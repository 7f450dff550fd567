namespace Lineal.Exact.Fast;

/// <summary>What a guess is given beside its problem.</summary>
/// <param name="Progress">Told how far it has come.</param>
/// <param name="Hint">A floating-point solution to start from, at its exact values.</param>
/// <param name="Watch">Told of an exact solution that is long.</param>
internal sealed record Guidance(IProgress<SolveProgress>? Progress = null, RationalVector? Hint = null, LengthWatch? Watch = null)
{
    public ExactSystem Lifting => new(Progress, Watch);
}
