using System.Text;

namespace Lineal.Formats.Tests;

/// <summary>Problems go out through every form and container, and come back.</summary>
public sealed class RoundTripTests : IDisposable
{
    private static readonly Dictionary<string, Func<List<Dense>, byte[]>> Files = new()
    {
        ["npz"] = arrays => Saved.Zip(compresses: false, arrays.Select(array => (array.Name, Saved.Npy(array)))),
        ["compressed npz"] = arrays => Saved.Zip(compresses: true, arrays.Select(array => (array.Name, Saved.Npy(array)))),
        ["mat 4"] = arrays => [.. arrays.SelectMany(array => Saved.OldVariable(array, isSparse: array.Rank == 2))],
        ["mat 6"] = arrays => Saved.Mat(compresses: false, arrays.Select(array => Saved.Variable(array, isSparse: false))),
        ["mat 7"] = arrays => Saved.Mat(compresses: true, arrays.Select(array => Saved.Variable(array, isSparse: array.Rank == 2))),
        ["json"] = arrays => Text($"{{{string.Join(", ", arrays.Select(array => $"\"{array.Name}\": {Nested(array)}"))}}}"),
        ["octave"] = Lines(array => $"# name: {array.Name}\n# type: matrix\n# rows: {array.Rows.Length}\n# columns: {array.Width}\n {array.Joined(" ", "\n ")}\n"),
        ["numpy"] = Lines(array => $"{array.Name} = np.array({Nested(array).Replace("Inf", "np.inf", StringComparison.Ordinal)})"),
        ["matlab"] = Lines(array => $"{array.Name} = [{array.Joined(", ", "; ...\n  ")}];"),
        ["julia"] = Lines(array => $"{array.Name} = Float64[{array.Joined(" ", array.Rank == 2 ? "\n " : ", ")}]"),
        ["r"] = Lines(array => $"{array.Name} <- matrix(c({string.Join(", ", array.ByColumns.Select(Dense.Text))}), nrow = {array.Rows.Length})"),
        ["eigen"] = Lines(array =>
            $"Eigen::MatrixXd {array.Name}({array.Rows.Length}, {array.Width});\n{array.Name} << {array.Joined(", ", ",\n").Replace("Inf", "INFINITY", StringComparison.Ordinal)};"),
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Containers => [.. Files.Keys];

    public void Dispose() => scratch.Dispose();

    [Property]
    public Property Every_form_in_every_container_gives_the_same_answer() => ForChance(random => Assert.All(Enum.GetValues<ProblemForm>(), form =>
    {
        var problem = ProblemFor(form, random);
        var arrays = FormWriter.Parts(RangedProblem.Of(problem), form).ConvertAll(Dense.Of);
        var file = ProblemReader.Parse(ProblemWriter.ToForm(problem, form));
        Assert.Equal(form, file.Form);
        AssertSameAnswer(problem, file.Problem);

        var asDoubles = AsDoubles(form);
        Assert.All(Files, container =>
            Assert.Equal(file.Problem, ProblemReader.ReadStream(new MemoryStream(container.Value(arrays)), container.Key, asDoubles).Problem));
        Assert.Equal(file.Problem, ProblemReader.Read(Folder(arrays, random), asDoubles).Problem);
    }));

    [Property(MaxTest = 20)]
    public Property Source_literals_read_back_as_the_same_doubles() => ForChance(random => Assert.All(Enum.GetValues<ProblemForm>(), form =>
    {
        var problem = ProblemFor(form, random);
        var asDoubles = AsDoubles(form);
        var expected = ProblemReader.Parse(ProblemWriter.ToForm(problem, form)).Problem;
        Assert.All(Enum.GetValues<SourceLanguage>(), language =>
            Assert.Equal(expected, ProblemReader.Parse(ProblemWriter.ToSource(problem, language, form), asDoubles).Problem));
    }));

    [Property(MaxTest = 300)]
    public Property A_damaged_container_gives_a_problem_or_an_input_error() => ForChance(random =>
    {
        var form = (ProblemForm)random.Next(Enum.GetValues<ProblemForm>().Length);
        var arrays = FormWriter.Parts(RangedProblem.Of(ProblemFor(form, random)), form).ConvertAll(Dense.Of);
        Assert.All(Files.Values, write => AssertSurvives(() => ProblemReader.ReadStream(new MemoryStream(Damaged(write(arrays), random)), "damaged")));

        var folder = Folder(arrays, random);
        var victim = random.GetItems(Directory.GetFiles(folder).Order().ToArray(), 1)[0];
        File.WriteAllBytes(victim, Damaged(File.ReadAllBytes(victim), random));
        AssertSurvives(() => ProblemReader.Read(folder));
        AssertSurvives(() => SolverReply.Read(victim));

        static void AssertSurvives(Func<object> read) => Assert.True(Record.Exception(read) is null or InputException, $"{Record.Exception(read)}");
    });

    [Theory]
    [MemberData(nameof(Containers))]
    public void A_bare_vector_in_any_container_is_a_reply_that_says_solved(string container) => Assert.Equal(
        SolverReply.Solved([0.1, -2, double.PositiveInfinity, double.NaN]),
        SolverReply.ReadStream(new MemoryStream(Files[container]([Dense.Vector("x", 0.1, -2, double.PositiveInfinity, double.NaN)])), container));

    /// <summary>Only a general AVI must be asked for by name.</summary>
    private static ReadOptions AsDoubles(ProblemForm form) => new() { Numbers = NumberReading.Binary64, Form = form == ProblemForm.Avi ? form : null };

    private static Problem ProblemFor(ProblemForm form, Random random)
    {
        var recipe = new Recipe { DoublesOnly = true, Size = random.Next(1, 5), Kind = form is ProblemForm.Lcp or ProblemForm.Ode ? ProblemKind.Lcp : ProblemKind.Qp };
        var problem = ProblemGenerator.Generate(recipe with { Families = form == ProblemForm.Scipy ? [Family.Lp] : Families.Monotone }, random.Next()).Problem;
        problem = form == ProblemForm.Avi ? ProblemGenerator.Generate(recipe with { Kind = ProblemKind.Avi }, random.Next()).Problem : problem;
        var box = problem.C.WithBounds([.. problem.a.Select(_ => Bound(-random.Next(3)))], [.. problem.a.Select(_ => Bound(random.Next(3)))]);
        return form == ProblemForm.Ode ? Problem.Avi(problem.A, problem.a, box) : problem;

        Rational? Bound(int value) => random.Next(3) == 0 ? (Rational?)null : value;
    }

    /// <summary>Rows may have moved, so each problem's solution is held to the other by its feasibility and its objective.</summary>
    private static void AssertSameAnswer(Problem problem, Problem read)
    {
        var (expected, actual) = (Solver.Solve(problem), Solver.Solve(read));
        Assert.Equal((problem.A, problem.a, AnswerWriter.Outcome(expected)), (read.A, read.a, AnswerWriter.Outcome(actual)));
        if ((expected, actual) is (Solved first, Solved second))
        {
            Assert.True(problem.C.Contains(second.Z) && read.C.Contains(first.Z));
            Assert.True(problem.Kind == ProblemKind.Qp ? problem.Objective(second.Z) == first.Objective : problem.C.Equals(read.C));
        }
    }

    private static byte[] Damaged(byte[] bytes, Random random)
    {
        var at = random.Next(bytes.Length);
        byte[] extremes = [0, 1, 0x7f, 0x80, 0xff, (byte)random.Next(256), (byte)random.Next(32, 127)];
        var noise = random.GetItems(extremes, Math.Min(random.Next(1, 5), bytes.Length - at));
        return random.Next(4) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[random.Next(at, Math.Min(at + 20, bytes.Length))..]],
            _ => [.. bytes[..at], .. noise, .. bytes[(at + noise.Length)..]],
        };
    }

    private static string Nested(Dense array) => array.Rank switch
    {
        0 => array.Joined("", ""),
        1 => $"[{array.Joined("", ", ")}]",
        _ => $"[[{array.Joined(", ", "], [")}]]",
    };

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static Func<List<Dense>, byte[]> Lines(Func<Dense, string> line) => arrays => Text(string.Join('\n', arrays.Select(line)) + "\n");

    /// <summary>Each array in a format of its own.</summary>
    private string Folder(List<Dense> arrays, Random random)
    {
        var folder = Directory.CreateDirectory(scratch.PathOf($"{Guid.NewGuid()}")).FullName;
        foreach (var array in arrays)
        {
            var (ending, bytes) = random.Next(6) switch
            {
                0 => ("npy", Saved.Npy(array)),
                1 => ("npz", Saved.SparseNpz(array)),
                2 => ("txt", Text(array.Joined(" ", "\n"))),
                3 => ("json", Text(array.Rank == 0 ? array.Joined("", "") : Nested(array))),
                4 => ("mat", Saved.Mat(compresses: true, Saved.Variable(array, isSparse: false))),
                _ => ("mtx", Text($"%%MatrixMarket matrix array real general\n{array.Rows.Length} {array.Width}\n{string.Join('\n', array.ByColumns.Select(Dense.Text))}")),
            };

            // Some file systems cannot tell A.npy from a.npy. A name ends at the first dot.
            var letterCase = char.IsUpper(array.Name[0]) ? "upper" : "lower";
            File.WriteAllBytes(Path.Combine(folder, $"{array.Name}.{letterCase}.{ending}"), bytes);
        }

        return folder;
    }
}
