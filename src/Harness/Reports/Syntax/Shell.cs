using System.Text.RegularExpressions;

namespace Lineal.Harness;

/// <summary>Writes commands for a shell, so that each word reaches the program as it is.</summary>
internal abstract partial class Shell
{
    public static Shell Posix { get; } = new PosixShell();

    public static Shell Cmd { get; } = new CmdShell();

    /// <summary>The shell in which this system runs a solver's command.</summary>
    public static Shell Local => OperatingSystem.IsWindows() ? Cmd : Posix;

    /// <summary>The ending of a script's name.</summary>
    public abstract string Extension { get; }

    /// <summary>The line to type.</summary>
    public string Command(params IEnumerable<string> words) => string.Join(' ', words.Select(Word));

    /// <summary>A script that runs such a line, and ends with its status.</summary>
    public abstract string Script(string comment, string command);

    protected abstract string Word(string word);

    private static bool IsPlain(string word, string marks) => word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || marks.Contains(c));

    private sealed class PosixShell : Shell
    {
        public override string Extension => "sh";

        public override string Script(string comment, string command) => $"#!/bin/sh\n# {comment}\n{command}\n";

        protected override string Word(string word) => IsPlain(word, "_-./:+,") ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }

    /// <summary>cmd.exe reads a line first, and the program then splits what is left of it by the rules of the C runtime.</summary>
    private sealed partial class CmdShell : Shell
    {
        public override string Extension => "cmd";

        /// <summary>A script spells % twice. It is read in the console's code page, and 65001 is UTF-8.</summary>
        public override string Script(string comment, string command)
        {
            string[] codePage = command.All(char.IsAscii) ? [] : ["chcp 65001 >nul"];
            string[] lines = ["@echo off", $"rem {comment}", .. codePage, command.Replace("%", "%%", StringComparison.Ordinal), "exit /b %errorlevel%"];
            return string.Concat(lines.Select(line => line + "\r\n"));
        }

        protected override string Word(string word)
        {
            if (IsPlain(word, @"_-./:+,\"))
            {
                return word;
            }

            // For the program, a quote gets a backslash, and the backslashes before any quote are doubled.
            var quoted = $"\"{BackslashesBeforeAQuote().Replace(word, "$1$1").Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

            // For cmd.exe, quotes protect all but a quote and %. With either, every special character gets a caret instead.
            return word.AsSpan().ContainsAny('"', '%') ? SpecialCharacter().Replace(quoted, "^$0") : quoted;
        }

        [GeneratedRegex(@"(\\+)(?=""|\z)")]
        private static partial Regex BackslashesBeforeAQuote();

        [GeneratedRegex(@"[""%^&|<>()]")]
        private static partial Regex SpecialCharacter();
    }
}
