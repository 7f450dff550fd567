using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>A campaign as one page, with no script and nothing to fetch.</summary>
internal static class HtmlReport
{
    /// <summary>A problem with more variables or rows than this is left to its file.</summary>
    private const int LargestShown = 12;

    public static string Of(CampaignReport report) => Markup.Of($$"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Lineal: {{TextReport.Headline(report)}}</title>
        <style>
        :root { color-scheme: light dark; --ink: #1c2128; --soft: #59636e; --line: #d1d9e0; --wash: #f6f8fa; --good: #0969da; --bad: #c4320a; }
        @media (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --soft: #9198a1; --line: #3d444d; --wash: #1c2128; --good: #58a6ff; --bad: #ff8a65; } }
        body { font: 16px/1.5 system-ui, sans-serif; color: var(--ink); max-width: 65rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
        h2 { margin-top: 2.2rem; } h3 { margin: 0; } h4 { margin: .6rem 0 .3rem; color: var(--soft); }
        .soft { color: var(--soft); } .fault { color: var(--bad); font-weight: 600; } .wide { overflow-x: auto; } .whole { white-space: nowrap; }
        .counts { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px; overflow-wrap: normal; }
        .counts th, .counts td { padding: .25rem .4rem; text-align: right; vertical-align: bottom; border-bottom: 1px solid var(--line); }
        .counts th:first-child { text-align: left; min-width: 6rem; overflow-wrap: anywhere; }
        .why { background: var(--wash); padding: .5rem .8rem; border-radius: 6px; }
        section { border: 1px solid var(--line); border-radius: 8px; padding: 1rem 1.2rem; margin: 1rem 0; }
        .beside { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; } .beside > div { max-width: 100%; }
        .term { display: inline-flex; align-items: center; gap: .4rem; margin: .3rem 1rem .3rem 0; font-family: Georgia, serif; vertical-align: middle; white-space: nowrap; }
        .term table { border: solid var(--ink); border-width: 0 1.5px; border-radius: 5px; } .term td { padding: 0 .4rem; text-align: right; }
        pre { background: var(--wash); padding: .6rem; border-radius: 6px; white-space: pre-wrap; font-size: 13px; }
        svg { max-width: 100%; height: auto; font-size: 12px; } svg text { fill: var(--soft); }
        </style>
        </head>
        <body>
        <h1>{{TextReport.Headline(report)}}</h1>
        <p>Solver: <code>{{report.Setup.Solver}}</code><br>
        <span class="soft">Problems: {{report.Setup.ProblemsWith(report.Tally.Sources)}}.
        <span class="whole">Tolerance {{ExactNumber.FormatDecimal(report.Setup.Tolerance, 6)}}.</span>{{Shards(report)}}{{(report.Setup.Version is { } version ? $" Lineal {version}." : "")}}</span></p>
        <h2>Findings</h2>
        {{(report.Findings.Count == 0 ? [Markup.Of($"<p>None.</p>")] : report.Leading.Select(Finding))}}
        {{Folded(report)}}
        <h2>Verdicts by family</h2>
        {{Verdicts(report)}}
        {{TextReport.Notes(report).Select(note => Markup.Of($"<p>Note: {note}.</p>"))}}
        <h2>Residuals of the replies that say solved</h2>
        {{Plots.Residuals(report.Tally, report.Setup.Tolerance)}}
        </body>
        </html>

        """).ToString();

    private static string Shards(CampaignReport report) => report.Shards is [{ Count: 1 }] ? "" : $" Shards {string.Join(", ", report.Shards)}.";

    private static Markup Folded(CampaignReport report)
    {
        var lines = report.Folded.Select(finding => Markup.Of($"<details><summary>{TextReport.InBrief(finding)}</summary>\n{Finding(finding)}</details>\n"));
        return report.Folded.Count == 0 ? Markup.None : Markup.Of($"<h3>{TextReport.FoldedHeading(report)}</h3>\n{lines}");
    }

    private static Markup Verdicts(CampaignReport report)
    {
        var shown = report.Drawn.ToList();
        var head = shown.Select(verdict => Markup.Of($"<th title=\"{Words.Meaning(verdict, report)}\">{Words.Of(verdict)}</th>"));
        var rows = report.Tally.Sources.Select(source => Row(source, verdict => report.Tally.Verdicts.GetValueOrDefault((source, verdict))));
        return $"<div class=\"wide\"><table class=\"counts\"><tr><th></th>{head}</tr>\n{rows}{Row("all", verdict => report.Verdicts[verdict])}</table></div>";

        Markup Row(string name, Func<Verdict, long> count) => $"<tr><th>{name}</th>{shown.Select(verdict => Cell(verdict, count(verdict)))}</tr>\n";

        Markup Cell(Verdict verdict, long count) => $"<td class=\"{Style(verdict, count)}\">{count:N0}</td>";

        string Style(Verdict verdict, long count) => count switch
        {
            0 => "soft",
            _ when report.Setup.IsFault(verdict) => "fault",
            _ => "",
        };
    }

    private static Markup Finding(Finding finding)
    {
        var (problem, reply, grade) = (finding.Problem, finding.Reply, finding.Grade);
        var set = problem.Kind == ProblemKind.Friction ? problem.Admissible() : problem.C;
        var isSmall = Math.Max(problem.Dimension, problem.C.b.Length + problem.C.h.Length) <= LargestShown;
        var statement = isSmall ? Statement(finding.Steps[^1].Data, finding.Form) : Markup.Of($"<p>Too large to show.</p>");
        var point = reply.Z.Count is > 0 and <= LargestShown
            ? Term("z", reply.Z.Select(value => new[] { Decimals.Of(value) }))
            : Markup.None;
        return $"""
            <section>
            <h3 class="{(finding.Standing == Standing.Known ? "soft" : "fault")}">{(finding.Standing == Standing.Known ? "known: " : "")}{Words.Heading(finding)}</h3>
            <p>On this problem {Words.Meaning(finding)}. <span class="soft">{Words.Origin(finding)}.</span>
            {Words.Cautions(finding).Select(caution => Markup.Of($"<br>Note: {caution}."))}</p>
            {(grade.Why is { } why ? Markup.Of($"<p class=\"why\"><b>Why:</b> {why}.</p>") : Markup.None)}
            {ErrorLines.Of(grade).Select(line => Markup.Of($"<div><b>{line.Label}:</b> {line.Text}</div>"))}
            {(finding.Special is { } special ? Markup.Of($"<p><b>What is special:</b> {special}.</p>") : Markup.None)}
            {Steps(new(finding))}<div class="beside">
            <div class="wide"><h4>Problem</h4><div>{Words.Convention(finding.Named)}</div>{statement}</div>
            <div><h4>The solver's reply</h4><div>{JsonReply.Status(reply)}{(reply.Message is null ? "" : $": {reply.Message}")}</div>{point}
            <div class="soft">{(grade.Residual is { } residual ? Words.Of(residual) : "")}</div></div>
            <div><h4>The exact answer</h4>{(isSmall ? Certificate(grade.Exact) : Markup.Of($"{Words.Of(grade.Exact)}"))}</div>
            {(problem.Dimension == 2 ? Markup.Of($"<div><h4>The set</h4>{Plots.Set(set, reply, grade.Exact)}</div>") : Markup.None)}
            </div>
            {((finding.Replay ?? finding.File) is { } replay ? Markup.Of($"<pre>{replay}</pre>") : Markup.None)}
            {(reply.Chatter is { } chatter ? Markup.Of($"<details><summary>What else the solver printed</summary><pre>{chatter}</pre></details>") : Markup.None)}
            </section>

            """;
    }

    private static Markup Steps(StepWords steps) =>
        steps.AreNeeded ? Markup.Of($"<p><b>Steps:</b> {steps.Summary}.</p><pre>{string.Join('\n', steps.Lines)}</pre>") : Markup.None;

    private static Markup Statement(RangedProblem posed, ProblemForm? form)
    {
        if (form is { } named)
        {
            return $"{FormWriter.Parts(posed, named).Select(Part)}";
        }

        var (problem, C) = (posed.Problem, posed.Problem.C);
        var set = Markup.Of(
            $"<div>{Term("B", C.B)}{Term("b", C.b)}{Term("H", C.H)}{Term("h", C.h)}{Bounds("lower", C.Lower, "−∞")}{Bounds("upper", C.Upper, "∞")}</div>");
        var constant = problem.Constant.IsZero ? Markup.None : Term("constant", RationalVector.Create([problem.Constant]));
        return problem.Kind switch
        {
            ProblemKind.Lcp => Markup.Of($"{Term("M", problem.A)}{Term("q", -problem.a)}"),
            ProblemKind.Qp => Markup.Of($"{Term("Q", problem.A)}{Term("c", -problem.a)}{constant}{set}"),
            ProblemKind.Friction => Markup.Of($"{Term("A", problem.A)}{Term("b", problem.a)}{set}{Part(new IndexPart("findex", problem.Findex))}"),
            _ => Markup.Of($"{Term("A", problem.A)}{Term("a", problem.a)}{set}"),
        };
    }

    private static Markup Part(FormPart part) => part switch
    {
        MatrixPart(var name, var matrix) => Term(name, matrix),
        VectorPart(var name, var values, var side) => Bounds(name, values, side < 0 ? "−∞" : "∞"),
        IndexPart(var name, var indices) => Term(name, RationalVector.Build(indices.Count, i => indices[i])),
        PairsPart(var name, var lower, var upper) => Markup.Of($"{Bounds($"{name}, lower", lower, "−∞")}{Bounds($"{name}, upper", upper, "∞")}"),
        _ => Term(part.Name, RationalVector.Create([((NumberPart)part).Value])),
    };

    private static Markup Certificate(Answer answer) => answer switch
    {
        Solved solved => Markup.Of($"<div>solved</div>{Term("z", solved.Z)}{Multipliers(solved.Multipliers)}"),
        NoSolution { Point: null } none => Markup.Of($"<div>no solution: the set is empty</div>{Multipliers(none.Multipliers)}"),
        NoSolution none => Markup.Of($"<div>no solution</div>{Term("d", none.Direction)}{Multipliers(none.Multipliers)}"),
        _ => Markup.Of($"{Words.Of(answer)}"),
    };

    private static IEnumerable<Markup> Multipliers(Multipliers m) =>
        new (string Name, RationalVector Values)[] { ("B", m.B), ("H", m.H), ("lower", m.Lower), ("upper", m.Upper) }
            .Where(list => !list.Values.IsZero)
            .Select(list => Term($"multipliers of {list.Name}", list.Values));

    private static Markup Bounds(string name, IReadOnlyList<Rational?> bounds, string none) =>
        bounds.All(bound => bound is null)
            ? Markup.None
            : Term(name, bounds.Select(bound => new[] { bound is { } value ? Decimals.Of(value) : none }));

    private static Markup Term(string name, RationalVector vector) => Term(name, RationalMatrix.FromColumns(vector.Length, [vector]));

    private static Markup Term(string name, RationalMatrix matrix) =>
        matrix.RowCount == 0 ? Markup.None : Term(name, matrix.Select(row => row.Select(Decimals.Of)));

    private static Markup Term(string name, IEnumerable<IEnumerable<string>> rows)
    {
        return $"<div class=\"term\"><i>{name}</i> = <table>{rows.Select(Row)}</table></div>";

        static Markup Row(IEnumerable<string> cells) => $"<tr>{cells.Select(cell => Markup.Of($"<td>{cell.Replace('-', '−')}</td>"))}</tr>";
    }
}
