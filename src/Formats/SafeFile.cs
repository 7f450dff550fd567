namespace Lineal.Formats;

/// <summary>Writes a file whole or not at all: beside its place first, and then by a rename.</summary>
internal static class SafeFile
{
    public static void Replace(string path, string text) => Write(path, text, overwrite: true);

    /// <summary>Writes under the first free name, trying the suffixes "", "-2", "-3" and so on, and returns that name.</summary>
    public static string WriteNew(Func<string, string> pathWithSuffix, string text)
    {
        for (var attempt = 1; ; attempt++)
        {
            var path = pathWithSuffix(attempt == 1 ? "" : $"-{attempt}");
            try
            {
                Write(path, text, overwrite: false);
                return path;
            }
            catch (IOException) when (Path.Exists(path))
            {
                // An earlier run has this name, or another shard has just taken it.
            }
        }
    }

    private static void Write(string path, string text, bool overwrite)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            File.WriteAllText(draft, text);
            File.Move(draft, path, overwrite);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
