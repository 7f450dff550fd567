using System.Diagnostics;
using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>An answer, after the stages that led to it if those were asked for.</summary>
internal sealed class SolveReport(string name, ProblemFile file, Answer answer, Engine engine, Explanation? explanation) : Report
{
    public static SolveReport Of(
        string name, ProblemFile file, SolverOptions options, bool explain, IProgress<SolveProgress>? progress, CancellationToken cancellationToken)
    {
        var clock = Stopwatch.StartNew();
        var explanation = explain ? Explanation.Of(file.Problem, options.TimeLimit, progress, cancellationToken) : null;

        // Where the stages that are shown decide, the answer is theirs, though another engine might find another solution.
        var rest = options with
        {
            Engine = explanation?.Answer?.IsSolvable is null ? options.Engine : Engine.Reference,
            TimeLimit = options.TimeLimit - clock.Elapsed,
        };
        var found = Solver.Solve(file.Problem, rest, progress, cancellationToken);
        var answer = found is OutOfTime && explanation?.Answer is { } derived ? Beside(derived, found.Nearby) : found;
        return new(name, file, answer, options.Engine, explanation) { IsUndecided = answer.IsSolvable is null };

        static Answer Beside(Answer derived, NearbyAnswer? nearby) => derived.IsSolvable is null ? derived with { Nearby = nearby } : derived;
    }

    private protected override IEnumerable<string> Lines()
    {
        string[] advice = answer switch
        {
            { IsSolvable: false } => ["  'lineal diagnose' on the same problem says why, in your own names."],
            { Nearby: not null } => ["  This is exact for that nearby problem. --json has it as 'nearby', for 'lineal check'."],
            OutsideClass when engine == Engine.Reference => ["  --engine auto searches on from here."],
            OutsideClass => ["  The search of the cases did not end. A longer --time-limit lets it go on."],
            _ => [],
        };
        return [.. explanation?.Lines() ?? [], .. AnswerText.Lines(name, file, answer), .. advice];
    }

    private protected override void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("file", name);
        AnswerWriter.WriteMembers(writer, answer, file);
        explanation?.Write(writer);
    }
}
