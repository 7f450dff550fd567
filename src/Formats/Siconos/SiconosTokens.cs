using System.Globalization;

namespace Lineal.Formats;

/// <summary>A Siconos file is a stream of words, and lines mean nothing. Lists grow as they are read, so a header cannot claim memory.</summary>
internal sealed class SiconosTokens(Source source, NumberReading reading)
{
    private Token rest = new(source.Text, 0, source.Text.Length);

    /// <summary>The word read last.</summary>
    public Token Last { get; private set; } = new(source.Text, 0, 0);

    public Token Peek => rest.FirstWord();

    public bool HasMoreNumbers => Peek.Span is [(>= '0' and <= '9') or '-' or '+' or '.' or '\u2212', ..]
        && (Peek.Span.ContainsAnyInRange('0', '9') || Numerals.InfinitySign(Peek.Span) != 0);

    public Token Next(string what)
    {
        Last = Peek;
        rest = rest.After(Last);
        return Last.IsEmpty ? throw Error($"the file ends where {what} should be") : Last;
    }

    public Token NextLine(string what)
    {
        var line = Next(what) with { Length = source.Text.Length - Last.Start };
        Last = line.Span.IndexOf('\n') is >= 0 and var end ? line.Part(0, end) : line;
        rest = line.After(Last);
        return Last;
    }

    public int Whole(string what, int limit = Limits.Dimension) => Whole(Next(what), what, limit);

    public int Whole(Token token, string what, int limit = Limits.Dimension) => source.Whole(token, what, limit);

    public List<int> Wholes(int count, string what, int limit = Limits.Dimension) => Repeat(count, () => Whole(what, limit));

    public Rational Number(string what) => source.Number(Next(what), reading);

    /// <summary>The next number, which repeats an entry of a sparse matrix, plus that entry.</summary>
    public Rational AddedTo(Rational earlier)
    {
        var value = Number("an entry of the matrix");
        source.Warn("the sparse matrix repeats entries, which are added up, as Siconos does");
        return source.Sum(Last, earlier, value, reading);
    }

    public RationalVector Vector(int length, string what) => [.. Repeat(length, () => Number($"an entry of {what}"))];

    public List<Rational?> Bounds(int length, int side) => Repeat(length, () =>
        Numerals.InfinitySign(Next("a bound").Span) is var sign && sign == 0 ? source.Number(Last, reading)
        : Numerals.WrongSide(sign, side) is { } cause ? throw Error(cause)
        : (Rational?)null);

    /// <summary>The nonzero entries of a dense block whose corner is at (top, left).</summary>
    public List<MatrixEntry> Dense(int rows, int columns, bool byColumns, int top = 0, int left = 0)
    {
        var entries = new List<MatrixEntry>();
        for (var k = 0L; k < (long)rows * columns; k++)
        {
            var (i, j) = byColumns ? (k % rows, k / rows) : (k / columns, k % columns);
            if (Number("an entry of the matrix") is { IsZero: false } value)
            {
                entries.Add(new(top + (int)i, left + (int)j, value));
            }
        }

        return entries;
    }

    /// <summary>Prose may follow a problem. A number there means that the file was taken for the wrong kind.</summary>
    public void RequireNoMoreNumbers()
    {
        if (HasMoreNumbers)
        {
            throw source.Error(Peek, "more numbers follow than the problem needs. If they are to be left out, name the kind with --format");
        }
    }

    /// <summary>The next words, as far as they are whole numbers. They stay unread.</summary>
    public List<int> PeekWholes(int count) =>
    [
        .. Ahead().Take(count)
            .Select(word => int.TryParse(word.Span, NumberStyles.None, CultureInfo.InvariantCulture, out var whole) ? whole : -1)
            .TakeWhile(whole => whole is >= 0 and <= Limits.Dimension),
    ];

    public bool HasMoreWordsThan(int count) => Ahead().Skip(count).Any();

    public InputException Error(string cause) => source.Error(Last, cause);

    public void Require(bool holds, string cause)
    {
        if (!holds)
        {
            throw Error(cause);
        }
    }

    private static List<T> Repeat<T>(int count, Func<T> read)
    {
        var items = new List<T>();
        while (items.Count < count)
        {
            items.Add(read());
        }

        return items;
    }

    private IEnumerable<Token> Ahead()
    {
        for (var left = rest; left.FirstWord() is { IsEmpty: false } word; left = left.After(word))
        {
            yield return word;
        }
    }
}
