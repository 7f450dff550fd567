namespace Lineal.Formats;

/// <summary>Which problems a form is for.</summary>
public static class ProblemForms
{
    /// <summary>The kinds that it is usually written from, its own first.</summary>
    public static IReadOnlyList<ProblemKind> UsualKinds(this ProblemForm form) => Form.Of(form).UsualKinds;

    /// <summary>Whether it can hold some problems of a kind.</summary>
    public static bool Takes(this ProblemForm form, ProblemKind kind) => Form.Of(form).Kinds.Contains(kind);
}
