using System.CommandLine;
using Lineal.Exact.Copositivity;
using Lineal.Exact.Reductions;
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
        var split = file.Problem.Kind == ProblemKind.Friction ? FrictionSplit.Of(file.Problem) : null;
        var (found, witness) = split?.Classify(terminal.Cancellation) ?? Classifier.Classify(file.Problem, terminal.Cancellation);
        if (parsed.GetValue(json))
        {
            terminal.Json(writer =>
            {
                writer.WriteString("file", name);
                writer.WriteString("class", Words.Of(found));
                writer.WriteOptional("of", split is null ? null : "split");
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
            var (subject, variables) = split is null ? ("", file.Names?.Variables) : ("once its friction is split, ", Explanation.SplitNames(file));
            terminal.Say([$"{name}: {subject}{Words.Of(found)}{meaning}", .. TextTable.Lines("lll", AnswerText.Vector("", "d", witness ?? [], variables))]);
        }

        return ExitStatuses.Of(failed: false, undecided: found == MatrixClass.Unknown);
    });
}
