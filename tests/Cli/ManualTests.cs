using System.Text.RegularExpressions;

namespace Lineal.Cli.Tests;

public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        ["README.md", "src/README.md", .. Directory.GetFiles(Repository.PathOf("docs")).Select(path => $"docs/{Path.GetFileName(path)}")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_snippet_is_a_test_and_every_link_leads_somewhere(string page)
    {
        var (text, folder) = (File.ReadAllText(Repository.PathOf(page)), Path.GetDirectoryName(Repository.PathOf(page))!);
        var examples = Squeezed(string.Concat(Directory.GetFiles(Repository.PathOf("examples/InProcess"), "*.cs").Select(File.ReadAllText)));
        Assert.All(Snippet().Matches(text), snippet => Assert.Contains(Squeezed(snippet.Groups[1].Value), examples));
        Assert.All(LocalLink().Matches(text), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
    }

    private static string Squeezed(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();

    [GeneratedRegex(@"(?<!\[&)\]\((?!https:)([^)#]+)")]
    private static partial Regex LocalLink();
}
