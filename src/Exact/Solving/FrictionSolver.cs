using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.Reductions;
using Lineal.Exact.Search;

namespace Lineal.Exact;

/// <summary>
/// Decides a friction problem, island by island. Pivoting on the split nearly always ends in a solution. Where it ends on a ray
/// that proves nothing, the cases are searched, in the problem's own variables.
/// </summary>
internal static class FrictionSolver
{
    /// <summary>The answer, for the caller to check. It is null if the search ran out of time or work.</summary>
    public static Answer? Solve(Problem problem, Effort effort)
    {
        // A proof that one island has no solution needs a point of the others. So where some bounds cross, all is one island.
        var point = NearestToZero(problem.C);
        var islands = problem.C.Contains(point) ? Part.Of(problem) : [Part.Undivided(problem)];
        var answers = new Answer?[islands.Count];
        for (var k = 0; k < islands.Count; k++)
        {
            answers[k] = ByPivoting(islands[k].Problem, effort);
            if (answers[k] is { IsSolvable: false } none)
            {
                return islands[k].Lift(none, point);
            }
        }

        var deadline = effort.OpenEnded();
        for (var k = 0; k < islands.Count; k++)
        {
            answers[k] ??= deadline.Run(() => BySearching(islands[k].Problem, effort));
            if (answers[k] is not Solved)
            {
                return answers[k] is { } none ? islands[k].Lift(none, point) : null;
            }
        }

        return Part.Join(problem, [.. islands.Zip(answers.Cast<Solved>())]);
    }

    /// <summary>It has no friction force, so it lies in every cone.</summary>
    private static RationalVector NearestToZero(Polyhedron box) =>
        RationalVector.Build(box.Dimension, j => box.Lower[j] > 0 ? box.Lower[j]!.Value : box.Upper[j] < 0 ? box.Upper[j]!.Value : 0);

    private static Answer? ByPivoting(Problem problem, Effort effort)
    {
        var split = FrictionSplit.Of(problem);
        var guesses = effort.GuessesAt(split.After)
            ? FrictionPaths.Guesses(split, effort.Progress).Concat(Lifted(split, new LemkePaths(split.After, effort.Progress).Guesses))
            : [];
        var reference = Lifted(split, () => [LinealityRemoval.Derive(split.After, effort.Progress).Answer]);
        return FirstAccepted(problem, guesses.Concat(reference));
    }

    private static Answer BySearching(Problem problem, Effort effort)
    {
        var split = FrictionSplit.Of(problem);
        var guesses = effort.GuessesAt(split.After) ? Lifted(split, new LemkePaths(split.After, effort.Progress).OtherPaths) : [];
        return FirstAccepted(problem, WithoutFriction(problem, effort).Concat(guesses)) ?? CaseSearch.Run(problem, effort.Progress);
    }

    /// <summary>Bodies that are squeezed have no solution without friction, and the direction that proves it often proves it with friction too.</summary>
    private static IEnumerable<Answer> WithoutFriction(Problem problem, Effort effort)
    {
        var frictionless = problem.BoxAt(RationalVector.Zero(problem.Dimension));
        var guesses = effort.GuessesAt(frictionless) ? FastEngine.Guesses(frictionless, new(effort.Progress)) : [];
        return (FirstAccepted(frictionless, guesses) ?? LinealityRemoval.Derive(frictionless, effort.Progress).Answer) is NoSolution none ? [none] : [];
    }

    private static Answer? FirstAccepted(Problem problem, IEnumerable<Answer> answers) =>
        answers.FirstOrDefault(answer => CertificateChecker.Accepts(problem, answer));

    /// <summary>Those of a method's answers to the split that decide it. The method runs only once they are asked for.</summary>
    private static IEnumerable<Answer> Lifted(FrictionSplit split, Func<IEnumerable<Answer>> method)
    {
        foreach (var answer in method().Where(answer => answer.IsSolvable is not null))
        {
            yield return split.LiftUnchecked(answer);
        }
    }
}
