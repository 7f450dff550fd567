using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Lineal.Harness;

/// <summary>A command under cmd.exe, in a job object. Windows ends the job's processes when its handle is closed, also if Lineal is killed.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsJob : ProcessTree
{
    private const int ExtendedLimitInformation = 9;
    private const uint KillOnJobClose = 0x2000;

    private readonly SafeWaitHandle job;

    /// <summary>
    /// In a process group of its own, the solver does not get our Ctrl-C, and so does not seem to crash of it. A child that the shell starts
    /// before it joins the job is outside the job, and is ended as a descendant.
    /// </summary>
    public WindowsJob(string command)
        : base(new ProcessStartInfo("cmd.exe", $"/d /s /c \"{command}\"") { CreateNewProcessGroup = true })
    {
        job = CreateJobObjectW(attributes: 0, name: 0);
        var limits = new ExtendedLimits { Flags = KillOnJobClose };
        _ = SetInformationJobObject(job, ExtendedLimitInformation, in limits, Marshal.SizeOf<ExtendedLimits>()) && AssignProcessToJobObject(job, Shell.SafeHandle);
    }

    public override TimeSpan? ProcessorTime => null;

    public override void Dispose()
    {
        job.Dispose();
        base.Dispose();
    }

    protected override void KillTheGroup() => _ = TerminateJobObject(job, exitCode: 1);

    [DllImport("kernel32")]
    private static extern SafeWaitHandle CreateJobObjectW(nint attributes, nint name);

    [DllImport("kernel32")]
    private static extern bool SetInformationJobObject(SafeWaitHandle job, int kind, in ExtendedLimits limits, int size);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeWaitHandle job, SafeProcessHandle process);

    [DllImport("kernel32")]
    private static extern bool TerminateJobObject(SafeWaitHandle job, uint exitCode);

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION of a 64-bit process. All of it but the flags stays zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct ExtendedLimits
    {
        [FieldOffset(16)]
        public uint Flags;
    }
}
