using System.Globalization;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>Saves each finding in a new folder of its own. Nothing that is there already is ever replaced.</summary>
internal static class FindingFiles
{
    /// <summary>Claims a folder by saving the case in it, as it was before shrinking.</summary>
    public static string Reserve(string root, long index, Fault original, ProblemForm? form)
    {
        var name = string.Create(CultureInfo.InvariantCulture, $"{Words.Of(original.Grade.Verdict)}-case-{index}");
        return Path.GetDirectoryName(
            SafeFile.WriteNew(suffix => Path.Combine(root, name + suffix, "original.json"), ToJson(original.Requests, original.Reply, form)))!;
    }

    /// <summary>The last problem. The requests go with it where it does not say all that the solver got, or what the reply's dual means.</summary>
    public static string ToJson(IReadOnlyList<Step> steps, SolverReply reply, ProblemForm? form) =>
        steps is [{ HasStart: false } only] && FormWriter.IsPlain(only.Data, form) && (reply.Dual is null || form is null)
            ? ProblemWriter.ToJson(only.Data.Problem)
            : JsonProblemWriter.File(steps, form);

    public static Finding Save(string folder, Finding finding, string? command, string? solverName, CampaignOptions options)
    {
        var file = Path.Combine(folder, "problem.json");
        var replay = command is null ? null : ReplayCommand(file, command, finding, options);
        var requests = finding.Steps
            .Select((step, k) => JsonProblemWriter.ProtocolLine(step, finding.Steps.ElementAtOrDefault(k - 1), id: k, finding.Form))
            .ToList();
        SafeFile.Replace(file, ToJson(finding.Steps, finding.Reply, finding.Form));
        SafeFile.Replace(Path.Combine(folder, "reply.json"), finding.Reply.ToJson() + "\n");
        SafeFile.Replace(Path.Combine(folder, "answer.json"), AnswerWriter.ToJson(finding.Grade.Exact, new(finding.Problem)) + "\n");
        SafeFile.Replace(Path.Combine(folder, "request.json"), (finding.Reply.Request ?? requests[^1]) + "\n");
        var language = options.Language ?? AdapterLanguage.Of(command);
        SafeFile.Replace(Path.Combine(folder, "finding.md"), MarkdownReport.Of(finding, solverName, language, options.Judging));
        if (requests.Count > 1)
        {
            SafeFile.Replace(Path.Combine(folder, "requests.jsonl"), string.Concat(requests.Select(line => line + "\n")));
        }

        if (replay is not null)
        {
            SaveScript(Path.Combine(folder, $"replay.{Shell.Local.Extension}"), Shell.Local.Script("Run this where the campaign ran.", replay));
        }

        return finding with { File = file, Replay = replay };
    }

    /// <summary>Whoever may read the script may run it.</summary>
    private static void SaveScript(string path, string text)
    {
        SafeFile.Replace(path, text);
        if (!OperatingSystem.IsWindows())
        {
            var mode = File.GetUnixFileMode(path);
            var readers = mode & (UnixFileMode.UserRead | UnixFileMode.GroupRead | UnixFileMode.OtherRead);
            File.SetUnixFileMode(path, mode | (UnixFileMode)((int)readers >> 2));
        }
    }

    /// <summary>
    /// It has every option that bears on the verdict, but two that would hide the fault: the allowance for an ill-conditioned finding, and a
    /// promise that the saved problem does not keep in the solver's form.
    /// </summary>
    private static string ReplayCommand(string file, string command, Finding finding, CampaignOptions options)
    {
        var (usual, judging) = (new CampaignOptions(), options.Judging);
        var promises = finding.Steps.Aggregate(options.Recipe.Only, (kept, step) => kept & ~kept.BrokenBy(step.Data.Problem));
        string[] allowed =
        [
            .. judging.Allowed.Distinct().Select(Words.Of),
            .. When(judging.AllowFragile && !finding.Grade.IsFragile, "fragile"),
            .. When(options.AllowIllConditioned && finding.Conditioning == Conditioning.Well, "ill-conditioned"),
        ];
        string[] words =
        [
            "lineal", "crosscheck", file.StartsWith('-') ? "./" + file : file, "--solver", command,
            .. When(judging.Tolerance != usual.Judging.Tolerance, "--tolerance", ExactNumber.Format(judging.Tolerance)),
            .. When(options.Timeout != usual.Timeout, "--timeout", options.Timeout.TotalSeconds.ToString(CultureInfo.InvariantCulture)),
            .. When(options.StartTimeout is not null, "--start-timeout", $"{options.StartTimeout?.TotalSeconds.ToString(CultureInfo.InvariantCulture)}"),
            .. options.Form is { } form ? ["--form", Words.Of(form)] : Array.Empty<string>(),
            .. When(judging.Strict, "--strict"),
            .. When(judging.FrozenBounds, "--promise", "frozen-bounds"),
            .. When(judging.DetectsNoSolution, "--promise", "detects-no-solution"),
            .. When(judging.TimeLimit is not null, "--time-limit", $"{judging.TimeLimit?.TotalSeconds.ToString(CultureInfo.InvariantCulture)}"),
            .. When(promises != Promises.None, "--only", string.Join(',', Words.Each(promises).Select(Words.Of))),
            .. When(allowed.Length > 0, "--allow", string.Join(',', allowed)),
        ];
        return Shell.Local.Command(words);

        static string[] When(bool condition, params string[] words) => condition ? words : [];
    }
}
