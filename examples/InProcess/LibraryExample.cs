using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using Lineal.Exact;
using Lineal.Exact.Certificates;
using Lineal.Exact.Diagnosing;
using Lineal.Exact.Reductions;
using Lineal.Formats;
using Lineal.Generators;
using Xunit;

namespace Lineal.Examples;

/// <summary>The manual's snippets, as tests.</summary>
public class LibraryExample
{
    [Fact]
    public void SolveInFiveLines()
    {
        var C = Polyhedron.Space(2).AndAtLeast([[0, 1]], [0]);
        var problem = Problem.Avi([[0, 1], [-1, 0]], [1, 2], C);
        var answer = Solver.Solve(problem);
        var text = answer is Solved solved ? $"z = {solved.Z}" : "no solution"; // z = (-2, 1)
        Assert.Equal("z = (-2, 1)", text);
    }

    [Fact]
    public void ReadSolveAndCheck()
    {
        var (steps, cancellationToken) = (new Progress<SolveProgress>(), CancellationToken.None);
        var file = ProblemReader.Parse("""{ "kind": "lcp", "M": [[2, 1], [1, 2]], "q": [-5, -6] }""");
        var answer = Solver.Solve(file.Problem, new() { TimeLimit = TimeSpan.FromMinutes(1) }, steps, cancellationToken);
        var json = AnswerWriter.ToJson(answer, file);
        var violations = CertificateChecker.Check(file.Problem, AnswerReader.Parse(json)); // none
        Assert.Empty(violations);
    }

    [Fact]
    public void FollowTheStages()
    {
        var problem = Problem.Avi([[0, 1], [-1, 0]], [1, 2], Polyhedron.Space(2).AndAtLeast([[0, 1]], [0]));
        var derivation = LinealityRemoval.Solve(problem);
        var last = derivation.Reductions[^1];
        var lifted = last.Lift(Solver.Solve(last.After)); // an answer to last.Before
        Assert.Equal("(-2, 1)", Assert.IsType<Solved>(lifted).Z.ToString());
    }

    [Property(Replay = "1,3")]
    public Property EveryCopositivePlusProblemIsDecided() => Prop.ForAll(
        ProblemGenerator.Problems(new() { Blocks = new(Alpha: 1, Beta: 1, Delta: 3) }),
        problem => Solver.Solve(problem, new() { Engine = Engine.Reference }).IsSolvable is not null);

    [Fact]
    public void Diagnosing()
    {
        var C = Polyhedron.Orthant(2).AndAtLeast([[-1, -1]], [3]);
        var diagnosis = Diagnoser.Diagnose(Problem.Lp([1, 1], C));
        var conflict = diagnosis.Conflict!; // B[0], lower[0] and lower[1]
        var amount = diagnosis.Relaxation!.Amount; // 1

        Assert.Equal([new(ConstraintList.B, 0), new(ConstraintList.Lower, 0), new(ConstraintList.Lower, 1)], conflict);
        Assert.Equal(1, amount);
    }
}
