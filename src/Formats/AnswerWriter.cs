using System.Text.Json;

namespace Lineal.Formats;

/// <summary>Writes answers as JSON, with exact values as strings.</summary>
public static class AnswerWriter
{
    /// <summary>The answer on one line.</summary>
    /// <param name="answer">The answer.</param>
    /// <param name="file">Its problem, which adds names, and for a QP the outcome and the objective in the file's own sense.</param>
    public static string ToJson(Answer answer, ProblemFile? file = null) => JsonLine.Object(writer => WriteMembers(writer, answer, file));

    internal static string Status(Answer answer) => answer switch
    {
        Solved => "solved",
        NoSolution or NoSolutionByCases => "no-solution",
        OutsideClass => "outside-class",
        _ => "time-limit",
    };

    /// <summary>
    /// What the answer means for a QP. A QP that is bounded below on a nonempty polyhedron attains its minimum (Frank and Wolfe),
    /// which is a stationary point. So without one it is unbounded, convex or not.
    /// </summary>
    internal static string? Outcome(Answer answer) => answer switch
    {
        Solved solved => solved.Convex == true ? "optimal" : "stationary",
        NoSolution none => none.Direction.IsZero ? "infeasible" : "unbounded",
        NoSolutionByCases => "infeasible-or-unbounded",
        _ => null,
    };

    internal static void WriteMembers(Utf8JsonWriter writer, Answer answer, ProblemFile? file)
    {
        writer.WriteNumber("format", 1);
        WriteEvidence(writer, answer, file);
        if (answer is Solved { Z: var forces } && file?.Problem is { Kind: ProblemKind.Friction } problem)
        {
            ContactList.Write(writer, problem, forces);
        }

        writer.WriteOptional("form", file?.Form?.ToString().ToLowerInvariant());
        if (file?.Names is { } names)
        {
            writer.WriteObject("names", () =>
            {
                writer.WriteList("z", names.Variables, writer.WriteStringValue);
                writer.WriteList("B", names.Inequalities, writer.WriteStringValue);
                writer.WriteList("H", names.Equalities, writer.WriteStringValue);
            });
        }
    }

    private static void WriteEvidence(Utf8JsonWriter writer, Answer answer, ProblemFile? file)
    {
        writer.WriteString("status", Status(answer));
        writer.WriteOptional("outcome", file?.Problem.Kind == ProblemKind.Qp ? Outcome(answer) : null);
        switch (answer)
        {
            case Solved solved:
                WriteObjective(writer, solved, file?.Maximises == true);
                writer.WriteVector("z", solved.Z);
                WriteMultipliers(writer, solved.Multipliers);
                writer.WriteVector("x", solved.X);
                WriteUpToRounding(writer, solved.ConvexUpToRounding);
                break;
            case NoSolution none:
                writer.WriteVector("direction", none.Direction);
                WriteMultipliers(writer, none.Multipliers);
                writer.WriteVector("point", none.Point);
                break;
            case NoSolutionByCases tree:
                writer.WriteObjects("cases", tree.Cases, dead => WriteCase(writer, dead));
                break;
            case OutsideClass outside:
                writer.WriteVector("witness", outside.Witness);
                break;
            case OutOfTime { Length: { } length }:
                WriteLength(writer, length);
                break;
        }

        if (answer.Nearby is { } nearby)
        {
            writer.WriteObject("nearby", () =>
            {
                WriteChange(writer, nearby.Diagonal);
                WriteEvidence(writer, nearby.Answer, file);
            });
        }
    }

    private static void WriteChange(Utf8JsonWriter writer, RationalVector diagonal) =>
        writer.WriteObject("change", () => writer.WriteVector("diagonal", diagonal));

    private static void WriteUpToRounding(Utf8JsonWriter writer, ConvexUpToRounding? claim)
    {
        if (claim is null)
        {
            return;
        }

        writer.WriteObject("convexUpToRounding", () =>
        {
            WriteChange(writer, claim.Diagonal);
            writer.WriteString("gap", claim.Gap is { } gap ? ExactNumber.Format(gap) : null);
            writer.WriteObjects("cuts", claim.Cuts, cut => WriteLists(writer, cut));
        });
    }

    private static void WriteObjective(Utf8JsonWriter writer, Solved solved, bool maximises)
    {
        if (solved.Objective is { } objective)
        {
            writer.WriteString("objective", ExactNumber.Format(maximises ? -objective : objective));
            writer.WriteOptional("sense", maximises ? "max" : null);
        }

        if (solved.Convex is { } convex)
        {
            writer.WriteBoolean("convex", convex);
        }
        else if (solved.Objective is not null)
        {
            writer.WriteNull("convex");
        }
    }

    private static void WriteLength(Utf8JsonWriter writer, AnswerLength length) => writer.WriteObject("length", () =>
    {
        writer.WriteNumber("numbers", length.Numbers);
        writer.WriteNumber("digitsAtLeast", length.DigitsAtLeast);
        writer.WriteNumber("digitsEstimated", length.DigitsEstimated);
        writer.WriteBoolean("tooLong", length.IsTooLong);
    });

    internal static void WriteAssumptions(Utf8JsonWriter writer, string key, IEnumerable<Assumption> assumptions) =>
        writer.WriteObjects(key, assumptions, assumption =>
        {
            writer.WriteString("list", AnswerReader.InequalityLists[(int)assumption.Inequality.Kind]);
            writer.WriteNumber("index", assumption.Inequality.Index);
            writer.WriteString("zero", assumption.IsTight ? "slack" : "multiplier");
        });

    private static void WriteCase(Utf8JsonWriter writer, DeadCase dead)
    {
        WriteAssumptions(writer, "assume", dead.Assumptions);
        writer.WriteVector("direction", dead.Direction);
        WriteMultipliers(writer, dead.Multipliers);
    }

    private static void WriteMultipliers(Utf8JsonWriter writer, Multipliers multipliers) =>
        writer.WriteObject("multipliers", () => WriteLists(writer, multipliers));

    /// <summary>An empty list is left out, and so is an all-zero list of bounds, which is as long as z even when there are no bounds.</summary>
    private static void WriteLists(Utf8JsonWriter writer, Multipliers multipliers)
    {
        writer.WriteVector("B", multipliers.B.Length > 0 ? multipliers.B : null);
        writer.WriteVector("H", multipliers.H.Length > 0 ? multipliers.H : null);
        writer.WriteVector("lower", multipliers.Lower.IsZero ? null : multipliers.Lower);
        writer.WriteVector("upper", multipliers.Upper.IsZero ? null : multipliers.Upper);
    }
}
