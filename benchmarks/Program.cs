using System.Globalization;
using BenchmarkDotNet.Running;
using Lineal.Benchmarks;

switch (args)
{
    case [var work, "peers", .. var folders]:
        return new PeerRace(work).Run(folders);
    case [var work, "doubles"]:
        return new DoublesRace(work).Run();
    case [var work, "grade", _, ..]:
        return new GradeRace(work).Run(args[2..]);
    case [var work, "campaign", .. var cases]:
        return CampaignRate.Run(work, cases is [var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 100_000);
    case [var work, "rounded", .. var cases]:
        return RoundedSolver.Run(work, cases is [var total] ? int.Parse(total, CultureInfo.InvariantCulture) : 100_000);
    case [_, "kernels", .. var options]:
        BenchmarkRunner.Run<Kernels>(args: options);
        return 0;
    case ["recite", var replies]:
        CampaignRate.Recite(replies);
        return 0;
    case ["serve-rounded"]:
        RoundedSolver.Serve();
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: benchmarks/run peers [FOLDER...] | doubles | grade PATH... | campaign [CASES] | planted [BUG...] | rounded [CASES] | kernels");
        return 2;
}
