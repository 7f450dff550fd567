using System.Globalization;
using System.Text;
using Lineal.Formats;
using Lineal.Generators;

namespace Lineal.Harness;

/// <summary>What the shards of one campaign have in common.</summary>
/// <param name="Solver">The command, or a word for a delegate.</param>
/// <param name="Problems">Which problems, in words that differ whenever the problems do.</param>
/// <param name="Planned">The cases of all shards together.</param>
/// <param name="Tolerance">The tolerance.</param>
/// <param name="Faults">The verdicts that count as faults, as bits.</param>
internal sealed record CampaignSetup(string Solver, string Problems, long Planned, Rational Tolerance, int Faults)
{
    private const string FamiliesLead = "families ";

    /// <summary>How many of the files that were named could not be read.</summary>
    public int Unread { get; init; }

    /// <summary>Whether the problems were generated with short integers only, which many a fault gets past.</summary>
    public bool IsIntegerData { get; init; }

    /// <summary>The shapes that the problems could have had, and that were not asked for.</summary>
    public ProblemShapes ShapesLeftOut { get; init; }

    /// <summary>Whether faults were grouped by their conditioning, and kept their codes. A saved report may be without both.</summary>
    public bool IsRanked { get; init; }

    public bool AllowsIllConditioned { get; init; }

    /// <summary>The version of Lineal that ran the campaign. A saved report may be without it.</summary>
    public string? Version { get; init; }

    public static CampaignSetup Of(string? command, CampaignOptions options) => new(
        command ?? "in process",
        string.Join("; ", Describe(options).Concat(Narrowing(options)).OfType<string>()),
        options.Planned,
        options.Judging.Tolerance,
        Bits(Enum.GetValues<Verdict>().Where(options.Judging.IsFault)))
    {
        Version = Product.Version,
        Unread = options.UnreadFiles,
        IsRanked = true,
        AllowsIllConditioned = options.AllowIllConditioned,
        IsIntegerData = options is { Given: null, Recipe.Data: Data.Integer },
        ShapesLeftOut = options.Given is null ? options.Generator.LeftOut : ProblemShapes.None,
    };

    public static int Bits(IEnumerable<Verdict> verdicts) => verdicts.Aggregate(0, (bits, verdict) => bits | (1 << (int)verdict));

    public bool IsFault(Verdict verdict) => (Faults & Bits([verdict])) != 0;

    /// <summary>Whether a finding is only shown, because it is ill-conditioned.</summary>
    public bool Allows(Finding finding) => AllowsIllConditioned && finding.Conditioning == Conditioning.Ill;

    /// <summary>The shapes that are left out follow from the rest, and a seed gives the same problems in every version.</summary>
    public bool IsOfOneCampaignWith(CampaignSetup other) => this == other with { ShapesLeftOut = ShapesLeftOut, Version = Version };

    /// <summary>The words for the problems, with the families that ran in place of those that were allowed.</summary>
    public string ProblemsWith(IEnumerable<string> families)
    {
        var ran = families.ToList() is [_, ..] some ? FamiliesLead + string.Join(", ", some) : null;
        return string.Join("; ", Problems.Split("; ").Select(part => part.StartsWith(FamiliesLead, StringComparison.Ordinal) ? ran : part).OfType<string>());
    }

    private static string?[] Narrowing(CampaignOptions options) =>
    [
        options.Recipe.Only == Promises.None
            ? null
            : $"only {string.Join(", ", Words.Each(options.Recipe.Only).Select(Words.Of))}",
        options.Form is { } form ? $"form {Words.Of(form)}" : null,
        options.Judging.FrozenBounds ? "judged with frozen bounds" : null,
        options.Judging.DetectsNoSolution ? "held to detect no solution" : null,
        options.Sequences ? "sequences" : null,
    ];

    private static string?[] Describe(CampaignOptions options)
    {
        if (options.Given is { } files)
        {
            var problems = files.SelectMany(file => file.Requests?.Select(step => step.Data.Problem) ?? [file.Problem]);
            var digests = problems.SelectMany(problem => Sha256.Of(Encoding.UTF8.GetBytes(ProblemWriter.ToJson(problem with { Name = null }))));
            return [$"{PlainText.Count(options.Planned, "given problem")} (digest {Convert.ToHexStringLower(Sha256.Of([.. digests]))[..8]})"];
        }

        var recipe = options.Recipe;
        return
        [
            recipe.Kind is { } kind ? $"kind {Words.Of(kind)}" : "every kind",
            string.Create(CultureInfo.InvariantCulture, $"seed {options.Seed}"),
            recipe.Size is { } size ? $"size {size}" : null,
            recipe.Blocks is var (alpha, beta, delta) ? $"blocks {alpha},{beta},{delta}" : null,
            recipe.Solvability is { } solvability ? Words.Of(solvability) : null,
            recipe.Basis is { } basis ? $"basis {Words.Of(basis)}" : null,
            recipe.Hazards is { } hazards ? $"hazards {hazards}" : null,
            recipe.Data == Data.Integer ? null : $"data {Words.Of(recipe.Data)}",
            recipe.Shapes == ProblemShapes.None ? null : $"shapes {string.Join(", ", Words.Each(recipe.Shapes).Select(Words.Of))}",
            $"{FamiliesLead}{string.Join(", ", recipe.Families.Select(Words.Of))}",
        ];
    }
}
