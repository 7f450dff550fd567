using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Columns of plain text.</summary>
internal static class TextTable
{
    /// <summary>The lines of a table. <paramref name="alignment"/> has an l or an r for each column.</summary>
    public static IEnumerable<string> Lines(string alignment, IEnumerable<string[]> rows)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, cell => PlainText.Printable(cell))).ToList();
        int[] widths = [.. alignment.Select((_, j) => cells.Select(row => row[j].Length).DefaultIfEmpty().Max())];
        return cells.Select(row =>
            string.Join("  ", row.Select((cell, j) => alignment[j] == 'l' ? cell.PadRight(widths[j]) : cell.PadLeft(widths[j]))).TrimEnd());
    }
}
