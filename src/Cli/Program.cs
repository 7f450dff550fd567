using System.Runtime.InteropServices;
using System.Text;
using Lineal.Cli;

if (args is ["solve", ..])
{
    WarmUp.Start();
}

// The first signal asks the command to stop, so that it ends its solver and saves its report. A second one ends the process.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14) { AutoFlush = true, NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
try
{
    return (int)App.Run(args, new(Console.OpenStandardInput, output, error, ShowsProgress: !Console.IsErrorRedirected, stop.Token));
}
catch (Exception unwritable) when (unwritable is IOException or UnauthorizedAccessException)
{
    // Not even the error could be written.
    return (int)ExitStatus.BadInput;
}

void Stop(PosixSignalContext signal)
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();

    // A command that is blocked on its input cannot watch the token.
    _ = Task.Delay(TimeSpan.FromSeconds(signal.Cancel && args is ["crosscheck" or "capture", ..] ? 10 : 0.8))
        .ContinueWith(_ => Environment.Exit((int)ExitStatus.Interrupted), TaskScheduler.Default);
}
