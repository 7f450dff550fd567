using System.Collections.Concurrent;
using Microsoft.Z3;

namespace Lineal.Oracles;

/// <summary>
/// One Z3 context on a thread of its own, spoken to in SMT-LIB text, which works with every version of libz3.
/// Z3's own limits are soft, so the caller waits no longer than it wants to, and a session that overruns is interrupted and abandoned.
/// </summary>
internal sealed class Z3Session
{
    /// <summary>Z3 keeps a little of every query, so a context is replaced after this many.</summary>
    private const int QueriesPerContext = 500;

    private static readonly ConcurrentStack<Z3Session> Idle = new();

    private readonly BlockingCollection<Action> jobs = [];
    private readonly Lock lifetime = new();
    private nint context;
    private int queries;

    private Z3Session()
    {
        _ = Z3Library.Version;
        var configuration = Native.Z3_mk_config();
        context = Native.Z3_mk_context(configuration);
        Native.Z3_del_config(configuration);

        // Without a handler Z3 reports errors by code, where its default handler would end the process.
        Native.LIB.Z3_set_error_handler(context, null);
        new Thread(Serve, maxStackSize: 64 << 20) { IsBackground = true, Name = "Z3" }.Start();
    }

    /// <summary>Whether the assertions can hold, or null if Z3 cannot tell in time; and if they can, the values of the names.</summary>
    public static (bool? IsSatisfiable, RationalVector Values) Ask(
        string assertions, string[] names, TimeSpan timeLimit, CancellationToken cancellationToken)
    {
        var session = Idle.TryPop(out var idle) ? idle : new();
        var reply = new TaskCompletionSource<(bool?, RationalVector)>();
        session.jobs.Add(
            () =>
            {
                try
                {
                    reply.SetResult(session.Check(assertions, names));
                }
                catch (Z3Exception error)
                {
                    reply.SetException(new InvalidOperationException($"Z3 refused a query: {error.Message}", error));
                }
            },
            CancellationToken.None);
        try
        {
            var isDone = Task.WaitAny([reply.Task], (int)Math.Min(timeLimit.TotalMilliseconds, int.MaxValue), cancellationToken) == 0;
            return isDone ? reply.Task.GetAwaiter().GetResult() : (null, []);
        }
        finally
        {
            session.Release(reply.Task);
        }
    }

    /// <summary>Reads a numeral such as <c>(- (/ 1.0 3.0))</c>, whose words start at <paramref name="next"/>.</summary>
    private static Rational Numeral(string[] words, ref int next) => words[next++] switch
    {
        "-" => -Numeral(words, ref next),
        "/" => Numeral(words, ref next) / Numeral(words, ref next),
        var digits => ExactNumber.Parse(digits),
    };

    private void Release(Task job)
    {
        if (job.IsCompletedSuccessfully && ++queries < QueriesPerContext)
        {
            Idle.Push(this);
            return;
        }

        // An interrupt that comes while Z3 is still parsing is lost, so it is repeated until the job ends.
        jobs.CompleteAdding();
        _ = Task.Run(async () =>
        {
            while (!job.IsCompleted)
            {
                Interrupt();
                await Task.Delay(50).ConfigureAwait(false);
            }
        });
    }

    private void Interrupt()
    {
        lock (lifetime)
        {
            if (context != 0)
            {
                Native.LIB.Z3_interrupt(context);
            }
        }
    }

    private void Serve()
    {
        foreach (var job in jobs.GetConsumingEnumerable())
        {
            job();
        }

        lock (lifetime)
        {
            Native.Z3_del_context(context);
            context = 0;
        }

        jobs.Dispose();
    }

    private (bool?, RationalVector) Check(string assertions, string[] names)
    {
        bool? isSatisfiable = Native.Z3_eval_smtlib2_string(context, $"(push)\n{assertions}(check-sat)").Trim() switch
        {
            "sat" => true,
            "unsat" => false,
            "unknown" => null,
            var other => throw new Z3Exception(other),
        };
        var model = isSatisfiable == true && names.Length > 0
            ? Native.Z3_eval_smtlib2_string(context, $"(get-value ({string.Join(' ', names)}))")
            : "";
        Native.Z3_eval_smtlib2_string(context, "(pop)");

        // The model is each name, and then its numeral.
        var (words, values) = (model.Split([' ', '\r', '\n', '(', ')'], StringSplitOptions.RemoveEmptyEntries), new List<Rational>());
        for (var next = 1; next < words.Length; next++)
        {
            values.Add(Numeral(words, ref next));
        }

        return (isSatisfiable, [.. values]);
    }
}
