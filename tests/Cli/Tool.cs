using System.Text;
using System.Text.Json.Nodes;

namespace Lineal.Cli.Tests;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Tool(int Status, string Out, string Error)
{
    public static string Example { get; } = Repository.PathOf("examples/paper.json");

    public List<JsonNode> Lines => [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public JsonNode Json => Assert.Single(Lines);

    public static Tool Run(params string[] args) => Pipe("", args);

    public static Tool Pipe(string input, params string[] args) => Capture(input, terminal => App.Run(args, terminal));

    public static Tool Capture(string input, Func<Terminal, ExitStatus> run)
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter { NewLine = "\n" });
        var status = run(new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error, ShowsProgress: false, CancellationToken.None));
        return new((int)status, output.ToString(), error.ToString());
    }
}
