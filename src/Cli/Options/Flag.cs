using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Lineal.Harness;

namespace Lineal.Cli;

/// <summary>The kinds of option that several commands share, each with its own check and message.</summary>
internal static class Flag
{
    /// <summary>Any longer wait is as good as none, and timers cannot hold it.</summary>
    private const double LongestSeconds = 1_000_000;

    public static Option<bool> Json() => Switch("--json", "Print one JSON object a line, and nothing else.");

    public static Option<bool> WithText() => Switch("--with-text", "With --json, add the field 'text': what is printed without --json.");

    public static bool IsJson(ParseResult parsed) => IsGiven(parsed, "--json");

    public static bool IsWithText(ParseResult parsed) => IsGiven(parsed, "--with-text");

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Path(string name, string description, string helpName = "FILE") =>
        Parsed<string?>(name, helpName, description, "a path", text => (text.Length > 0, text));

    public static Option<long?> Count(string name, string description, long least = 1, long most = int.MaxValue - 1) => Parsed<long?>(
        name, "N", description, least == long.MinValue ? "a whole number" : $"a whole number from {least} to {most}",
        text => (
            long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var count) && count >= least && count <= most,
            count));

    public static Option<long?> Seed() => Count("--seed", "Picks the problems. The default is 1.", long.MinValue, long.MaxValue);

    public static Option<TimeSpan?> Seconds(string name, string description) => Parsed<TimeSpan?>(name, "SECONDS", description, "a positive number of seconds", text =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds > 0
            ? (true, TimeSpan.FromSeconds(Math.Min(seconds, LongestSeconds)))
            : default);

    public static Option<Shard?> Shard(string description) => Parsed<Shard?>("--shard", "i/n", description, "i/n, with i from 1 to n", text =>
        (Harness.Shard.TryParse(text, out var part), part));

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum => Choice(name, description, EnumWords.All<T>(), EnumWords.Find<T>);

    public static Option<T> Choice<T>(string name, string description, string[] words, Func<string, T> parse) =>
        Parsed(name, string.Join('|', words), description, OneOf(words), text => IsAmong(words, text) ? (true, parse(text.ToLowerInvariant())) : default);

    /// <summary>An option that may be repeated, or hold several words between commas.</summary>
    public static Option<T[]> Choices<T>(string name, string helpName, string description)
        where T : struct, Enum => Choices(name, helpName, description, EnumWords.All<T>(), EnumWords.Parse<T>);

    public static Option<T[]> Choices<T>(string name, string helpName, string description, string[] words, Func<string, T> parse) => new(name)
    {
        HelpName = helpName,
        Description = $"{description} Repeat it for several of: {string.Join(", ", words)}.",
        CustomParser = result =>
        {
            var given = result.Tokens.SelectMany(token => token.Value.Split(',')).ToList();
            return given.Find(word => !IsAmong(words, word)) is { } wrong
                ? Refuse<T[]>(result, name, OneOf(words), wrong)
                : [.. given.Select(word => parse(word.ToLowerInvariant())).Distinct()];
        },
    };

    public static Option<T> Parsed<T>(
        string name, string helpName, string description, string expected, Func<string, (bool IsValid, T Value)> parse) => new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result =>
                parse(result.Tokens[0].Value) is (true, var value) ? value : Refuse<T>(result, name, expected, result.Tokens[0].Value),
        };

    /// <summary>It reads the words themselves, so that it also works on a command line that has errors.</summary>
    private static bool IsGiven(ParseResult parsed, string name) =>
        parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Any(token => token.Value == name);

    private static bool IsAmong(string[] words, string text) => words.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static string OneOf(string[] words) => $"one of {string.Join(", ", words)}";

    private static T Refuse<T>(ArgumentResult result, string name, string expected, string given)
    {
        result.AddError($"{name} must be {expected}, not '{given}'.");
        return default!;
    }
}
