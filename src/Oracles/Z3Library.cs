using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Lineal.Oracles;

/// <summary>Z3's native library could not be loaded. The message says what to install.</summary>
/// <param name="message">One line for the user.</param>
public sealed class Z3UnavailableException(string message) : Exception(message);

/// <summary>Finds libz3. The Microsoft.Z3 package carries it for Windows and macOS on x64 only.</summary>
internal static class Z3Library
{
    private const string Variable = "LINEAL_Z3";

    private static readonly Lazy<string> Loaded = new(Load);

    public static string Version => Loaded.Value;

    /// <summary>Where this system's package manager puts the library. Beside the program, .NET finds it by itself.</summary>
    private static string[] UsualPlaces => OperatingSystem.IsMacOS() ? ["/opt/homebrew/lib/libz3.dylib", "/usr/local/lib/libz3.dylib"]
        : OperatingSystem.IsWindows() ? []
        : [Path.Combine(AppContext.BaseDirectory, "libz3.so.4"), "libz3.so.4", "libz3.so"];

    private static string HowToInstall => OperatingSystem.IsMacOS() ? "run 'brew install z3'"
        : OperatingSystem.IsWindows() ? "put libz3.dll, which is in Lineal's archive for Windows, beside the program, and install the Visual C++ Redistributable"
        : "run 'apt install libz3-4' on Debian or Ubuntu, or 'dnf install z3-devel' on Fedora";

    private static string Load()
    {
        var chosen = Environment.GetEnvironmentVariable(Variable);
        string[] places = chosen is { Length: > 0 } ? [chosen] : UsualPlaces;
        var handle = places.Select(place => NativeLibrary.TryLoad(place, out var found) ? found : 0).FirstOrDefault(found => found != 0);
        if (handle == 0 && chosen is { Length: > 0 })
        {
            throw new Z3UnavailableException($"Z3 cannot be loaded from {Variable}={chosen}: correct the path, or unset it and {HowToInstall}");
        }

        try
        {
            if (handle != 0)
            {
                NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (_, _, _) => handle);
            }

            return Native.Z3_get_full_version();
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException or BadImageFormatException)
        {
            throw new Z3UnavailableException($"Z3 is not installed: {HowToInstall}. Or set {Variable} to the path of its library");
        }
    }
}
