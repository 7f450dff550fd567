using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A diagnosis in the names of its file.</summary>
internal sealed class DiagnosisReport : Report
{
    /// <summary>The other questions are asides, without which the diagnosis still stands.</summary>
    private static readonly Question[] Essential = [Question.Status, Question.Conflict, Question.Relaxation, Question.Uniqueness];

    private readonly string name;
    private readonly ProblemFile file;
    private readonly Diagnosis diagnosis;
    private readonly bool isInDoubles;

    public DiagnosisReport(string name, ProblemFile file, Diagnosis diagnosis, bool isInDoubles)
    {
        this.name = name;
        this.file = file;
        this.diagnosis = diagnosis;
        this.isInDoubles = isInDoubles;
        IsUndecided = diagnosis.Unsettled.Intersect(Essential).Any();
    }

    private protected override IEnumerable<string> Lines() => new DiagnosisText(file, diagnosis).Lines(name, isInDoubles);

    private protected override void WriteMembers(Utf8JsonWriter writer) => DiagnosisJson.WriteMembers(writer, name, file, diagnosis, isInDoubles);
}
