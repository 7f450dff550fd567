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

    private static string Load()
    {
        var chosen = Environment.GetEnvironmentVariable(Variable);
        string[] places = chosen is { Length: > 0 }
            ? [chosen]
            : [Path.Combine(AppContext.BaseDirectory, "libz3.so.4"), "libz3.so.4", "libz3.so", "/opt/homebrew/lib/libz3.dylib"];
        var handle = places.Select(place => NativeLibrary.TryLoad(place, out var found) ? found : 0).FirstOrDefault(found => found != 0);
        if (handle == 0 && chosen is { Length: > 0 })
        {
            throw new Z3UnavailableException(
                $"Z3 cannot be loaded from {Variable}={chosen}: install libz3 (apt install libz3-4) and unset it, or correct the path");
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
            throw new Z3UnavailableException(
                $"Z3 is not installed: run 'apt install libz3-4' (or 'brew install z3'), or set {Variable} to the path of libz3");
        }
    }
}
