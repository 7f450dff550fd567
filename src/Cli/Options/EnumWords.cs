using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>The members of an enum, as they are typed on a command line.</summary>
internal static class EnumWords
{
    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), PlainText.Word);

    /// <summary>The member with this word, in any case, or null if there is none.</summary>
    public static T? Find<T>(string word)
        where T : struct, Enum => Enum.GetValues<T>().Where(value => PlainText.Word(value).Equals(word, StringComparison.OrdinalIgnoreCase)).Cast<T?>().FirstOrDefault();

    public static T Parse<T>(string word)
        where T : struct, Enum => Find<T>(word)!.Value;
}
