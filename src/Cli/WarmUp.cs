using System.Runtime.CompilerServices;
using Lineal.Formats;

namespace Lineal.Cli;

/// <summary>
/// Loading and compiling the solver takes longer than solving most problems. So while one core reads the command line and the file,
/// another solves a throwaway problem that is just large enough to take the same path.
/// </summary>
internal static class WarmUp
{
    private const int Size = 20;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && RuntimeFeature.IsDynamicCodeCompiled)
        {
            new Thread(Solve) { IsBackground = true }.Start();
        }
    }

    private static void Solve()
    {
        var M = RationalMatrix.Build(Size, Size, (i, j) => i == j ? 1000 + i : 1 + ((i + (2 * j)) % 7));
        AnswerWriter.ToJson(Solver.Solve(Problem.Lcp(M, RationalVector.Build(Size, i => i - 15))));
    }
}
