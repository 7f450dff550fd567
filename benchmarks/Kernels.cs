using BenchmarkDotNet.Attributes;
using Lineal.Exact.Certificates;
using Lineal.Exact.Fast;
using Lineal.Exact.LinearAlgebra;
using Lineal.Exact.Reductions;

namespace Lineal.Benchmarks;

/// <summary>The pieces of a solve, each beside the plain way of doing the same.</summary>
[MemoryDiagnoser]
[InProcess]
[WarmupCount(3)]
[IterationCount(5)]
[GroupBenchmarksBy(BenchmarkDotNet.Configs.BenchmarkLogicalGroupRule.ByCategory)]
public class Kernels
{
    private readonly Problem medium = DenseSuite.Definite(60);
    private readonly Problem large = DenseSuite.Definite(400);
    private readonly Solved solution;
    private readonly string text;

    public Kernels() => (solution, text) = ((Solved)Solver.Solve(large), ProblemWriter.ToJson(large));

    [Benchmark(Baseline = true), BenchmarkCategory("solve 60")]
    public Answer Reference() => LinealityRemoval.Solve(medium).Answer;

    [Benchmark, BenchmarkCategory("solve 60")]
    public Answer Auto() => Solver.Solve(medium);

    [Benchmark(Baseline = true), BenchmarkCategory("linear system 60")]
    public int Elimination() => medium.A.Beside(RationalMatrix.FromColumns(60, [medium.a])).Kernel().ColumnCount;

    [Benchmark, BenchmarkCategory("linear system 60")]
    public RationalVector Lifting() => PAdicSolver.For(medium.A)!.Solve(medium.a);

    [Benchmark(Baseline = true), BenchmarkCategory("product 400")]
    public RationalVector PlainProduct() => large.A * solution.Z;

    [Benchmark, BenchmarkCategory("product 400")]
    public RationalVector ProductInWords() => WordProduct.Of(large.A, solution.Z).Reduced();

    [Benchmark(Baseline = true), BenchmarkCategory("whole 400")]
    public Answer Solve() => Solver.Solve(large);

    [Benchmark, BenchmarkCategory("whole 400")]
    public ProblemFile Read() => ProblemReader.Parse(text);

    [Benchmark, BenchmarkCategory("whole 400")]
    public bool Check() => CertificateChecker.Accepts(large, solution);
}
