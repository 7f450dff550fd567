using System.Diagnostics;
using System.Text;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>How long to wait for a reply.</summary>
/// <param name="Limit">In all.</param>
/// <param name="WhileIdle">While the command uses next to no processor time, if that is to be watched.</param>
internal readonly record struct Patience(TimeSpan Limit, TimeSpan? WhileIdle = null);

/// <summary>One life of a solver's command. Both of its streams are always drained, and only the end of its chatter is kept.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int ChatterKept = 4000;
    private const int LongestLine = 32 << 20;

    /// <summary>A line this short always fits the pipe, so writing it cannot block.</summary>
    private const int ShortLine = 4000;

    private readonly ProcessTree tree;
    private readonly Process process;
    private readonly Task[] readers;
    private readonly Task exit;
    private readonly StringBuilder chatter = new();
    private Question? question;

    public ChildProcess(string command)
    {
        tree = ProcessTree.Start(command);
        process = tree.Shell;
        exit = process.WaitForExitAsync();
        readers = [Drain(process.StandardOutput, OnOutput), Drain(process.StandardError, Keep)];
    }

    /// <summary>The exit status, once the process has ended.</summary>
    public int? ExitCode => exit.IsCompleted ? process.ExitCode : null;

    /// <summary>The reply, or null if the process ended or time ran out first.</summary>
    public SolverReply? Ask(string line, long id, Patience patience, CancellationToken cancellationToken)
    {
        var asked = new Question(id, new());
        Volatile.Write(ref question, asked);
        if (line.Length <= ShortLine)
        {
            Send(line);
        }
        else
        {
            _ = Task.Run(() => Send(line), CancellationToken.None);
        }

        Wait(asked.Reply.Task, patience, cancellationToken);

        // A process that has just ended may still have its reply, or its last words, in the pipes.
        if (!asked.Reply.Task.IsCompleted && exit.IsCompleted)
        {
            Task.WaitAll(readers, 500, cancellationToken);
        }

        return asked.Reply.Task.IsCompleted ? asked.Reply.Task.Result : null;
    }

    /// <summary>What the solver printed since this was last called.</summary>
    public string? TakeChatter()
    {
        lock (chatter)
        {
            var text = chatter.ToString().Trim();
            chatter.Clear();
            return text.Length == 0 ? null : text;
        }
    }

    /// <summary>Closes its input, and gives it a moment to finish by itself.</summary>
    public void Finish()
    {
        _ = Task.Run(() => Quietly(process.StandardInput.Close));
        exit.Wait(1000);
    }

    /// <summary>Ends the whole process tree.</summary>
    public void Dispose()
    {
        tree.Kill();
        Task.WaitAll([exit, .. readers], 1000);
        tree.Dispose();
    }

    /// <summary>A broken pipe means that the process has ended, and its exit says the rest.</summary>
    private static void Quietly(Action useThePipe)
    {
        try
        {
            useThePipe();
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
        }
    }

    private static Task Drain(StreamReader stream, Action<string> onLine) => Task.Factory.StartNew(
        () => Quietly(() =>
        {
            using var owned = stream;
            var (buffer, line) = (new char[8192], new StringBuilder());
            var decoder = Encoding.UTF8.GetDecoder();
            var bytes = new byte[4096];
            for (int count; (count = stream.BaseStream.Read(bytes)) > 0;)
            {
                var text = buffer.AsSpan(0, decoder.GetChars(bytes.AsSpan(0, count), buffer, flush: false));
                for (int end; (end = text.IndexOf('\n')) >= 0; text = text[(end + 1)..])
                {
                    onLine(line.Append(text[..end]).ToString());
                    line.Clear();
                }

                line = line.Length > LongestLine ? new StringBuilder().Append(text) : line.Append(text);
            }

            onLine(line.ToString());
        }),
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    /// <summary>Waits in slices of the idle time, and goes on to the next one unless the last is known to have used under 1/20 of a core.</summary>
    private void Wait(Task reply, Patience patience, CancellationToken cancellationToken)
    {
        var (clock, slice) = (Stopwatch.StartNew(), patience.WhileIdle ?? patience.Limit);
        for (TimeSpan? used = TimeSpan.Zero; ;)
        {
            var wait = Math.Clamp((patience.Limit - clock.Elapsed).TotalMilliseconds, 0, slice.TotalMilliseconds);
            if (Task.WaitAny([reply, exit], (int)Math.Ceiling(wait), cancellationToken) >= 0 || wait < slice.TotalMilliseconds || slice >= patience.Limit)
            {
                return;
            }

            var before = used;
            used = tree.ProcessorTime;
            if (used - before < slice / 20)
            {
                return;
            }
        }
    }

    private void Send(string line) => Quietly(() => process.StandardInput.Write(line + "\n"));

    private void OnOutput(string line)
    {
        var asked = Volatile.Read(ref question);
        SolverReply? reply;
        try
        {
            reply = asked is null ? null : JsonReply.Find(line, asked.Id);
        }
        catch (InputException error)
        {
            Keep(line);
            reply = new(ReplyStatus.Crashed, [], $"its reply is malformed: {error.Cause}");
        }

        if (reply is null || !asked!.Reply.TrySetResult(reply))
        {
            Keep(line);
        }
    }

    private void Keep(string line)
    {
        lock (chatter)
        {
            chatter.Append(line.AsSpan(Math.Max(0, line.Length - ChatterKept))).Append('\n');
            chatter.Remove(0, Math.Max(0, chatter.Length - ChatterKept));
        }
    }

    private sealed record Question(long Id, TaskCompletionSource<SolverReply> Reply);
}
