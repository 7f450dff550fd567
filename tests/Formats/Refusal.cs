namespace Lineal.Formats.Tests;

internal static class Refusal
{
    /// <summary>Asserts that the input is refused, at a place and for a cause.</summary>
    public static void Is(string? place, string cause, Func<object> read)
    {
        var error = Assert.Throws<InputException>(read);
        Assert.Contains(cause, error.Cause);
        Assert.StartsWith(place ?? "", error.Place ?? "");
    }
}
