using System.Globalization;

namespace Lineal.Formats;

/// <summary>The languages in which a problem can be written as literals.</summary>
public enum SourceLanguage
{
    /// <summary>Python, with NumPy.</summary>
    Python,

    /// <summary>C++, with the standard library's vectors.</summary>
    Cpp,

    /// <summary>Julia.</summary>
    Julia,

    /// <summary>MATLAB and Octave.</summary>
    Matlab,
}

/// <summary>Writes a problem as source code, in doubles, for a regression test that needs no Lineal.</summary>
internal sealed class SourceLiterals(SourceLanguage language)
{
    /// <summary>The form that a language's solvers usually take this problem in, or null if no form can hold it.</summary>
    public static ProblemForm? UsualForm(Problem problem, SourceLanguage language) => problem.Kind switch
    {
        ProblemKind.Lcp => ProblemForm.Lcp,
        ProblemKind.Qp => language == SourceLanguage.Matlab ? ProblemForm.Matlab : ProblemForm.Qpsolvers,
        _ => FormWriter.CanHold(problem, ProblemForm.Ode) ? ProblemForm.Ode : null,
    };

    /// <summary>A comment with the convention, and then one assignment for each part.</summary>
    public string Of(Problem problem, ProblemForm? form)
    {
        var parts = form is { } named ? FormWriter.Parts(problem, named) : FormWriter.OwnParts(problem);
        var convention = form is null
            ? "find z in C with (Az − a)ᵀ(c − z) ≥ 0 for every c in C, where C has Bz ≥ b, Hz = h and lower ≤ z ≤ upper"
            : FormWriter.Named(FormWriter.Posed(problem, form.Value), form).Convention ?? $"in the form {Form.Of(form.Value).Word}";
        string[] opening = language switch
        {
            SourceLanguage.Python => ["import numpy as np", "", $"# {convention}"],
            SourceLanguage.Cpp => ["#include <cmath>", "#include <vector>", "", $"// {convention}"],
            SourceLanguage.Julia => [$"# {convention}"],
            _ => [$"% {convention}"],
        };
        return string.Concat(opening.Concat(parts.Select(Assignment)).Select(line => line + "\n"));
    }

    private string Assignment(FormPart part) => part switch
    {
        MatrixPart(var name, var matrix) => Matrix(name, [.. matrix.Select(row => row.Select(value => Number(value)).ToList())]),
        VectorPart(var name, var values, var side) => Vector(name, values.Select(value => Number(value, side))),
        IndexPart(var name, var indices) => Vector(name, indices.Select(index => index.ToString(CultureInfo.InvariantCulture)), isWhole: true),
        PairsPart(var name, var lower, var upper) => Matrix(name, [.. lower.Zip(upper, (low, high) => new List<string> { Number(low, -1), Number(high, 1) })]),
        _ => Scalar(part.Name, ((NumberPart)part).Value),
    };

    private string Matrix(string name, List<List<string>> rows) => language switch
    {
        SourceLanguage.Python => $"{name} = np.array([\n{Lines(rows, row => $"[{string.Join(", ", row)}],")}])",
        SourceLanguage.Cpp => $"std::vector<std::vector<double>> {name} = {{\n{Lines(rows, row => $"{{{string.Join(", ", row)}}},")}}};",

        // In Julia one column in brackets is a vector.
        SourceLanguage.Julia when rows is [[_], ..] => $"{name} = reshape(Float64[{string.Join(", ", rows.Select(row => row[0]))}], {rows.Count}, 1)",
        SourceLanguage.Julia => $"{name} = Float64[\n{Lines(rows, row => string.Join(' ', row))}]",
        _ => $"{name} = [\n{Lines(rows, row => string.Join(", ", row) + ";")}];",
    };

    private string Vector(string name, IEnumerable<string> values, bool isWhole = false) => language switch
    {
        SourceLanguage.Python => $"{name} = np.array([{string.Join(", ", values)}])",
        SourceLanguage.Cpp => $"std::vector<{(isWhole ? "int" : "double")}> {name} = {{{string.Join(", ", values)}}};",
        SourceLanguage.Julia => $"{name} = {(isWhole ? "Int" : "Float64")}[{string.Join(", ", values)}]",
        _ => $"{name} = [{string.Join("; ", values)}];",
    };

    /// <summary>A count stays an integer.</summary>
    private string Scalar(string name, Rational value)
    {
        var text = Numerals.Shortest(ExactNumber.ToDouble(value));
        return language switch
        {
            SourceLanguage.Cpp => $"{(int.TryParse(text, out _) ? "int" : "double")} {name} = {text};",
            SourceLanguage.Matlab => $"{name} = {text};",
            _ => $"{name} = {text}",
        };
    }

    private string Number(Rational? value, int side = 0)
    {
        if (value is not { } finite)
        {
            return (side < 0 ? "-" : "") + language switch { SourceLanguage.Python => "np.inf", SourceLanguage.Cpp => "INFINITY", _ => "Inf" };
        }

        var text = Numerals.Shortest(ExactNumber.ToDouble(finite));
        return language == SourceLanguage.Matlab || text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0";
    }

    private static string Lines(List<List<string>> rows, Func<List<string>, string> line) => string.Concat(rows.Select(row => $"    {line(row)}\n"));
}
