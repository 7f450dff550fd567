using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>What one of the tool's commands finds, as text for people and as JSON for scripts. Each names its subject as it is told to.</summary>
public abstract class Report
{
    private protected Report()
    {
    }

    /// <summary>Whether a check failed. "No solution" is a decision, and no failure.</summary>
    public bool HasFailed { get; private protected init; }

    /// <summary>Whether something that was asked is left open.</summary>
    public bool IsUndecided { get; private protected init; }

    /// <summary>Warnings and notes, which are no part of the text or the JSON.</summary>
    public IReadOnlyList<string> Remarks { get; private protected init; } = [];

    /// <summary>Solves a problem, as <c>lineal solve</c> does. With <paramref name="explain"/>, it shows every stage of the paper's method.</summary>
    public static Report OfSolving(
        string name,
        ProblemFile file,
        SolverOptions? options = null,
        bool explain = false,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        SolveReport.Of(name, file, options ?? new(), explain, progress, cancellationToken);

    /// <summary>Lists every solution of a small problem, as <c>lineal solve --all</c> does. It is undecided unless the list is complete.</summary>
    public static Report OfAllSolutions(
        string name,
        ProblemFile file,
        SolverOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        new SolutionListReport(name, file, SolutionList.Of(file.Problem, options ?? new(), progress, cancellationToken));

    /// <summary>Checks every claim of a saved answer, as <c>lineal check</c> does.</summary>
    /// <param name="file">The problem.</param>
    /// <param name="path">The answer's file, or its name if there is a stream.</param>
    /// <param name="stream">The answer, in place of a file.</param>
    /// <param name="timeLimit">For a claim about convexity, and for a list of stages. The default is 60 seconds each.</param>
    /// <param name="cancellationToken">Ends the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">It is no answer to such a problem.</exception>
    public static Report OfChecking(
        ProblemFile file, string path, Stream? stream = null, TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        var source = stream is null ? Source.FromFile(path) : Source.FromStream(stream, path);
        return new CheckReport(source, file, timeLimit ?? TimeSpan.FromSeconds(60), cancellationToken);
    }

    /// <summary>Decides the class of the matrix, as <c>lineal classify</c> does.</summary>
    public static Report OfClassifying(string name, ProblemFile file, CancellationToken cancellationToken = default) =>
        new ClassReport(name, file, cancellationToken);

    /// <summary>Diagnoses a problem, as <c>lineal diagnose</c> does. Where the options give another reading, that is the one as typed.</summary>
    public static Report OfDiagnosing(
        string name,
        ProblemFile file,
        DiagnosisOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        new DiagnosisReport(name, file, Diagnoser.Diagnose(file.Problem, options, progress, cancellationToken), isInDoubles: options?.OtherReading is not null);

    /// <summary>Judges a floating-point solver's reply, as <c>lineal grade</c> does.</summary>
    /// <exception cref="OverflowException">A number of the problem is beyond the range of a double.</exception>
    public static Report OfGrading(
        string name, ProblemFile file, SolverReply reply, JudgeOptions? options = null, CancellationToken cancellationToken = default) =>
        new GradeReport(name, file, reply, options ?? new(), cancellationToken);

    /// <summary>The text for a terminal. Nothing in it can steer one.</summary>
    public sealed override string ToString() => string.Join('\n', Lines().Select(line => PlainText.Printable(line, keepLines: true)));

    /// <summary>One line of JSON.</summary>
    public string ToJson() => JsonLine.Object(WriteMembers);

    private protected abstract IEnumerable<string> Lines();

    private protected abstract void WriteMembers(Utf8JsonWriter writer);
}
