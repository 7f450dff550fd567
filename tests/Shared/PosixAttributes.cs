namespace Lineal.Tests;

/// <summary>A test that needs a POSIX system, most often because its solver is a shell script. On Windows, release/check runs solvers under cmd.exe.</summary>
internal sealed class PosixFactAttribute : Xunit.FactAttribute
{
    public static readonly string? WhySkipped = OperatingSystem.IsWindows() ? "It needs a POSIX shell or file system." : null;

    public PosixFactAttribute() => Skip = WhySkipped;
}

/// <summary>The same for a theory.</summary>
internal sealed class PosixTheoryAttribute : Xunit.TheoryAttribute
{
    public PosixTheoryAttribute() => Skip = PosixFactAttribute.WhySkipped;
}
