using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Runs a floating-point solver on many problems, judges every reply exactly, and shrinks what it gets wrong.</summary>
public static class Campaign
{
    /// <summary>Runs a solver that lives in this process. An exception from it is a crash.</summary>
    /// <param name="solver">The solver.</param>
    /// <param name="options">The problems and the judging.</param>
    /// <param name="progress">Told the number of cases done.</param>
    /// <param name="cancellationToken">Ends the campaign early, with a report of the cases so far.</param>
    public static CampaignReport Run(
        Func<FloatingProblem, SolverReply> solver,
        CampaignOptions? options = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default) =>
        RunStateful(() => solver, options, progress, cancellationToken);

    /// <summary>
    /// The same for a solver that keeps state between calls. With a way to make a new one, a fault that needs earlier calls is shrunk
    /// with them.
    /// </summary>
    /// <param name="newSolver">Makes a solver: at first, after a crash or a hang, and to try a finding in a fresh start.</param>
    /// <param name="options">The problems and the judging.</param>
    /// <param name="progress">Told the number of cases done.</param>
    /// <param name="cancellationToken">Ends the campaign early, with a report of the cases so far.</param>
    public static CampaignReport RunStateful(
        Func<Func<FloatingProblem, SolverReply>> newSolver,
        CampaignOptions? options = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new();
        return new CampaignRun(new DelegateSolver(newSolver, options.Timeout), command: null, options, cancellationToken).Run(progress);
    }

    /// <summary>Runs a solver behind the line protocol, as <c>lineal crosscheck</c> does. After a crash or a hang it is started again.</summary>
    /// <param name="command">A shell command that reads one problem a line, and replies with one line.</param>
    /// <param name="options">The problems and the judging.</param>
    /// <param name="progress">Told the number of cases done.</param>
    /// <param name="cancellationToken">Ends the campaign early, with a report of the cases so far.</param>
    /// <exception cref="SolverStartException">The command does not reply even to a trivial problem.</exception>
    public static CampaignReport RunCommand(
        string command, CampaignOptions? options = null, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        using var solver = new CommandSolver(command, options.Timeout, options.Form, options.StartTimeout);
        var report = new CampaignRun(solver, options.CommandIsARelay ? null : command, options, cancellationToken).Run(progress);
        if (!cancellationToken.IsCancellationRequested)
        {
            solver.Finish();
        }

        return report;
    }
}
