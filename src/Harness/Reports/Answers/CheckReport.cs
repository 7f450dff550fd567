using System.Text.Json;
using Lineal.Exact.Certificates;
using Lineal.Exact.Copositivity;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The conditions that a saved answer breaks.</summary>
internal sealed class CheckReport : Report
{
    private readonly string name;
    private readonly string claim;
    private readonly string? nearbyClaim;
    private readonly List<Failure> failures;

    public CheckReport(Source source, ProblemFile file, TimeSpan limit, CancellationToken cancellationToken)
    {
        var problem = file.Problem;
        var (answer, stages, piece) = AnswerReader.From(source, file);
        name = source.Name;
        claim = AnswerWriter.Status(answer);
        nearbyClaim = answer.Nearby is { } nearby ? AnswerWriter.Status(nearby.Answer) : null;
        failures = [.. CertificateChecker.Check(problem, answer).Select(violation => new Failure(Words.Of(violation.Condition), violation.Message))];
        if (failures.Count == 0)
        {
            // These claims go beyond the certificate.
            Failure?[] others =
            [
                CheckConvexity(problem, answer, limit, cancellationToken),
                CheckRaisedDiagonal(problem, answer, limit, cancellationToken),
                CheckPiece(problem, answer, piece),
                CheckStages(problem, stages, limit, cancellationToken),
            ];
            failures.AddRange(others.OfType<Failure>());
        }
        else if (HoldsInDoubles(problem, answer))
        {
            Remarks = ["note: the answer does hold for the nearest doubles. To check that, give --numbers binary64"];
        }

        IsUndecided = answer is OutOfTime { Nearby: null } || (failures.Count > 0 && failures.TrueForAll(failure => failure.IsUnsettled));
        HasFailed = failures.Count > 0 && !IsUndecided;
    }

    private string Status => this switch
    {
        { IsUndecided: true } => "undecided",
        { HasFailed: true } => "invalid",
        _ => "valid",
    };

    private string Proved => (claim, nearbyClaim) switch
    {
        (_, null) => $"\"{claim}\"",
        ("time-limit", _) => $"\"{nearbyClaim}\" for a monotone problem within rounding, and nothing of the given one",
        _ => $"\"{claim}\", and \"{nearbyClaim}\" for a monotone problem within rounding",
    };

    private protected override IEnumerable<string> Lines() => failures.Count == 0
        ? [$"{name}: {Status}: it proves {Proved}"]
        : [$"{name}: {Status}", .. failures.Select(failure => $"  {failure.Name}: {failure.Message}")];

    private protected override void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteString("file", name);
        writer.WriteString("status", Status);
        writer.WriteString("claim", claim);
        writer.WriteOptional("nearbyClaim", nearbyClaim);
        writer.WriteObjects("failures", failures, failure =>
        {
            writer.WriteString("condition", failure.Name);
            writer.WriteString("message", failure.Message);
        });
    }

    private static Failure? CheckConvexity(Problem problem, Answer answer, TimeSpan limit, CancellationToken cancellationToken) =>
        answer is not Solved { Convex: { } claim } ? null : Convexity.Recheck(problem.A, limit, cancellationToken) switch
        {
            null => new("convexity", "whether Q is convex could not be settled", IsUnsettled: true),
            true when !claim => new("convexity", "Q is positive semidefinite, and the answer says otherwise"),
            false when claim => new("convexity", "Q is not positive semidefinite, and the answer says otherwise"),
            _ => null,
        };

    private static Failure? CheckRaisedDiagonal(Problem problem, Answer answer, TimeSpan limit, CancellationToken cancellationToken)
    {
        var δ = answer.Nearby?.Diagonal ?? (answer as Solved)?.ConvexUpToRounding?.Diagonal;
        return δ is null ? null : Convexity.Recheck(problem.WithDiagonalRaised(δ).A, limit, cancellationToken) switch
        {
            null => new("convexity", "whether the changed matrix is positive semidefinite could not be settled", IsUnsettled: true),
            false => new("convexity", "the changed matrix is not positive semidefinite"),
            true => null,
        };
    }

    private static Failure? CheckPiece(Problem problem, Answer answer, List<Assumption>? piece) =>
        piece is not null && PieceChecker.Flaw(problem, (Solved)answer, piece) is { } flaw ? new("conditions", flaw) : null;

    private static Failure? CheckStages(Problem problem, List<StatedStage>? stages, TimeSpan limit, CancellationToken cancellationToken) =>
        stages is null ? null : Explanation.Of(problem, limit, progress: null, cancellationToken) switch
        {
            null => new("stages", "the stages could not be derived again in time", IsUnsettled: true),
            var explanation when !stages.SequenceEqual(explanation.Stages) => new("stages", "they are not the stages of this problem"),
            _ => null,
        };

    private static bool HoldsInDoubles(Problem problem, Answer answer) =>
        problem.Numbers().All(value => double.IsFinite(ExactNumber.ToDouble(value))) && CertificateChecker.Accepts(problem.ToBinary64(), answer);

    private sealed record Failure(string Name, string Message, bool IsUnsettled = false);
}
