using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using MathNet.Numerics.Statistics;

namespace BinaryDft;

/// <summary>
/// d(b, x), the swaps between random vectors and their roughened guesses: the depth that the
/// <see cref="Combinatorial"/> algorithm needs (Fig. 9 of the paper).
/// </summary>
public sealed record GuessDistance
{
    /// <summary>The most samples, and the most bits in all, between two looks at the limits.</summary>
    private const int SamplesInRound = 512,
        BitsInRound = 1 << 18;

    private GuessDistance(List<int> distances)
    {
        Distances = distances.AsReadOnly();
        Mean = distances.Average();
        Deviation = distances.Select(distance => (double)distance).PopulationStandardDeviation();
    }

    /// <summary>The distance of each sample. There are fewer than were asked for if the run was stopped.</summary>
    public IReadOnlyList<int> Distances { get; }

    /// <summary>⟨d(b, x)⟩.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of the distances.</summary>
    public double Deviation { get; }

    /// <summary>
    /// Measures the vectors <c>omega.Samples(samples, options.Seed)</c>, each against its guess from exact coefficients
    /// 0..<paramref name="band"/>.
    /// </summary>
    public static GuessDistance Of(Omega omega, int band, int samples, RunOptions? options = null)
    {
        Require.AtLeast(samples, 1, "sample count");
        var frequencies = Frequencies.Band(omega.Length, band);
        var run = Run.Start(options);
        var round = Math.Clamp(BitsInRound / omega.Length, 1, SamplesInRound);
        var distances = new List<int>();
        do
        {
            var first = distances.Count;
            var measured = new int[Math.Min(round, samples - distances.Count)];
            new Crew().For(measured.Length, i =>
            {
                var x = omega.Sample(Seeds.Stream(run.Seed, first + i));
                measured[i] = (int)x.DistanceTo(x.Spectrum(frequencies).Guess());
            });
            distances.AddRange(measured);
            run.Spend(150L * omega.Length * measured.Length);
            run.Report("Sampling the distance to the guess", (double)distances.Count / samples);
        } while (distances.Count < samples && !run.ShouldStop);
        return new GuessDistance(distances);
    }
}
