using System.Diagnostics;

namespace Lineal.Harness.Tests;

public class ShellTests
{
    [PosixFact]
    public void A_POSIX_shell_passes_each_word_on_as_it_is()
    {
        string[] words = ["plain", "", "it's", "a b", "$HOME `id` \"q\" \\ * ; é"];
        var command = Shell.Posix.Command(["printf", "%s\\n", .. words]);
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", command]) { RedirectStandardOutput = true })!;
        Assert.Equal([.. words, ""], shell.StandardOutput.ReadToEnd().Split('\n'));
    }

    [Theory]
    [InlineData(@"out\problem.json", @"out\problem.json")]
    [InlineData("", "\"\"")]
    [InlineData("a & b", "\"a & b\"")]
    [InlineData(@"my folder\", @"""my folder\\""")]
    [InlineData("%PATH%", "^\"^%PATH^%^\"")]
    [InlineData("python \"a&b.py\"", @"^""python \^""a^&b.py\^""^""")]
    public void A_word_for_cmd_is_quoted_for_the_program_and_then_for_the_shell(string word, string written) => Assert.Equal(written, Shell.Cmd.Command(word));

    [Fact]
    public void A_script_for_cmd_doubles_each_percent_sign_and_states_its_code_page() => Assert.Equal(
        "@echo off\r\nrem Why.\r\nchcp 65001 >nul\r\nlineal ^\"é^%%^\"\r\nexit /b %errorlevel%\r\n", Shell.Cmd.Script("Why.", Shell.Cmd.Command("lineal", "é%")));
}
