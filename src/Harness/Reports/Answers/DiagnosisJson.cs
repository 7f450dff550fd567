using System.Text.Json;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A diagnosis for scripts: the fields of its answer, and then its own. One that does not apply, or is unsettled, is null.</summary>
internal static class DiagnosisJson
{
    public static void WriteMembers(Utf8JsonWriter writer, string name, ProblemFile file, Diagnosis diagnosis, bool isInDoubles)
    {
        writer.WriteString("file", name);
        AnswerWriter.WriteMembers(writer, diagnosis.Answer, file);

        WriteFlag(writer, "unique", diagnosis.IsUnique);
        WriteObject(writer, "other", diagnosis.Other, other => AnswerWriter.WriteMembers(writer, other, file));
        WriteList(writer, "movable", diagnosis.Movable, writer.WriteNumberValue);
        WriteList(writer, "ranges", diagnosis.Ranges, range => WriteRange(writer, range));
        WriteList(writer, "degenerate", diagnosis.Regularity?.Degenerate, row => WriteConstraint(writer, row));
        WriteList(writer, "dependent", diagnosis.Regularity?.Dependent, row => WriteConstraint(writer, row));
        WriteList(writer, "nearlyDependent", diagnosis.NearlyDependent, row => WriteConstraint(writer, row));
        WriteList(writer, "singular", diagnosis.Regularity?.Singular, writer.WriteNumberValue);

        WriteList(writer, "conflict", diagnosis.Conflict, row => WriteConstraint(writer, row));
        WriteNumber(writer, "relaxation", diagnosis.Relaxation?.Amount);
        WriteList(writer, "relaxedPoint", diagnosis.Relaxation?.Point.ToStrings(), writer.WriteStringValue);
        WriteFlag(writer, "rounding", diagnosis.Relaxation?.IsRounding);
        WriteObject(writer, "ray", diagnosis.Ray, ray => WriteRay(writer, ray, sense: file.Maximises ? -1 : 1));

        WriteObject(writer, "otherReading", diagnosis.OtherReading, other =>
        {
            writer.WriteString("numbers", Words.Of(isInDoubles ? NumberReading.Exact : NumberReading.Binary64));
            writer.WriteString("status", AnswerWriter.Status(other));
            writer.WriteBoolean("emptySet", other is NoSolution { Point: null });
        });
        writer.WriteList("unsettled", diagnosis.Unsettled.Select(Words.Of), writer.WriteStringValue);
    }

    private static void WriteConstraint(Utf8JsonWriter writer, Constraint row) => writer.WriteObject(null, () =>
    {
        writer.WriteString("list", row.List is ConstraintList.B or ConstraintList.H ? $"{row.List}" : Words.Of(row.List));
        writer.WriteNumber("index", row.Index);
    });

    private static void WriteRange(Utf8JsonWriter writer, VariableRange range) => writer.WriteObject(null, () =>
    {
        writer.WriteNumber("index", range.Index);
        WriteNumber(writer, "lowest", range.Lowest);
        WriteNumber(writer, "highest", range.Highest);
    });

    private static void WriteRay(Utf8JsonWriter writer, Ray ray, int sense)
    {
        writer.WriteVector("start", ray.Start);
        writer.WriteVector("direction", ray.Direction);
        WriteNumber(writer, "slope", sense * ray.Slope);
        WriteNumber(writer, "curvature", sense * ray.Curvature);
    }

    private static void WriteNumber(Utf8JsonWriter writer, string key, Rational? value) =>
        writer.WriteString(key, value is { } number ? ExactNumber.Format(number) : null);

    private static void WriteFlag(Utf8JsonWriter writer, string key, bool? flag) => OrNull(writer, key, flag is null, () => writer.WriteBoolean(key, flag!.Value));

    private static void WriteObject<T>(Utf8JsonWriter writer, string key, T? value, Action<T> writeMembers)
        where T : class => OrNull(writer, key, value is null, () => writer.WriteObject(key, () => writeMembers(value!)));

    private static void WriteList<T>(Utf8JsonWriter writer, string key, IEnumerable<T>? items, Action<T> writeItem) =>
        OrNull(writer, key, items is null, () => writer.WriteList(key, items!, writeItem));

    private static void OrNull(Utf8JsonWriter writer, string key, bool isNull, Action write)
    {
        if (isNull)
        {
            writer.WriteNull(key);
        }
        else
        {
            write();
        }
    }
}
