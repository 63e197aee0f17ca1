using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace BinaryDft.Benchmarks;

/// <summary>
/// The whole of the paper's Fig. 4: N = 31, 33 and 35, every popcount from 2, bands 1 to 5, and 100 samples a point.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
public class KappaSweepBenchmarks
{
    private readonly Omega[] sets =
    [
        .. from n in Enumerable.Range(15, 3).Select(half => (2 * half) + 1)
        from r in Enumerable.Range(2, (n / 2) - 1)
        select new Omega(n, r),
    ];

    /// <summary>The peak memory printed is the process's, so run this class alone to read it.</summary>
    [Benchmark]
    public void Figure4()
    {
        if (
            !KappaSweep
                .Of(sets, [1, 2, 3, 4, 5], samples: 100, new RunOptions { TimeLimit = TimeSpan.FromMinutes(10) })
                .IsComplete
        )
        {
            throw new InvalidOperationException("The sweep did not finish.");
        }

        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"// Peak memory: {process.PeakWorkingSet64 >> 20} MB");
    }
}
