using System.Text.Json;
using Lineal.Exact.Reductions;
using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A derivation for a reader with the paper open: each stage, its place, and its matrices while they are small.</summary>
/// <param name="split">The split that comes first, if the problem has friction.</param>
/// <param name="derivation">The paper's method, on what is left.</param>
internal sealed class Explanation(FrictionSplit? split, Derivation derivation)
{
    private const int LargestShown = 8;

    /// <summary>The answer that the stages give, or null if they end in a witness that says nothing of a friction problem.</summary>
    public Answer? Answer => field ??= derivation.Answer switch
    {
        var answer when split is null => answer,
        { IsSolvable: null } => null,
        var answer => split.Lift(answer),
    };

    /// <summary>The stages for <c>--json</c>.</summary>
    public IEnumerable<StatedStage> Stages => derivation.Reductions.Prepend(split).OfType<Reduction>()
        .Select(reduction => new StatedStage(Words.Of(reduction.Stage), Heading(reduction.Stage), reduction.After.Dimension));

    /// <summary>The explanation, or null if the time limit passes first.</summary>
    public static Explanation? Of(Problem problem, TimeSpan? limit, IProgress<SolveProgress>? progress, CancellationToken cancellationToken)
    {
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        clock.CancelAfter(limit ?? Timeout.InfiniteTimeSpan);
        try
        {
            var split = problem.Kind == ProblemKind.Friction ? FrictionSplit.Of(problem) : null;
            return new(split, LinealityRemoval.Solve(split?.After ?? problem, progress, clock.Token));
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>The names of a split friction problem's variables.</summary>
    public static List<string> SplitNames(ProblemFile file)
    {
        var rows = file.Problem.Findex.Select((normal, j) => (Name: file.Names?.Variables[j] ?? $"z[{j}]", IsFriction: normal >= 0)).ToList();
        var friction = rows.FindAll(row => row.IsFriction);
        return
        [
            .. rows.Select(row => row.IsFriction ? $"p of {row.Name}" : row.Name),
            .. friction.Select(row => $"m of {row.Name}"),
            .. friction.Select(row => $"s of {row.Name}"),
        ];
    }

    public IEnumerable<string> Lines()
    {
        List<string> lines = split is null
            ? ["The problem: find z in C with (Az − a)ᵀ(c − z) ≥ 0 for every c in C"]
            : [$"The problem: {Words.Convention(new(split.Before))}", Heading(Stage.Friction)];
        lines.AddRange(Show(derivation.Reductions[0].Before));
        foreach (var reduction in derivation.Reductions.Where(reduction => reduction.Stage != Stage.BoundsAsRows || reduction.Before.C.HasBounds))
        {
            if (reduction.Stage == Stage.Equalities)
            {
                lines.Add("Lemma 3.3: the coupling is skew, A_δβ = −A_βδᵀ");
            }

            lines.Add(Heading(reduction.Stage));
            var changes = reduction.Before.A != reduction.After.A || reduction.Before.a != reduction.After.a
                || !reduction.Before.C.Equals(reduction.After.C);
            lines.AddRange(reduction is ChangeOfBasis { T: var T } && changes ? Show("T", T) : []);
            lines.AddRange(changes ? Show(reduction.After) : ["    nothing changes"]);
        }

        lines.Add(derivation.Reductions[^1].Stage switch
        {
            Stage.LinealitySplit => "Lemma 2.5 does not apply: a line in the kernel of A_γγ is not in the kernel of its transpose",
            Stage.Schur => "Lemma 3.3 does not apply: the coupling of β and δ is not skew",
            _ => "Theorem 3.5: no lines are left, so pivot from a vertex",
        });
        return
        [
            .. lines,
            "    " + Describe(derivation.ReducedAnswer),
            .. Answer is { } lifted
                ? ["Lifted back through every stage, and checked", "    " + Describe(lifted)]
                : new[] { "The split is not copositive-plus, so that decides nothing. The cases are searched instead" },
            "",
        ];
    }

    public void Write(Utf8JsonWriter writer) => writer.WriteObjects("stages", Stages, stage =>
    {
        writer.WriteString("stage", stage.Stage);
        writer.WriteString("summary", stage.Summary);
        writer.WriteNumber("variables", stage.Variables);
    });

    private static string Describe(Answer answer) =>
        answer is OutsideClass outside ? $"a witness, d = {Words.Exactly(outside.Witness)}" : Words.Exactly(answer);

    private static IEnumerable<string> Show(Problem problem)
    {
        var C = problem.C;
        if (problem.Dimension is 0 or > LargestShown || C.b.Length + C.h.Length > 2 * LargestShown)
        {
            var inequalities = PlainText.Count(C.Inequalities.Count(), "inequality", "inequalities");
            var equalities = PlainText.Count(C.h.Length, "equality", "equalities");
            return [$"    {PlainText.Count(problem.Dimension, "variable")}, {inequalities}, {equalities}"];
        }

        return
        [
            .. Show("A", problem.A, $"a = {Words.Exactly(problem.a)}"),
            .. Show("B", C.B, $"b = {Words.Exactly(C.b)}"),
            .. Show("H", C.H, $"h = {Words.Exactly(C.h)}"),
            .. C.HasBounds ? [$"    {Bounds(C.Lower, "-∞")} ≤ z ≤ {Bounds(C.Upper, "∞")}"] : Array.Empty<string>(),
        ];

        static string Bounds(IEnumerable<Rational?> bounds, string none) =>
            $"({string.Join(", ", bounds.Select(bound => bound is { } value ? PlainText.Short(value) : none))})";
    }

    private static IEnumerable<string> Show(string name, RationalMatrix matrix, string beside = "") => matrix.ColumnCount > LargestShown
        ? []
        : TextTable.Lines(new('r', matrix.ColumnCount), matrix.Select(row => row.Select(PlainText.Short).ToArray()))
            .Select((line, i) => i == 0 ? $"    {name} = [ {line} ]   {beside}".TrimEnd() : $"        [ {line} ]");

    private string Heading(Stage stage) => stage switch
    {
        Stage.Friction => "Friction: split each force as p − m, and add a slip speed s, with ±w + s ≥ 0 and μ·normal − p − m ≥ 0",
        Stage.BoundsAsRows => "Section 2: write the bounds as rows of B",
        Stage.LinealitySplit => $"Equations (1) and (2): put the lines first, with z = Tw. |γ| = {derivation.Gamma}, |δ| = {derivation.Delta}",
        Stage.KernelSplit => $"Lemma 2.5: split the lines by the kernel of A_γγ. |α| = {derivation.Alpha}, |β| = {derivation.Beta}",
        Stage.Schur => "Propositions 2.2 and 3.2: eliminate α by the Schur complement",
        _ => "Theorem 3.4: turn β into the equalities A_βδ z_δ = a_β",
    };
}
