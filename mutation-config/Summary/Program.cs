using System.Text.Json.Nodes;

// Counts the mutants of Stryker's reports by their fate, and lists those that live. Arguments: the reports' folder, then the runs.
// Stryker counts a time-out as a kill, and leaves crashes, compile errors and exclusions out of its score. Here each stands apart.
string[] fates = ["Killed", "Timeout", "Survived", "NoCoverage", "RuntimeError", "CompileError", "Ignored"];
var alive = new List<string>();
Console.WriteLine("| run | score | killed | timed out | survived | no coverage | crashed | compile errors | excluded |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|");
foreach (var run in args[1..])
{
    var files = JsonNode.Parse(File.ReadAllText(Path.Combine(args[0], run, "reports", "mutation-report.json")))!["files"]!.AsObject();
    var mutants = files
        .Select(file => (Name: Path.GetFileName(file.Key), Mutants: file.Value!["mutants"]!.AsArray()))
        .Where(file => file.Mutants.Any(mutant => Text(mutant, "status") is not ("Ignored" or "CompileError")))
        .SelectMany(file => file.Mutants, (file, mutant) => (file.Name, Mutant: mutant!, Fate: Text(mutant, "status")))

        // A block's removal is not run where mutants inside the block are.
        .Where(entry => !Text(entry.Mutant, "statusReason").Contains("block already covered", StringComparison.Ordinal))
        .ToList();
    var counts = Array.ConvertAll(fates, fate => mutants.Count(entry => entry.Fate == fate));
    Console.WriteLine($"| {run} | {100.0 * counts[..2].Sum() / counts[..4].Sum():F1}% | {string.Join(" | ", counts)} |");
    alive.AddRange(mutants
        .Where(entry => entry.Fate is "Survived" or "NoCoverage")
        .Select(
            entry => $"{entry.Fate} {entry.Name}:{entry.Mutant["location"]!["start"]!["line"]}: {Text(entry.Mutant, "replacement").ReplaceLineEndings(" ")}"));
}

alive.ForEach(Console.WriteLine);

static string Text(JsonNode? node, string key) => (string?)node?[key] ?? "";
