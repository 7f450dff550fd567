using System.Text.Json.Nodes;

namespace Lineal.Cli;

/// <summary>Grades the calls of a log as they arrive. With JSON, each gets its line at once.</summary>
internal sealed class CaptureRun(CallLog log, CallGrader grader, Terminal terminal, bool json)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    public CaptureSummary Summary { get; } = new();

    /// <summary>Grades until the script has ended and the log is read, and says whether it came that far without an interruption.</summary>
    /// <param name="script">The script that writes the log, or null if the log is complete.</param>
    public bool TryToGradeAll(ScriptRun? script)
    {
        try
        {
            GradeWhileItRuns(script);
            script?.Stop();
            GradeTheRest();
        }
        catch (OperationCanceledException)
        {
            script?.Stop();
        }

        // After an interruption, a call whose reply stands further on in the log did return.
        if (log.Next() is null)
        {
            GradeTheUnfinished(script);
        }

        return !terminal.Cancellation.IsCancellationRequested;
    }

    /// <summary>The terminal is the script's while it runs, so there is no progress line.</summary>
    private void GradeWhileItRuns(ScriptRun? script)
    {
        while (script is { HasEnded: false })
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            if (log.Next() is { } call)
            {
                Grade(call);
            }
            else
            {
                terminal.Cancellation.WaitHandle.WaitOne(Pause);
            }
        }
    }

    private void GradeTheRest()
    {
        using var progress = ProgressLine.OfCalls(terminal);
        while (log.Next() is { } call)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            progress.Report(log.PartRead);
            Grade(call);
        }
    }

    /// <summary>A call that never returned is the solver's crash only if the script crashed, and no other call can have caused that.</summary>
    private void GradeTheUnfinished(ScriptRun? script)
    {
        var unfinished = log.Open.ToList();
        if (unfinished is [var only] && script is { HasCrashed: true } && !terminal.Cancellation.IsCancellationRequested)
        {
            var crash = new JsonObject { ["status"] = "crashed", ["message"] = $"the script ended with status {script.ExitCode} during this call" };
            unfinished = [only with { Reply = crash.ToJsonString() }];
        }

        unfinished.ForEach(Grade);
    }

    private void Grade(RecordedCall call)
    {
        var graded = grader.Grade(call, terminal.Cancellation);
        Summary.Add(graded);
        if (terminal.AddsText)
        {
            graded.Json["text"] = graded.Text;
        }

        if (json)
        {
            terminal.Json(graded.Json);
        }
    }
}
