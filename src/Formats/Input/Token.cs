namespace Lineal.Formats;

/// <summary>A stretch of a file's text, which remembers where it is.</summary>
internal readonly record struct Token(string Whole, int Start, int Length)
{
    public ReadOnlySpan<char> Span => Whole.AsSpan(Start, Length);

    public bool IsEmpty => Length == 0;

    /// <summary>The text in quotes, cut to a length that fits a message.</summary>
    public string Quoted => PlainText.Quote(Span);

    /// <summary>The part from one index up to another, as far as there is any.</summary>
    public Token Part(int from, int to = int.MaxValue) => new(Whole, Start + Math.Min(from, Length), Math.Min(to, Length) - Math.Min(from, Length));

    public Token Trimmed() => new(Whole, Start + Length - Span.TrimStart().Length, Span.Trim().Length);

    /// <summary>The first word, which is empty if there is none. A no-break space before a digit groups thousands, and ends no word.</summary>
    public Token FirstWord()
    {
        var rest = Part(Length - Span.TrimStart().Length);
        var length = 0;
        while (length < rest.Length
            && (!char.IsWhiteSpace(rest.Span[length]) || rest.Span[length..] is ['\u00a0' or '\u202f' or '\u2009', >= '0' and <= '9', ..]))
        {
            length++;
        }

        return rest.Part(0, length);
    }

    /// <summary>What follows a part of this token.</summary>
    public Token After(Token part) => Part(part.Start + part.Length - Start);

    public List<Token> Words()
    {
        var words = new List<Token>();
        for (var word = FirstWord(); !word.IsEmpty; word = After(word).FirstWord())
        {
            words.Add(word);
        }

        return words;
    }

    public bool Is(string word) => Span.Equals(word, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => Whole.Substring(Start, Length);
}
