using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Text as Lineal reads and writes it, for a program that prints beside it. Other people's text stays text.</summary>
public static class PlainText
{
    /// <summary>A text file, within the limits on any input, with every line ending in a line feed alone.</summary>
    /// <exception cref="InputException">It cannot be read, is blank, or is not text.</exception>
    public static string Read(string path) => Source.FromFile(path).Text;

    /// <summary>Writes a file whole or not at all, and makes its folder.</summary>
    public static void Write(string path, string text) => SafeFile.Replace(path, text);

    /// <summary>An enum's member as files and options spell it: <c>WrongSolution</c> is <c>wrong-solution</c>.</summary>
    public static string Word<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Spells out whatever could steer a terminal, reorder a line or break XML.</summary>
    public static string Printable(string text, bool keepLines = false)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var steers = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator || rune.Value is 0xfffe or 0xffff;
            printable.Append(steers && !(keepLines && rune.Value is '\n' or '\t') ? $"\\u{rune.Value:x4}" : rune.ToString());
        }

        return printable.ToString();
    }

    internal static string Quote(ReadOnlySpan<char> text) => text.Length > 40 ? $"'{text[..37]}...'" : $"'{text}'";

    /// <summary>An exact value, with the middle of a very long numerator or denominator left out.</summary>
    internal static string Short(Rational value) =>
        string.Join(
            '/',
            ExactNumber.Format(value).Split('/').Select(part =>
                part.Length <= 24 ? part : $"{part[..8]}…{part[^4..]}[{part.TrimStart('-').Length} digits]"));

    /// <summary><c>1 row</c>, or <c>2 rows</c>.</summary>
    public static string Count(long count, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? one : many ?? one + "s")}");
}
