using System.CommandLine;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>The options that say how a solver is judged.</summary>
internal sealed class JudgeFlags
{
    private const string Fragile = "fragile";
    private const string IllConditioned = "ill-conditioned";

    private readonly Option<Rational?> tolerance = Flag.Parsed<Rational?>(
        "--tolerance", "T", "The relative error that a reply may have and still agree. The default is 1e-6.", "a number between 0 and 1",
        text => (ExactNumber.TryParse(text, out var value, out _) && value.Sign > 0 && value < 1, value));

    private readonly Option<bool> strict = Flag.Switch("--strict", "Count 'inaccurate' and 'unreliable' as faults.");
    private readonly Option<string[]> allowed;
    private readonly Option<TimeSpan?> timeLimit = Flag.Seconds("--time-limit", "How long solving one problem exactly, and judging its reply, may take.");
    private readonly Option<Promise[]> promises = Flag.Choices<Promise>(
        "--promise",
        "PROMISE",
        "What the solver is judged by: it fixes its friction bounds after a first pass without friction, or it says so where there is no solution.");

    /// <param name="command">The command that takes them.</param>
    /// <param name="hasFindings">Whether it groups faults into findings, which alone have a conditioning.</param>
    public JudgeFlags(Command command, bool hasFindings = false)
    {
        string[] traits = hasFindings ? [Fragile, IllConditioned] : [Fragile];
        allowed = Flag.Choices(
            "--allow", "VERDICT", $"Waive a kind of fault, or those that are {string.Join(" or ", traits)}.", [.. EnumWords.All<Verdict>(), .. traits], word => word);
        Array.ForEach<Option>([tolerance, strict, allowed, timeLimit, promises], command.Add);
    }

    /// <summary>What a solver says of its own method.</summary>
    private enum Promise
    {
        FrozenBounds,
        DetectsNoSolution,
    }

    public static void WarnOfIdle(JudgeOptions options, bool hasFriction, Terminal terminal)
    {
        if (options.FrozenBounds && !hasFriction)
        {
            terminal.Complain("warning: --promise frozen-bounds changes nothing: there is no friction problem (see --kind friction)");
        }
    }

    public bool StatesATolerance(ParseResult parsed) => parsed.GetValue(tolerance) is not null;

    public bool AllowsIllConditioned(ParseResult parsed) => parsed.GetValue(allowed)?.Contains(IllConditioned) == true;

    public JudgeOptions Read(ParseResult parsed) => new()
    {
        Tolerance = parsed.GetValue(tolerance) ?? new JudgeOptions().Tolerance,
        Strict = parsed.GetValue(strict),
        Allowed = [.. (parsed.GetValue(allowed) ?? []).Except([Fragile, IllConditioned]).Select(EnumWords.Parse<Verdict>)],
        AllowFragile = parsed.GetValue(allowed)?.Contains(Fragile) == true,
        FrozenBounds = parsed.GetValue(promises)?.Contains(Promise.FrozenBounds) == true,
        DetectsNoSolution = parsed.GetValue(promises)?.Contains(Promise.DetectsNoSolution) == true,
        TimeLimit = parsed.GetValue(timeLimit),
    };
}
