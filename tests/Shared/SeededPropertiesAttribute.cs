using System.Globalization;

[assembly: SeededProperties]

namespace Lineal.Tests;

/// <summary>Gives every property one seed and one count, which LINEAL_SEED and LINEAL_CASES override.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class SeededPropertiesAttribute : PropertiesAttribute
{
    public SeededPropertiesAttribute()
    {
        // FsCheck needs a pair whose second number is odd.
        Replay = string.Create(CultureInfo.InvariantCulture, $"{unchecked((ulong)Seed)},11400714819323198485");
        MaxTest = Cases;
        QuietOnSuccess = true;
    }

    public static long Seed { get; } = Setting("LINEAL_SEED", 1);

    public static int Cases { get; } = checked((int)Setting("LINEAL_CASES", 100));

    private static long Setting(string name, long fallback) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? long.Parse(text, CultureInfo.InvariantCulture) : fallback;
}
