using System.Text.Json;

namespace Lineal.Benchmarks;

/// <summary>Times <c>solve</c> and <c>check</c> on dense problems in full doubles, in units of one exact linear solve by FLINT.</summary>
internal sealed class DoublesRace(string work)
{
    /// <summary>The size of the system in which the AVI of 400 variables ends.</summary>
    private const string FlintSize = "540";

    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    private static readonly (string Name, int Seeds, Func<DoublesSuite, Problem> Make)[] Problems =
    [
        ("avi 400", 1, suite => suite.Avi(400)),
        ("mpc 500", 1, suite => suite.Mpc(500)),
        ("infeasible 400", 1, suite => suite.Infeasible(400)),
        ("redundant 200", 1, suite => suite.Redundant(200)),
        ("nnls 100", 10, suite => suite.Nnls(100)),
        ("contact 100", 10, suite => suite.Contact(100)),
    ];

    public int Run()
    {
        if (TimedRun.Median(Limit, Path.Combine(work, "flint"), FlintSize) is not { Status: 0, Seconds: { } unit })
        {
            Console.Error.WriteLine("FLINT gives the unit of time. It needs gcc and libflint-dev.");
            return 2;
        }

        Console.WriteLine($"FLINT takes {unit:F2} s. Of several seeds, the slowest is shown.\n");
        Console.WriteLine("| problem | status | solve, s | ÷ FLINT | check, s | MB of answer |\n|---|---|--:|--:|--:|--:|");
        var allAreValid = true;
        foreach (var (name, seeds, make) in Problems)
        {
            var runs = Enumerable.Range(1, seeds).Select(seed => Time(make(new(seed)), repeats: seeds == 1)).ToList();
            var statuses = string.Join(", ", runs.CountBy(run => Status(run.Solve)).Select(count => seeds == 1 ? count.Key : $"{count.Value} {count.Key}"));
            var (solve, check) = runs.MaxBy(run => run.Solve.Seconds ?? double.MaxValue);
            var megabytes = solve.Output.Length / 1e6;
            Console.WriteLine($"| {name} | {statuses} | {solve.Seconds:F2} | {solve.Seconds / unit:F2} | {check.Seconds:F2} | {megabytes:F1} |");
            allAreValid &= runs.TrueForAll(run => run.Check.Status == 0);
        }

        return allAreValid ? 0 : 1;
    }

    private static string Status(TimedRun run)
    {
        using var answer = run.Output.StartsWith('{') ? JsonDocument.Parse(run.Output) : null;
        return answer is null ? "failed" : answer.RootElement.TryGetProperty("nearby", out _) ? "nearby" : $"{answer.RootElement.GetProperty("status")}";
    }

    private (TimedRun Solve, TimedRun Check) Time(Problem problem, bool repeats)
    {
        var (lineal, path, answer) = (Path.Combine(work, "lineal"), Path.Combine(work, "problem.json"), Path.Combine(work, "answer.json"));
        File.WriteAllText(path, ProblemWriter.ToJson(problem));
        var solve = (repeats ? TimedRun.Median(Limit, lineal, "solve", "--json", path) : TimedRun.Of(Limit, lineal, "solve", "--json", path))!;
        File.WriteAllText(answer, solve.Output);
        return (solve, TimedRun.Of(Limit, lineal, "check", path, answer)!);
    }
}
