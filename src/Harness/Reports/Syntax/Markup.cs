using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>
/// A piece of HTML. It is made only from interpolated strings, and whatever goes into a hole is encoded unless it is markup itself.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + (16 * formattedCount));

    public static Markup None => new(0, 0);

    public static Markup Of(Markup markup) => markup;

    public void AppendLiteral(string literal) => html.Append(literal);

    public void AppendFormatted(Markup markup) => html.Append(markup.html);

    public void AppendFormatted(IEnumerable<Markup> pieces) => html.AppendJoin("", pieces);

    public void AppendFormatted(string? text) => html.Append(WebUtility.HtmlEncode(PlainText.Printable(text ?? "", keepLines: true)));

    public void AppendFormatted(double number, string format = "0.##") => html.Append(number.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => html.ToString();
}
