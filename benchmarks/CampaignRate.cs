using System.Text.Json;
using Lineal.Generators;

namespace Lineal.Benchmarks;

/// <summary>How fast <c>lineal crosscheck</c> runs its default cases, on a correct solver that has all its replies by heart.</summary>
internal static class CampaignRate
{
    public static int Run(string work, int cases)
    {
        var faults = 0;
        foreach (var kind in new[] { ProblemKind.Lcp, ProblemKind.Avi, ProblemKind.Qp })
        {
            var recipe = new Recipe { Kind = kind, DoublesOnly = true, Families = kind == ProblemKind.Qp ? Families.Monotone : Families.InClass };
            var replies = Path.Combine(work, "replies.txt");
            File.WriteAllLines(
                replies,
                Enumerable.Range(0, cases).AsParallel().AsOrdered().Select(index => Reply(ProblemGenerator.Generate(recipe, seed: 1, index))));
            var solver = $"dotnet '{typeof(CampaignRate).Assembly.Location}' recite '{replies}'";
            var run = TimedRun.Of(
                TimeSpan.FromHours(1), Path.Combine(work, "lineal"), "crosscheck", "--solver", solver, "--kind", $"{kind}", "--cases", $"{cases}", "--out", Path.Combine(work, "findings"))!;
            Console.WriteLine($"{kind}: {cases / run.Seconds:F0} cases a second. {run.Output.Split('\n')[0]}");
            faults += run.Status;
        }

        return Math.Min(faults, 1);
    }

    public static void Recite(string path)
    {
        var replies = File.ReadAllLines(path);
        while (Console.ReadLine() is { } line)
        {
            using var problem = JsonDocument.Parse(line);
            var id = problem.RootElement.GetProperty("id").GetInt32();
            Console.WriteLine($"{{\"id\":{id},{(id < replies.Length ? replies[id] : SolverReply.Failed().ToJson())[1..]}");
        }
    }

    /// <summary>The planted answer where there is one, which is often not the solution that the referee finds.</summary>
    private static string Reply(Instance instance) =>
        (
            (instance.Planted ?? Solver.Solve(instance.Problem)) is Solved solved
                ? SolverReply.Solved(solved.Z.ToDoubles())
                : SolverReply.NoSolution()).ToJson();
}
