using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A law's first failure, shrunk.</summary>
public sealed record LawFailure
{
    internal LawFailure(Law law, long index, Problem problem, string reason)
    {
        Law = law;
        Case = index;
        Problem = problem;
        Reason = reason;
    }

    /// <summary>The law.</summary>
    public Law Law { get; }

    /// <summary>The index of the case that it was shrunk from.</summary>
    public long Case { get; }

    /// <summary>The smallest problem found on which the law fails.</summary>
    public Problem Problem { get; }

    /// <summary>What goes wrong on it.</summary>
    public string Reason { get; }

    /// <summary>The saved problem, if the run has an output folder.</summary>
    public string? File { get; internal init; }

    /// <summary>The command that shows it again. The tool knows only Lineal's own laws.</summary>
    internal string? Replay => File is not null && LawBook.All.Contains(Law) ? Shell.Local.Command("lineal", "verify", File) : null;

    /// <summary>The law, the reason and the problem, for people.</summary>
    public override string ToString()
    {
        string?[] lines =
        [
            $"{Law.Name} failed on case {Case}: {Reason}",
            $"  shrunk to  {ProblemWriter.ToLine(Problem)}",
            File is null ? null : $"  saved      {File}",
            Replay is null ? null : $"  replay     {Replay}",
        ];
        return string.Join('\n', lines.OfType<string>().Select(line => PlainText.Printable(line)));
    }
}
