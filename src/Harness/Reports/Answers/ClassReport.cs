using System.Text.Json;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Reductions;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The class of a problem's matrix, or with friction that of its split.</summary>
internal sealed class ClassReport : Report
{
    private readonly string name;
    private readonly ProblemFile file;
    private readonly Classification found;

    public ClassReport(string name, ProblemFile file, CancellationToken cancellationToken)
    {
        this.name = name;
        this.file = file;
        found = IsOfTheSplit ? FrictionSplit.Of(file.Problem).Classify(cancellationToken) : Classifier.Classify(file.Problem, cancellationToken);
        IsUndecided = found.Class == MatrixClass.Unknown;
    }

    private bool IsOfTheSplit => file.Problem.Kind == ProblemKind.Friction;

    private string Meaning => found switch
    {
        { Class: MatrixClass.CopositivePlus } => "",
        { Class: MatrixClass.NotCopositive } => ": this d in rec C has dᵀAd < 0",
        { Class: MatrixClass.Copositive } => ", and not plus: this d in rec C has dᵀAd = 0 and (A + Aᵀ)d ≠ 0",
        { Witness: null } => ": it is past the size that can be decided",
        _ => ": it is past the size that can be decided, though this d shows that it is not copositive-plus",
    };

    private protected override IEnumerable<string> Lines()
    {
        var subject = IsOfTheSplit ? "once its friction is split, " : "";
        var variables = IsOfTheSplit ? Explanation.SplitNames(file) : file.Names?.Variables;
        return [$"{name}: {subject}{Words.Of(found.Class)}{Meaning}", .. TextTable.Lines("lll", AnswerText.Vector("", "d", found.Witness ?? [], variables))];
    }

    private protected override void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("file", name);
        writer.WriteString("class", Words.Of(found.Class));
        writer.WriteOptional("of", IsOfTheSplit ? "split" : null);
        writer.WriteVector("witness", found.Witness);
    }
}
