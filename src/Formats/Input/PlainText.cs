using System.Globalization;
using System.Text;

namespace Lineal.Formats;

/// <summary>Keeps other people's text as text.</summary>
internal static class PlainText
{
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

    public static string Quote(ReadOnlySpan<char> text) => text.Length > 40 ? $"'{text[..37]}...'" : $"'{text}'";

    /// <summary>One word of a POSIX shell command.</summary>
    public static string ShellWord(string word) =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-' or '.' or '/' or ':' or '+' or ',')
            ? word
            : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>An exact value, with the middle of a very long numerator or denominator left out.</summary>
    public static string Short(Rational value) =>
        string.Join(
            '/',
            ExactNumber.Format(value).Split('/').Select(part =>
                part.Length <= 24 ? part : $"{part[..8]}…{part[^4..]}[{part.TrimStart('-').Length} digits]"));

    /// <summary><c>1 row</c>, or <c>2 rows</c>.</summary>
    public static string Count(long count, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? one : many ?? one + "s")}");
}
