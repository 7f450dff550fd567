namespace Lineal.Exact.Fast;

/// <summary>Watches a long solution grow, and ends the solve before the memory goes.</summary>
/// <param name="owner">A watch that is told the lengths too. The two share no estimate, so neither one's work depends on the other's pace.</param>
internal sealed class LengthWatch(LengthWatch? owner = null)
{
    /// <summary>The most bits that an answer may have in all: 256 MB, of which checking and printing need several copies.</summary>
    private const double MostBits = 1L << 31;

    /// <summary>A solution may be far shorter than its estimate, so at least this many bits of it are looked at: 64 MB.</summary>
    private const double BitsTried = 1L << 29;

    /// <summary>A system with fewer unknowns than this is never too long.</summary>
    private const int FewUnknowns = 200;

    private readonly Lock gate = new();
    private (int Unknowns, double Bits) estimate;

    /// <summary>What is known of the length of the last solution that took long, or null.</summary>
    public AnswerLength? Length { get; private set; }

    /// <param name="unknowns">The size of the system.</param>
    /// <param name="bitsSoFar">How many bits of each unknown were not enough for its numerator and denominator.</param>
    /// <param name="denominatorBits">Estimates the length of the denominators.</param>
    /// <exception cref="AbandonedException">It is of no use to go on.</exception>
    public void Note(int unknowns, double bitsSoFar, Func<double> denominatorBits)
    {
        if (unknowns < FewUnknowns)
        {
            return;
        }

        estimate = estimate.Unknowns == unknowns ? estimate : (unknowns, denominatorBits());

        // Half of the bits go to the numerator, and the last try at reading them was up to a fifth earlier.
        var tried = bitsSoFar / 2.5;
        var bits = Math.Max(estimate.Bits, tried);
        var isTooLong = 2 * unknowns * bits > MostBits && unknowns * bitsSoFar > BitsTried;
        var length = new AnswerLength(unknowns, Digits(tried), Digits(bits), isTooLong);
        Record(length);
        owner?.Record(length);
        if (isTooLong)
        {
            throw new AbandonedException();
        }
    }

    private static int Digits(double bits) => (int)(bits * Math.Log10(2));

    /// <summary>The length that ended the solve stays, whatever another core finds after it.</summary>
    private void Record(AnswerLength length)
    {
        lock (gate)
        {
            Length = Length is { IsTooLong: true } ? Length : length;
        }
    }
}
