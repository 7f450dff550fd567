using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>What a campaign runs, and how it judges.</summary>
public sealed record CampaignOptions
{
    /// <summary>The problems to generate: by default, copositive-plus LCPs. Every number is always a double.</summary>
    public Recipe Recipe { get; init; } = new() { Kind = ProblemKind.Lcp };

    /// <summary>Your own problems, to run in place of generated ones. Each is rounded to doubles. One that breaks a promise of
    /// the recipe, or that the form cannot hold, is skipped.</summary>
    public IReadOnlyList<Problem>? Problems { get; init; }

    /// <summary>
    /// The same for problems as they were read, which take the place of <see cref="Problems"/>. A file's rows reach the solver as they
    /// are, where the form allows it, and a saved finding brings the requests before its own.
    /// </summary>
    public IReadOnlyList<ProblemFile>? Files { get; init; }

    /// <summary>Whether each problem is followed by a few updates of it, and some of them come with a point to start from.</summary>
    public bool Sequences { get; init; }

    /// <summary>How many more problems were meant to run, and could not be read. With any, the report is not complete.</summary>
    public int UnreadFiles { get; init; }

    /// <summary>How many problems to generate.</summary>
    public long Cases { get; init; } = 1000;

    /// <summary>Picks the problems.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The part of the cases to run.</summary>
    public Shard Shard { get; init; } = new(1, 1);

    /// <summary>The tolerance, and what counts as a fault.</summary>
    public JudgeOptions Judging { get; init; } = new();

    /// <summary>Whether the findings that are <see cref="Conditioning.Ill"/> are only shown, and do not fail the campaign.</summary>
    public bool AllowIllConditioned { get; init; }

    /// <summary>How long the solver may take over one problem.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>How long a command may take to load. By default it gets 30 seconds if it is busy, and 8 if it only waits.</summary>
    public TimeSpan? StartTimeout { get; init; }

    /// <summary>The form in which the solver gets its problems, or null for Lineal's own. The recipe must give problems that it can hold.</summary>
    public ProblemForm? Form { get; init; }

    /// <summary>The output folder of an earlier campaign, whose findings are known and do not fail this one.</summary>
    public string? BaselineFolder { get; init; }

    /// <summary>The most calls of the solver that shrinking one finding may take. A sequence counts as one.</summary>
    public int ShrinkBudget { get; init; } = 1000;

    /// <summary>Where each finding is saved as it is found, or null to save nothing.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>
    /// Whether the command only passes the requests on to a solver in the calling program, as the Python package's does. It is of no use
    /// after the campaign, so the report does not name it, and findings have no command to replay them.
    /// </summary>
    public bool CommandIsARelay { get; init; }

    /// <summary>The solver's name and version, for each finding.md. By default they are the latest that a reply gave as <c>solver</c>.</summary>
    public string? SolverName { get; init; }

    /// <summary>The language of the code in each finding.md. By default it is guessed from the command, and is C# for a solver in process.</summary>
    public SourceLanguage? Language { get; init; }

    /// <summary>The cases of all shards together.</summary>
    internal long Planned => Files?.Count ?? Problems?.Count ?? Cases;

    /// <summary>The user's own problems, or null if they are to be generated.</summary>
    internal IEnumerable<ProblemFile>? Given => Files ?? Problems?.Select(problem => new ProblemFile(problem));

    internal CaseGenerator Generator => new(Recipe, Seed, hasTwoSidedRows: Form is { } form && Formats.Form.Of(form).HasTwoSidedRows);
}
