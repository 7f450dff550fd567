using System.Diagnostics;
using System.Text.Json;
using Lineal.Oracles;

namespace Lineal.Benchmarks;

/// <summary>
/// Times <c>lineal solve --json</c> beside CGAL, QSopt_ex and Z3, one after another on the same problems, and compares their verdicts.
/// </summary>
internal sealed class PeerRace(string work)
{
    /// <summary>Z3 decides nothing beyond this many variables in the time that it is given.</summary>
    private const int Z3Reach = 100;

    private static readonly TimeSpan OurLimit = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan PeerLimit = TimeSpan.FromSeconds(
        int.TryParse(Environment.GetEnvironmentVariable("PEER_SECONDS"), out var seconds) ? seconds : 20);

    private readonly List<(string Peer, double Ratio)> ratios = [];
    private int disagreements;
    private bool repeats;

    public int Run(string[] folders)
    {
        repeats = folders is [] or ["sparse"];
        var files = repeats
            ? (folders is [] ? DenseSuite.All() : SparseSuite.All()).Select(entry => Save($"{entry.Name}.json", ProblemWriter.ToJson(entry.Problem))).ToList()
            : [.. folders.SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)).Order(StringComparer.Ordinal)];
        Console.WriteLine(
            $"Seconds on {Environment.ProcessorCount} cores. A peer gets {PeerLimit.TotalSeconds} s, and '-' means that it was not run.\n");
        Console.WriteLine("| problem | rows + columns | status | lineal | MB | CGAL | QSopt_ex | Z3 |\n|---|--:|---|--:|--:|--:|--:|--:|");
        files.ForEach(Race);
        foreach (var peer in ratios.GroupBy(entry => entry.Peer, entry => entry.Ratio))
        {
            Console.WriteLine(
                $"\n{peer.Key} / lineal, on the {peer.Count()} that both decided: geometric mean {Math.Exp(peer.Average(Math.Log)):G3}, from {peer.Min():G3} to {peer.Max():G3}");
        }

        return disagreements == 0 ? 0 : 1;
    }

    private static bool Runs(string peer) =>
        Environment.GetEnvironmentVariable("PEERS")?.Contains(peer, StringComparison.OrdinalIgnoreCase) ?? true;

    private static TimedRun Z3(Problem problem)
    {
        var clock = Stopwatch.StartNew();
        var verdict = new Z3Oracle(PeerLimit).Solve(problem).IsSolvable;
        return new(verdict is null ? null : clock.Elapsed.TotalSeconds, 0, 0, verdict == false ? "infeasible" : "");
    }

    private static string? Mps(ProblemFile file)
    {
        try
        {
            return ProblemWriter.ToMps(new(file.Problem));
        }
        catch (NotSupportedException)
        {
            return null;
        }
    }

    private void Race(string path)
    {
        ProblemFile file;
        try
        {
            file = ProblemReader.Read(path);
        }
        catch (InputException error)
        {
            Console.Error.WriteLine($"left out: {error.Message}");
            return;
        }

        var problem = file.Problem;
        var ours = Time(2 * OurLimit, Path.Combine(work, "lineal"), "solve", "--json", "--time-limit", $"{OurLimit.TotalSeconds}", path)!;
        var status = ours.Output.StartsWith('{')
            ? JsonDocument.Parse(ours.Output.Split('\n')[0]).RootElement.GetProperty("status").GetString()
            : "failed";
        var cgal = Runs("CGAL") && CgalInput.Of(problem) is { } input ? Time(PeerLimit, Path.Combine(work, "cgal"), Save("cgal.txt", input)) : null;
        var qsopt = Runs("QSopt_ex") && problem.A.IsZero && Mps(file) is { } mps ? Time(PeerLimit, "esolver", Save("qsopt.mps", mps)) : null;
        var z3 = Runs("Z3") && problem.Dimension <= Z3Reach ? Z3(problem) : null;
        var size = problem.Dimension + problem.C.b.Length + problem.C.h.Length;
        Console.WriteLine(
            $"| {Path.GetFileNameWithoutExtension(path)} | {size} | {status} | {ours.Seconds:F2} | {ours.Megabytes} | {Cell("CGAL", cgal)} | {Cell("QSopt_ex", qsopt)} | {Cell("Z3", z3)} |");

        string Cell(string peer, TimedRun? run)
        {
            if (run is not { Seconds: { } seconds, Status: 0 })
            {
                return run is null ? "-" : run.Seconds is null ? $"> {PeerLimit.TotalSeconds}" : "failed";
            }

            if (status is not ("solved" or "no-solution"))
            {
                return $"{seconds:F2}";
            }

            var findsNone = run.Output.Contains("infeasible", StringComparison.OrdinalIgnoreCase)
                || run.Output.Contains("unbounded", StringComparison.OrdinalIgnoreCase);
            var agrees = (
                peer == "QSopt_ex" ? !run.Output.Contains("Solved Exactly", StringComparison.Ordinal) : findsNone) == (status == "no-solution");
            ratios.Add((peer, seconds / ours.Seconds!.Value));
            disagreements += agrees ? 0 : 1;
            return $"{seconds:F2}{(agrees ? "" : " (disagrees)")}";
        }
    }

    private TimedRun? Time(TimeSpan limit, string program, params string[] arguments) =>
        repeats ? TimedRun.Median(limit, program, arguments) : TimedRun.Of(limit, program, arguments);

    private string Save(string name, string text)
    {
        File.WriteAllText(Path.Combine(work, name), text);
        return Path.Combine(work, name);
    }
}
