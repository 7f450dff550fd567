namespace Lineal.Cli;

internal enum ExitStatus
{
    /// <summary>Decided, or all checks hold. "No solution" is a decision.</summary>
    Success = 0,
    CheckFailed = 1,
    BadInput = 2,
    Undecided = 3,
    Interrupted = 130,
}

internal static class ExitStatuses
{
    private static readonly ExitStatus[] ByGravity =
    [
        ExitStatus.Success,
        ExitStatus.Undecided,
        ExitStatus.CheckFailed,
        ExitStatus.BadInput,
        ExitStatus.Interrupted,
    ];

    /// <summary>The status of several outcomes together.</summary>
    public static ExitStatus And(this ExitStatus first, ExitStatus second) =>
        Array.IndexOf(ByGravity, first) >= Array.IndexOf(ByGravity, second) ? first : second;

    public static ExitStatus Of(bool failed, bool undecided) => (failed, undecided) switch
    {
        (true, _) => ExitStatus.CheckFailed,
        (_, true) => ExitStatus.Undecided,
        _ => ExitStatus.Success,
    };
}
