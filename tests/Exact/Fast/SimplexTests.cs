using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;

namespace Lineal.Exact.Tests;

public class SimplexTests
{
    [Fact]
    public void It_decides_linear_programs_on_every_generated_set_as_the_reference_does()
    {
        var programs = Generated(new(), 300).Select(instance => Problem.Lp(-instance.Problem.a, instance.Problem.C)).ToList();
        var answers = programs.ConvertAll(program => Simplex(program, hint: null));
        Assert.Equal(programs.Select(Reference), answers.Select(Outcome));
        Assert.Equal(["infeasible", "unbounded"], answers.OfType<NoSolution>().Select(Outcome).Distinct().Order());
    }

    [Fact]
    public void Any_hint_leads_to_the_same_outcome() => Assert.All(Generated(new(), 100), instance =>
    {
        var program = Problem.Lp(-instance.Problem.a, instance.Problem.C);
        Assert.Equal(Reference(program), Outcome(Simplex(program, RationalVector.Build(program.Dimension, j => (j % 3) - 1))));
    });

    [Fact]
    public void A_hint_at_the_optimum_needs_no_pivot()
    {
        var program = Problem.Lp([-1, -1], Polyhedron.Orthant(2).AndAtLeast([[-1, -2], [-2, -1]], [-3, -3]));
        Assert.Equal((true, false), (Pivots(hint: null), Pivots([1, 1])));

        bool Pivots(RationalVector? hint)
        {
            var activities = new Activities();
            Assert.True(SimplexMethod.Guesses(program.C, -program.a, new(activities, hint)).First() is Solved { Z: var z } && z == [1, 1]);
            return activities.Contains("guessing the basis");
        }
    }

    [Fact]
    public void Beales_program_does_not_make_it_cycle()
    {
        var C = Polyhedron.Orthant(4).AndAtLeast([[Q("-1/4"), 60, Q("1/25"), -9], [Q("-1/2"), 90, Q("1/50"), -3], [0, 0, -1, 0]], [0, 0, -1]);
        var program = Problem.Lp([Q("-3/4"), 150, Q("-1/50"), 6], C);
        Assert.Equal(Q("-1/20"), program.Objective(Assert.IsType<Solved>(Simplex(program, hint: null)).Z));
    }

    private static Answer? Simplex(Problem program, RationalVector? hint) =>
        FastEngine.Tailored(program, new(Hint: hint)).Concat(Crossed(program)).FirstOrDefault(guess => CertificateChecker.Accepts(program, guess));

    /// <summary>Bounds that cross are left to Lemke's method.</summary>
    private static IEnumerable<Answer> Crossed(Problem program) =>
        program.C.Lower.Zip(program.C.Upper).Any(bounds => bounds.First > bounds.Second) ? new LemkePaths(program).Guesses() : [];

    private static string? Reference(Problem program) => Outcome(Solver.Solve(program, new() { Engine = Engine.Reference }));

    private static string? Outcome(Answer? answer) => answer switch
    {
        Solved => "optimal",
        NoSolution none => none.Point is null ? "infeasible" : "unbounded",
        _ => null,
    };

    private sealed class Activities : HashSet<string>, IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => Add(value.Activity);
    }
}
