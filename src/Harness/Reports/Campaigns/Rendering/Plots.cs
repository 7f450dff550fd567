using Lineal.Formats;

namespace Lineal.Harness;

/// <summary>The page's two drawings, in SVG. They are pictures, so floating point is good enough.</summary>
internal static class Plots
{
    private const double Side = 240;

    /// <summary>A histogram by decade, with heights on a logarithmic scale so that one outlier shows beside thousands.</summary>
    public static Markup Residuals(Tally tally, Rational tolerance)
    {
        const double Step = 44, Floor = 150, Tallest = 120;
        if (tally.Decades.Count == 0)
        {
            return $"<p>There are none.</p>";
        }

        var (limit, most) = (Math.Log10(ExactNumber.ToDouble(tolerance)), Math.Log(1 + Math.Max(1, tally.Decades.Values.Max())));
        var decades = Enumerable.Range(Tally.LowestDecade, Tally.HighestDecade - Tally.LowestDecade + 1).ToList();
        var mark = (Math.Clamp(limit, Tally.LowestDecade, Tally.HighestDecade) - Tally.LowestDecade + 1) * Step;
        return $"""
            <svg viewBox="0 0 {decades.Count * Step} 195" width="{decades.Count * Step}" role="img" aria-label="Histogram of the residuals">
            {decades.Select(Bar)}
            <path d="M0 {Floor}H{decades.Count * Step}" stroke="var(--line)"/><path d="M{mark} 4V{Floor}" stroke="var(--ink)" stroke-dasharray="4 3"/>
            <text x="{mark + 5}" y="12">tolerance</text>
            <text x="{decades.Count * Step / 2}" y="190" text-anchor="middle">residual, up to and including (heights are logarithmic)</text>
            </svg>
            """;

        Markup Bar(int decade, int index)
        {
            var count = tally.Decades.GetValueOrDefault(decade);
            var (x, height) = (index * Step, Tallest * Math.Log(1 + count) / most);
            var label = Markup.Of(
                $"<text x=\"{x + (Step / 2)}\" y=\"{Floor + 16}\" text-anchor=\"middle\">{(decade > 0 ? Markup.Of($"more") : Markup.Of($"1e{decade}"))}</text>");
            return count == 0 ? label : Markup.Of($"""
                <rect x="{x + 4}" y="{Floor - height}" width="{Step - 8}" height="{height}" fill="var({(decade <= limit + 1e-9 ? "--good" : "--bad")})"/>
                <text x="{x + (Step / 2)}" y="{Floor - height - 4}" text-anchor="middle">{count:N0}</text>{label}
                """);
        }
    }

    /// <summary>A set of two variables, with the exact solution and the solver's point.</summary>
    public static Markup Set(Polyhedron C, SolverReply reply, Answer exact)
    {
        var ours = Finite((exact as Solved)?.Z.ToDoubles());
        var theirs = Finite([.. reply.Z]);
        List<double[]> shown = [[0, 0], .. new[] { ours, theirs, Finite((exact as NoSolution)?.Point?.ToDoubles()) }.OfType<double[]>()];
        var (xs, ys) = (shown.ConvertAll(point => point[0]), shown.ConvertAll(point => point[1]));
        var span = Math.Max(4, 1.6 * Math.Max(xs.Max() - xs.Min(), ys.Max() - ys.Min()));
        var (left, top) = ((xs.Min() + xs.Max() - span) / 2, (ys.Min() + ys.Max() + span) / 2);

        var rows = C.WithBoundsAsRows();
        List<double[]> frame = [[left, top], [left + span, top], [left + span, top - span], [left, top - span]];
        var region = rows.B.Above(rows.H).Above(-rows.H).Zip(rows.b.Above(rows.h).Above(-rows.h))
            .Aggregate(frame, (polygon, row) => Clip(polygon, row.First.ToDoubles(), ExactNumber.ToDouble(row.Second), span));
        return $"""
            <svg viewBox="0 0 {Side} {Side + 38}" width="{Side}" role="img" aria-label="The feasible set">
            <rect width="{Side}" height="{Side}" fill="var(--wash)"/><path d="M0 {Y(0)}H{Side}M{X(0)} 0V{Side}" stroke="var(--line)"/>
            <polygon points="{region.Select(point => Markup.Of($"{X(point[0])},{Y(point[1])} "))}" fill="var(--good)" fill-opacity=".15" stroke="var(--good)" stroke-linejoin="round"/>
            {(region.Count == 0 ? Markup.Of($"<text x=\"8\" y=\"18\">no point of the set is in view</text>") : Markup.None)}
            {(ours is null ? Markup.None : Dot(X(ours[0]), Y(ours[1])))}{(theirs is null ? Markup.None : Cross(X(theirs[0]), Y(theirs[1])))}
            {Dot(8, Side + 12)}<text x="18" y="{Side + 16}">exact</text>{Cross(78, Side + 12)}<text x="88" y="{Side + 16}">solver</text>
            <text y="{Side + 34}">z₀ from {left:G3} to {left + span:G3}, z₁ from {top - span:G3} to {top:G3}</text>
            </svg>
            """;

        double X(double x) => (x - left) / span * Side;

        double Y(double y) => (top - y) / span * Side;

        static double[]? Finite(double[]? point) => point is [_, _] && Array.TrueForAll(point, value => Math.Abs(value) < 1e150) ? point : null;

        static Markup Dot(double x, double y) => $"<circle cx=\"{x}\" cy=\"{y}\" r=\"5\" fill=\"var(--good)\"/>";

        static Markup Cross(double x, double y) => $"<path d=\"M{x - 5} {y - 5}l10 10m0 -10l-10 10\" stroke=\"var(--bad)\" stroke-width=\"2.5\"/>";
    }

    /// <summary>Sutherland and Hodgman's clipping by one half-plane, widened by a hair so that an equality leaves a line.</summary>
    private static List<double[]> Clip(List<double[]> polygon, double[] normal, double offset, double span)
    {
        var clipped = new List<double[]>();
        for (var k = 0; k < polygon.Count; k++)
        {
            var (from, to) = (polygon[k], polygon[(k + 1) % polygon.Count]);
            var (here, there) = (Height(from), Height(to));
            if (here >= 0)
            {
                clipped.Add(from);
            }

            if (here >= 0 != there >= 0 && here / (here - there) is var t && double.IsFinite(t))
            {
                clipped.Add([from[0] + (t * (to[0] - from[0])), from[1] + (t * (to[1] - from[1]))]);
            }
        }

        return clipped;

        double Height(double[] point) =>
            (normal[0] * point[0]) + (normal[1] * point[1]) - offset + (1e-3 * span * double.Hypot(normal[0], normal[1]));
    }
}
