using System.Globalization;
using System.Text;

namespace Lineal.Oracles;

/// <summary>The oracle's questions as SMT-LIB text, all in linear real arithmetic. They are built from a problem's entries alone.</summary>
public static class SmtQueries
{
    /// <summary>A whole script for any SMT solver: it is satisfiable exactly if the problem has a solution, which is z0, z1, ….</summary>
    public static string Solvability(Problem problem) =>
        $"; sat: z0, z1, ... solve the problem. unsat: it has no solution.\n(set-option :produce-models true)\n(set-logic QF_LRA)\n{Solution(problem)}(check-sat)\n";

    /// <summary>z ∈ C and Az − a = Bᵀu + Hᵀt, where u ≥ 0, and each uᵢ is zero or its row is tight.</summary>
    internal static string Solution(Problem problem)
    {
        var (script, z) = (new Script(), Names("z", problem.Dimension));
        script.Declare(z);
        var normal = script.NormalCone(problem.C, z, Loads(problem, z));
        script.AssertAll(Products(problem.A, z).Select((Az, j) => $"(= (- {Az} {Numeral(problem.a[j])}) {normal[j]})"));
        return script.ToString();
    }

    /// <summary>A solution that lies in a set, or else outside it.</summary>
    internal static string Solution(Problem problem, Polyhedron set, bool isInside)
    {
        var member = Member(set, Names("z", problem.Dimension), []);
        return $"{Solution(problem)}(assert {(isInside ? member : $"(not {member})")})\n";
    }

    /// <summary>A solution other than some points, with multipliers with which it meets the conditions of none of some pieces.</summary>
    internal static string SolutionInNoPiece(Problem problem, IReadOnlyList<IReadOnlyList<Assumption>> pieces, IEnumerable<RationalVector> others) =>
        $"{Solution(problem)}(assert (not {InAPiece(problem, pieces)}))\n{string.Concat(others.Select(point => $"(assert (not {IsAt(point)}))\n"))}";

    /// <summary>Multipliers with which a point is a solution, and meets the conditions of one of some pieces.</summary>
    internal static string PointInAPiece(Problem problem, IReadOnlyList<IReadOnlyList<Assumption>> pieces, RationalVector point) =>
        $"{Solution(problem)}(assert {IsAt(point)})\n(assert {InAPiece(problem, pieces)})\n";

    /// <summary>A solution that meets a piece's conditions, and lies outside a set.</summary>
    internal static string SolutionOfAPieceOutside(Problem problem, IReadOnlyList<Assumption> conditions, Polyhedron set) =>
        $"{Solution(problem, set, isInside: false)}(assert {InAPiece(problem, [conditions])})\n";

    /// <summary>The definition, negated, with no multipliers: z is outside C, or some c ∈ C has (Az − a)ᵀ(c − z) &lt; 0.</summary>
    internal static string NotASolution(Problem problem, RationalVector point)
    {
        var (script, c) = (new Script(), Names("c", problem.Dimension));
        string[] z = [.. point.Select(Numeral)];
        script.Declare(c);

        // The map's value is a number, which keeps the query linear. It is summed here, apart from the solver's own products.
        var rows = problem.A.Entries.ToLookup(entry => entry.Row);
        var terms = c.Select(
            (name, j) => $"(* {Numeral(rows[j].Aggregate(-problem.a[j], (sum, entry) => (sum + (entry.Value * point[entry.Column])).CanonicalForm))} (- {name} {z[j]}))");
        var loads = Loads(problem, z);
        script.AssertAll([$"(or (not {Member(problem.C, z, loads)}) (and {Member(problem.C, c, loads)} (< {Sum(terms)} 0)))"]);
        return script.ToString();
    }

    /// <summary>
    /// The form of S = A + Aᵀ is negative somewhere on rec C exactly if its minimum is, over the part of rec C in the simplex
    /// dⱼ ≥ −1, Σd ≤ 1. At a stationary point there, dᵀSd is minus the sum of the simplex's multipliers, which is linear.
    /// </summary>
    internal static string NotCopositive(Problem problem)
    {
        var script = new Script();
        var d = Names("d", problem.Dimension);
        var μ = Names("m", problem.Dimension + 1);
        script.Declare([.. d, .. μ]);
        var normal = script.NormalCone(RecessionCone(problem), d, []);
        script.Complement([.. d.Select(name => $"(+ {name} 1)"), $"(- 1 {Sum(d)})"], μ);
        script.AssertAll([.. Symmetric(problem.A, d).Select((Sd, j) => $"(= {Sd} (+ {normal[j]} (- {μ[j]} {μ[^1]})))"), $"(> {Sum(μ)} 0)"]);
        return script.ToString();
    }

    /// <summary>If A is copositive, the zeros of its form are its stationary points on rec C. This asks for one with (A + Aᵀ)d ≠ 0.</summary>
    internal static string NotPlus(Problem problem)
    {
        var (script, d) = (new Script(), Names("d", problem.Dimension));
        script.Declare(d);
        var (normal, Sd) = (script.NormalCone(RecessionCone(problem), d, []), Symmetric(problem.A, d));
        script.AssertAll(
            [.. Sd.Select((entry, j) => $"(= {entry} {normal[j]})"), $"(or false {string.Join(' ', Sd.Select(entry => $"(distinct {entry} 0)"))})"]);
        return script.ToString();
    }

    internal static string[] Names(string letter, int count) =>
        [.. Enumerable.Range(0, count).Select(k => string.Create(CultureInfo.InvariantCulture, $"{letter}{k}"))];

    private static string Numeral(Rational value)
    {
        var size = ExactNumber.Format(Rational.Abs(value)).Split('/');
        var positive = size.Length == 1 ? size[0] : $"(/ {size[0]} {size[1]})";
        return value.Sign < 0 ? $"(- {positive})" : positive;
    }

    private static string Sum(IEnumerable<string> terms) => terms.ToList() switch
    {
        [] => "0",
        [var only] => only,
        var many => $"(+ {string.Join(' ', many)})",
    };

    private static string All(IEnumerable<string> facts) => $"(and true {string.Join(' ', facts)})";

    private static string IsAt(RationalVector point) => All(Names("z", point.Length).Zip(point, (name, value) => $"(= {name} {Numeral(value)})"));

    /// <summary>Each slack or multiplier that the conditions of some piece name is zero.</summary>
    private static string InAPiece(Problem problem, IReadOnlyList<IReadOnlyList<Assumption>> pieces)
    {
        var (z, u) = (Names("z", problem.Dimension), Names("u", problem.C.Inequalities.Count()));
        var pairs = problem.C.Inequalities.Zip(Slacks(problem.C, z, Loads(problem, z)).Zip(u)).ToDictionary();
        return $"(or false {string.Join(' ', pieces.Select(conditions => All(conditions.Select(IsZero))))})";

        string IsZero(Assumption zero) => $"(= {(zero.IsTight ? pairs[zero.Inequality].First : pairs[zero.Inequality].Second)} 0)";
    }

    private static string[] Products(RationalMatrix M, string[] x, bool transposed = false)
    {
        var terms = M.Entries.ToLookup(entry => transposed ? entry.Column : entry.Row, entry =>
            $"(* {Numeral(entry.Value)} {x[transposed ? entry.Row : entry.Column]})");
        return [.. Enumerable.Range(0, transposed ? M.ColumnCount : M.RowCount).Select(i => Sum(terms[i]))];
    }

    private static string[] Symmetric(RationalMatrix A, string[] d) =>
        [.. Products(A, d).Zip(Products(A, d, transposed: true), (x, y) => $"(+ {x} {y})")];

    private static Polyhedron RecessionCone(Problem problem) => problem.Kind == ProblemKind.Friction
        ? throw new ArgumentException("A friction problem has no fixed set, and so no class.")
        : problem.C.RecessionCone();

    /// <summary>For each friction force, the normal force that multiplies its bounds.</summary>
    private static Dictionary<int, string> Loads(Problem problem, string[] z) =>
        problem.Findex.Index().Where(entry => entry.Item >= 0).ToDictionary(entry => entry.Index, entry => z[entry.Item]);

    private static IEnumerable<string> Slacks(Polyhedron C, string[] z, Dictionary<int, string> loads)
    {
        var Bz = Products(C.B, z);
        return C.Inequalities.Select(inequality => (inequality.Kind, inequality.Index) switch
        {
            (InequalityKind.Row, var i) => $"(- {Bz[i]} {Numeral(C.b[i])})",
            (InequalityKind.Lower, var j) => $"(- {z[j]} {Bound(C.Lower, j)})",
            (_, var j) => $"(- {Bound(C.Upper, j)} {z[j]})",
        });

        string Bound(IReadOnlyList<Rational?> bounds, int j) =>
            loads.TryGetValue(j, out var load) ? $"(* {Numeral(bounds[j]!.Value)} {load})" : Numeral(bounds[j]!.Value);
    }

    private static IEnumerable<string> Equalities(Polyhedron C, string[] z) => Products(C.H, z).Select((Hz, i) => $"(= {Hz} {Numeral(C.h[i])})");

    private static string Member(Polyhedron C, string[] z, Dictionary<int, string> loads) =>
        All(Slacks(C, z, loads).Select(slack => $"(>= {slack} 0)").Concat(Equalities(C, z)));

    private sealed class Script
    {
        private readonly StringBuilder text = new();

        public void Declare(string[] names) => Array.ForEach(names, name => text.Append("(declare-const ").Append(name).Append(" Real)\n"));

        public void AssertAll(IEnumerable<string> facts) => text.AppendJoin("", facts.Select(fact => $"(assert {fact})\n"));

        public void Complement(IEnumerable<string> slacks, string[] multipliers) =>
            AssertAll(slacks.Zip(multipliers, (slack, u) => $"(let ((s {slack})) (and (>= s 0) (>= {u} 0) (or (<= s 0) (<= {u} 0))))"));

        /// <summary>Puts z in C, declares its multipliers u (one for each inequality, in order) and t, and returns Bᵀu + Hᵀt.</summary>
        public string[] NormalCone(Polyhedron C, string[] z, Dictionary<int, string> loads)
        {
            var (u, t) = (Names("u", C.Inequalities.Count()), Names("t", C.h.Length));
            Declare([.. u, .. t]);
            Complement(Slacks(C, z, loads), u);
            AssertAll(Equalities(C, z));
            var ofBounds = C.Inequalities.Zip(u)
                .Skip(C.b.Length)
                .ToLookup(pair => pair.First.Index, pair => pair.First.Kind == InequalityKind.Lower ? pair.Second : $"(- {pair.Second})");
            var (Bu, Ht) = (Products(C.B, u, transposed: true), Products(C.H, t, transposed: true));
            return [.. z.Select((_, j) => Sum(ofBounds[j].Append(Bu[j]).Append(Ht[j]).Where(term => term != "0")))];
        }

        public override string ToString() => text.ToString();
    }
}
