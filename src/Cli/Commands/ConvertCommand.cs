using System.CommandLine;
using Lineal.Formats;
using Lineal.Oracles;

namespace Lineal.Cli;

internal sealed class ConvertCommand : LinealCommand
{
    private readonly Option<string> target;
    private readonly ProblemInputs inputs;

    public ConvertCommand()
        : base("convert", "Write a problem to standard output in another format.")
    {
        string[] targets = ["json", "smt2", "mps", .. EnumWords.All<SourceLanguage>().Union(EnumWords.All<ProblemForm>())];
        target = With(Flag.Choice("--to", "A format, a language for literals in the --form that is given, or a form as JSON.", targets, word => word));
        target.Required = true;
        inputs = new(this, description: "The problem. - is standard input.") { FormIsForOutput = parsed => LanguageOf(parsed.GetValue(target)) is not null };
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var input = inputs.Some(parsed, terminal) is [var only] ? only : throw new UsageException("convert takes one problem");
        var file = input.Read();
        try
        {
            var (text, warnings) = parsed.GetValue(target) switch
            {
                "json" => ToJson(file),
                "smt2" => new Conversion(SmtQueries.Solvability(file.Problem), []),
                "mps" => ToMps(file),
                var code when LanguageOf(code) is { } language => ToSource(file, language, parsed.GetValue(inputs.Form) ?? file.Form),
                var form => ToForm(file, EnumWords.Parse<ProblemForm>(form!)),
            };
            terminal.Out.Write(text);
            warnings.ForEach(warning => terminal.Complain($"warning: {input.Name}: {warning}"));
            return ExitStatus.Success;
        }
        catch (Exception error) when (error is NotSupportedException or OverflowException)
        {
            throw new InputException(input.Name, null, error.Message);
        }
    }

    private static Conversion ToJson(ProblemFile file) => new(ProblemWriter.ToJson(file.Problem), AboutTheSense(file));

    private static SourceLanguage? LanguageOf(string? target) => EnumWords.Find<SourceLanguage>(target ?? "");

    private static Conversion ToForm(ProblemFile file, ProblemForm form) => new(ProblemWriter.ToForm(file.Problem, form), AboutTheForm(file, form));

    private static Conversion ToSource(ProblemFile file, SourceLanguage language, ProblemForm? form) =>
        new(ProblemWriter.ToSource(file.Problem, language, form), AboutTheForm(file, form));

    private static List<string> AboutTheForm(ProblemFile file, ProblemForm? form)
    {
        var warnings = AboutTheSense(file);
        if (form != ProblemForm.Osqp && !file.Problem.Constant.IsZero)
        {
            warnings.Add("this form has no constant in its objective, so that is left out");
        }

        if (ProblemWriter.HasHugeLimit(file.Problem))
        {
            warnings.Add("a limit is 1e20 or more in size. In this form it may be read as infinite, which is another problem");
        }

        return warnings;
    }

    private static List<string> AboutTheSense(ProblemFile file) => file.Maximises ? ["the maximum is written as the minimum of the negated objective"] : [];

    private static Conversion ToMps(ProblemFile file)
    {
        var text = ProblemWriter.ToMps(file, out var aboutNumbers);
        List<string> warnings = aboutNumbers is null ? [] : [aboutNumbers];
        if (file.Problem.Kind != ProblemKind.Qp)
        {
            warnings.Add("it is written as the QP whose stationary points are its solutions");
        }

        if (file.Maximises)
        {
            warnings.Add(
                "the maximum is written with OBJSENSE. Clp ignores that and minimises unless given -maximize, and GLPK refuses it. "
                + "For the minimum of the negated objective, convert to json first");
        }

        if (!file.Problem.Constant.IsZero && file.Problem.A.IsZero)
        {
            warnings.Add("the objective's constant is written as minus its right-hand side, which GLPK reads with the other sign");
        }

        return new(text, warnings);
    }

    private sealed record Conversion(string Text, List<string> Warnings);
}
