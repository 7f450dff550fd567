namespace Lineal.Formats;

/// <summary>What every reader of a QP asks of its Q.</summary>
internal static class Objectives
{
    /// <summary>One triangle of Q might stand for the whole matrix or for itself, and the two differ, so neither is assumed.</summary>
    public static string? Asymmetry(RationalMatrix Q, Func<int, int, string>? name = null)
    {
        if (Q.IsSymmetric)
        {
            return null;
        }

        var (i, j, _) = (Q - Q.Transposed).Entries.First();
        name ??= (row, column) => $"({row}, {column})";
        return $"Q is not symmetric: entry {name(i, j)} is {PlainText.Short(Q[i, j])} and entry {name(j, i)} is {PlainText.Short(Q[j, i])}. Give both triangles";
    }
}
