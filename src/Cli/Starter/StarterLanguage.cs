namespace Lineal.Cli;

/// <summary>The languages of adapters. Each is one word on the command line, and has a template of that name.</summary>
internal enum Language
{
    Python,
    Cpp,
    Javascript,
    Julia,
    Octave,
    Csharp,
}

/// <summary>What a new adapter needs in one language.</summary>
/// <param name="Name">The language.</param>
/// <param name="File">The adapter's file.</param>
/// <param name="Command">The command that runs it in a POSIX shell.</param>
/// <param name="Unpack">The statement that reads a part of a request into a variable of its name.</param>
internal sealed record StarterLanguage(Language Name, string File, string Command, Func<string, Shape, string> Unpack)
{
    private const string CompileAndRun = "[ adapter -nt adapter.cpp ] || c++ -std=c++11 -O1 adapter.cpp -o adapter && ./adapter";

    /// <summary>The command for cmd.exe.</summary>
    public string WindowsCommand { get => field ?? Command; init; }

    public static StarterLanguage Of(Language language) => language switch
    {
        Language.Python => new(language, "adapter.py", "python3 adapter.py", InPython) { WindowsCommand = "python adapter.py" },
        Language.Cpp => new(language, "adapter.cpp", CompileAndRun, InCpp) { WindowsCommand = @".\run-adapter.cmd" },
        Language.Javascript => new(language, "adapter.mjs", "node adapter.mjs", InJavascript),
        Language.Julia => new(language, "adapter.jl", "julia --startup-file=no adapter.jl", InJulia),
        Language.Octave => new(language, "adapter.m", "octave-cli --quiet --norc --no-history adapter.m", InOctave),
        Language.Csharp => new(language, "adapter.cs", "dotnet run --file adapter.cs", InCsharp),
        _ => throw new ArgumentOutOfRangeException(nameof(language)),
    };

    /// <summary>The expression that states a reply's dual, from the fields of these names in a variable called solution.</summary>
    public string Dual(IReadOnlyList<string> names)
    {
        return Name switch
        {
            Language.Python => $"{{{Each(name => $"\"{name}\": solution.{name}")}}}",
            Language.Cpp => string.Concat(names.Select(name => $".dual(\"{name}\", solution.{name})")),
            Language.Javascript => $"{{ {Each(name => $"{name}: solution.{name}")} }}",
            Language.Julia => $"(; {Each(name => $"{name} = solution.{name}")})",
            Language.Octave => $"struct({Each(name => $"\"{name}\", solution.{name}")})",
            _ => $"new {{ {Each(name => $"{name} = solution.{name}")} }}",
        };

        string Each(Func<string, string> entry) => string.Join(", ", names.Select(entry));
    }

    private static string InPython(string name, Shape shape) => $"{name} = " + shape switch
    {
        Shape.Lower => $"[-math.inf if limit is None else limit for limit in request.get(\"{name}\", [])]",
        Shape.Upper => $"[math.inf if limit is None else limit for limit in request.get(\"{name}\", [])]",
        Shape.Pairs => $"[(-math.inf if lower is None else lower, math.inf if upper is None else upper) for lower, upper in request[\"{name}\"]]",
        Shape.Indices => $"request.get(\"{name}\", [-1] * len(b))",
        Shape.Number or Shape.Count => $"request.get(\"{name}\", 0)",
        _ => $"request.get(\"{name}\", [])",
    };

    private static string InCpp(string name, Shape shape) => shape switch
    {
        Shape.Matrix => $"const lineal::Matrix {name} = request.matrix(\"{name}\");",
        Shape.Lower => $"const lineal::Vector {name} = request.lower(\"{name}\");",
        Shape.Upper => $"const lineal::Vector {name} = request.upper(\"{name}\");",
        Shape.Pairs => $"const lineal::Matrix {name} = request.pairs(\"{name}\");",
        Shape.Indices => $"const std::vector<int> {name} = request.indices(\"{name}\", b.size());",
        Shape.Number => $"const double {name} = request.number(\"{name}\");",
        Shape.Count => $"const int {name} = static_cast<int>(request.number(\"{name}\"));",
        _ => $"const lineal::Vector {name} = request.vector(\"{name}\");",
    };

    private static string InJavascript(string name, Shape shape) => $"const {name} = " + shape switch
    {
        Shape.Lower => $"(request.{name} ?? []).map((limit) => limit ?? -Infinity);",
        Shape.Upper => $"(request.{name} ?? []).map((limit) => limit ?? Infinity);",
        Shape.Pairs => $"request.{name}.map(([lower, upper]) => [lower ?? -Infinity, upper ?? Infinity]);",
        Shape.Indices => $"request.{name} ?? b.map(() => -1);",
        Shape.Number or Shape.Count => $"request.{name} ?? 0;",
        _ => $"request.{name} ?? [];",
    };

    private static string InJulia(string name, Shape shape) => $"{name} = " + shape switch
    {
        Shape.Matrix => $"matrix(request, \"{name}\")",
        Shape.Lower => $"vector(request, \"{name}\", -Inf)",
        Shape.Upper => $"vector(request, \"{name}\", Inf)",
        Shape.Pairs => $"hcat(matrix(request, \"{name}\", -Inf)[:, 1], matrix(request, \"{name}\", Inf)[:, 2])",
        Shape.Indices => $"Int.([vector(request, \"{name}\"); fill(-1, length(b))][1:length(b)])",
        Shape.Number => $"number(request, \"{name}\")",
        Shape.Count => $"Int(number(request, \"{name}\"))",
        _ => $"vector(request, \"{name}\")",
    };

    private static string InOctave(string name, Shape shape) => $"{name} = " + shape switch
    {
        Shape.Lower => $"part(request, \"{name}\", -Inf);",
        Shape.Upper => $"part(request, \"{name}\", Inf);",
        Shape.Pairs => $"[part(request, \"{name}\", -Inf)(:, 1), part(request, \"{name}\", Inf)(:, 2)];",
        Shape.Indices => $"[part(request, \"{name}\"); -ones(size(b))](1:numel(b));",
        Shape.Number or Shape.Count => $"[part(request, \"{name}\"), 0](1);",
        _ => $"part(request, \"{name}\");",
    };

    private static string InCsharp(string name, Shape shape) => $"var {name} = " + shape switch
    {
        Shape.Matrix => $"Matrix(request[\"{name}\"]);",
        Shape.Lower => $"Vector(request[\"{name}\"], double.NegativeInfinity);",
        Shape.Upper => $"Vector(request[\"{name}\"], double.PositiveInfinity);",
        Shape.Pairs => $"Pairs(request[\"{name}\"]!);",
        Shape.Indices => $"request[\"{name}\"]?.AsArray().Select(row => (int)row!).ToArray() ?? [.. b.Select(_ => -1)];",
        Shape.Number => $"(double?)request[\"{name}\"] ?? 0;",
        Shape.Count => $"(int?)request[\"{name}\"] ?? 0;",
        _ => $"Vector(request[\"{name}\"]);",
    };
}
