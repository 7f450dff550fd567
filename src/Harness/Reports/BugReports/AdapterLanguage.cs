using System.Text.RegularExpressions;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>Guesses the language of an adapter from the command that runs it.</summary>
internal static partial class AdapterLanguage
{
    /// <summary>
    /// A script's extension decides, then an interpreter or a compiler, and then a program that is named by its path. A solver without
    /// a command runs in this process. Where nothing tells, the language is the one that most people read.
    /// </summary>
    public static SourceLanguage Of(string? command)
    {
        if (command is null)
        {
            return SourceLanguage.Csharp;
        }

        var names = command.Split([' ', '\t', '\n', '\'', '"', ';', '&', '|', '(', ')']).Select(word => Path.GetFileName(word).ToLowerInvariant()).ToList();
        var told = names.Select(OfScript).Concat(names.Select(OfProgram)).FirstOrDefault(language => language is not null);
        var isCompiled = CompiledProgram().IsMatch(command) || names.Exists(name => name.EndsWith(".exe", StringComparison.Ordinal));
        return told ?? (isCompiled ? SourceLanguage.Cpp : SourceLanguage.Python);
    }

    private static SourceLanguage? OfScript(string name) => Path.GetExtension(name) switch
    {
        ".py" => SourceLanguage.Python,
        ".cpp" or ".cc" or ".cxx" => SourceLanguage.Cpp,
        ".js" or ".mjs" or ".cjs" or ".ts" => SourceLanguage.Javascript,
        ".jl" => SourceLanguage.Julia,
        ".m" => SourceLanguage.Matlab,
        ".cs" or ".csproj" or ".dll" => SourceLanguage.Csharp,
        ".r" => SourceLanguage.R,
        _ => null,
    };

    /// <summary>A version may follow the name, as in python3.11 and g++-12.</summary>
    private static SourceLanguage? OfProgram(string name) => name.Replace(".exe", "", StringComparison.Ordinal).TrimEnd([.. "0123456789.-"]) switch
    {
        "python" or "py" or "pypy" => SourceLanguage.Python,
        "c++" or "g++" or "clang++" => SourceLanguage.Cpp,
        "node" or "nodejs" or "deno" or "bun" => SourceLanguage.Javascript,
        "julia" => SourceLanguage.Julia,
        "octave" or "octave-cli" or "matlab" => SourceLanguage.Matlab,
        "dotnet" => SourceLanguage.Csharp,
        "rscript" => SourceLanguage.R,
        _ => null,
    };

    /// <summary>A path without a script's extension, at the start of a command and after any variables, or anywhere if it starts with a dot.</summary>
    [GeneratedRegex(@"((^|[;&|])\s*(\w+=\S*\s+)*(""[^""]*/|'[^']*/|[^\s=]*/)|\s\./(\S*/)?)(?!(ba|da|z)?sh\b|env\b)[\w+-]+(\.exe|\.out)?[""']?(\s|$)")]
    private static partial Regex CompiledProgram();
}
