using System.CommandLine;
using Lineal.Exact.Copositivity;
using Lineal.Formats;
using Lineal.Harness;

namespace Lineal.Cli;

internal sealed class ClassifyCommand : LinealCommand
{
    private readonly Option<bool> json;
    private readonly ProblemInputs inputs;

    public ClassifyCommand()
        : base("classify", "Decide whether the matrix is copositive-plus on rec C, only copositive, or neither.")
    {
        json = With(Flag.Json());
        inputs = new(this);
    }

    public override ExitStatus Run(ParseResult parsed, Terminal terminal) => ProblemInputs.ForEach(inputs.Some(parsed, terminal), terminal, parsed.GetValue(json), (name, file) =>
    {
        var (found, witness) = Classifier.Classify(file.Problem, terminal.Cancellation);
        if (parsed.GetValue(json))
        {
            terminal.Json(writer =>
            {
                writer.WriteString("file", name);
                writer.WriteString("class", Words.Of(found));
                writer.WriteVector("witness", witness);
            });
        }
        else
        {
            var meaning = found switch
            {
                MatrixClass.CopositivePlus => "",
                MatrixClass.NotCopositive => ": this d in rec C has dᵀAd < 0",
                MatrixClass.Copositive => ", and not plus: this d in rec C has dᵀAd = 0 and (A + Aᵀ)d ≠ 0",
                _ => $": it is past the size that can be decided{(witness is null ? "" : ", though this d shows that it is not copositive-plus")}",
            };
            terminal.Say(
                [$"{name}: {Words.Of(found)}{meaning}", .. TextTable.Lines("lll", AnswerText.Vector("", "d", witness ?? [], file.Names?.Variables))]);
        }

        return ExitStatuses.Of(failed: false, undecided: found == MatrixClass.Unknown);
    });
}
