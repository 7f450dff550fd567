using System.Reflection;

namespace Lineal.Harness;

/// <summary>What a report says of the program that made it.</summary>
internal static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
