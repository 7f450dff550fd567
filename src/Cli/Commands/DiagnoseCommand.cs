using System.CommandLine;
using Lineal.Exact.Diagnosing;
using Lineal.Formats;

namespace Lineal.Cli;

internal sealed class DiagnoseCommand : LinealCommand
{
    /// <summary>The other questions are asides, without which the diagnosis still stands.</summary>
    private static readonly Question[] Essential = [Question.Status, Question.Conflict, Question.Relaxation, Question.Uniqueness];

    private readonly Option<bool> json;
    private readonly Option<TimeSpan?> timeLimit;
    private readonly ProblemInputs inputs;

    public DiagnoseCommand()
        : base("diagnose", "Say which constraints conflict and by how much, why there is no solution, or whether the solution is unique.")
    {
        json = With(Flag.Json());
        timeLimit = With(Flag.Seconds("--time-limit", "For each file. What is unsettled then is named. Without it, each open-ended step gets 5 seconds."));
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) => inputs.Some(parsed, terminal)
        .Select(input => ProblemInputs.ForEach([input], terminal, parsed.GetValue(json), (name, file) => Diagnose(name, file, input.AsTyped(), parsed, terminal)))
        .Aggregate((all, one) => all.And(one));

    private ExitStatus Diagnose(string name, ProblemFile file, Problem? asTyped, ParseResult parsed, Terminal terminal)
    {
        var isInDoubles = asTyped is not null && asTyped != file.Problem;
        Diagnosis diagnosis;
        using (var progress = new ProgressLine<SolveProgress>(terminal, new("preparing", 0), step => $"{step.Activity}: {step.Steps}"))
        {
            var options = new DiagnosisOptions { TimeLimit = parsed.GetValue(timeLimit), OtherReading = isInDoubles ? asTyped : null };
            diagnosis = Diagnoser.Diagnose(file.Problem, options, progress, terminal.Cancellation);
        }

        if (parsed.GetValue(json))
        {
            terminal.Json(writer => DiagnosisJson.WriteMembers(writer, name, file, diagnosis, isInDoubles));
        }
        else
        {
            terminal.Say(new DiagnosisText(file, diagnosis).Lines(name, isInDoubles));
        }

        return ExitStatuses.Of(failed: false, undecided: diagnosis.Unsettled.Intersect(Essential).Any());
    }
}
