using System.Diagnostics.CodeAnalysis;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Running;
using BinaryDft.Internal.Uniqueness;

namespace BinaryDft;

/// <summary>The statistics of κ for several sets Ω(N, r) and bands, computed on all cores.</summary>
public sealed class KappaSweep
{
    /// <summary>Enough searches between two looks at the budget to keep every core busy.</summary>
    private const int SearchesPerRound = 256;

    private KappaSweep(IReadOnlyList<KappaStatistics> points, bool isComplete)
    {
        Points = points;
        IsComplete = isComplete;
    }

    /// <summary>One point for each set and band, in the order given, band by band within a set.</summary>
    public IReadOnlyList<KappaStatistics> Points { get; }

    /// <summary>
    /// Whether every point has all its samples. A sweep that is stopped has about as many at each point as at the
    /// others.
    /// </summary>
    public bool IsComplete { get; }

    /// <summary>The point for one set and band.</summary>
    public KappaStatistics this[Omega omega, int band] =>
        Points.FirstOrDefault(point => point.Omega == omega && point.Known.IsBand && point.Band == band)
        ?? throw Require.Failure($"The sweep has no point for {omega} at band {band}.");

    /// <summary>
    /// Finds κ exactly for so many seeded samples of each set, at each band. The bands share their samples.
    /// </summary>
    public static KappaSweep Of(
        IEnumerable<Omega> sets,
        IEnumerable<int> bands,
        int samples,
        RunOptions? options = null
    )
    {
        int[] allBands = [.. bands];
        return Sample(sets, length => allBands.Select(band => KnownFrequencies.Band(length, band)), samples, options);
    }

    /// <summary>
    /// The same for any sets of frequencies in place of bands, such as <c>[[1, 2, 3], [1, 5, 7]]</c>. The popcount is
    /// always known. Read the results from <see cref="Points"/>.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = KnownFrequencies.OverloadsDiffer)]
    public static KappaSweep Of(
        IEnumerable<Omega> sets,
        IEnumerable<IEnumerable<Frequency>> frequencies,
        int samples,
        RunOptions? options = null
    )
    {
        Frequency[][] choices = [.. frequencies.Select(choice => choice.ToArray())];
        return Sample(sets, length => choices.Select(choice => KnownFrequencies.Of(length, choice)), samples, options);
    }

    private static KappaSweep Sample(
        IEnumerable<Omega> sets,
        Func<int, IEnumerable<KnownFrequencies>> choicesAtLength,
        int samples,
        RunOptions? options
    )
    {
        Require.AtLeast(samples, 1, "sample count");
        Series[] all =
        [
            .. sets.SelectMany(omega => choicesAtLength(omega.Length).Select(known => new Series(omega, known))),
        ];
        var run = Run.Start(options);
        var batch = Math.Max(1, SearchesPerRound / Math.Max(1, all.Length));
        for (var done = 0; done < samples && !run.ShouldStop; done += batch)
        {
            Series[] live = [.. all.Where(series => series.Kappas.Count == done)];
            if (live.Length == 0)
            {
                break;
            }

            Round(live, done, Math.Min(batch, samples - done), samples, run);
        }

        return new(
            [.. all.Select(series => new KappaStatistics(series.Omega, series.Known, run.Seed, series.Kappas))],
            all.All(series => series.Kappas.Count == samples)
        );
    }

    /// <summary>
    /// Adds samples to each series. One whose search is out of reach or interrupted ends there, so that no sample is
    /// skipped.
    /// </summary>
    private static void Round(Series[] live, int first, int count, int samples, Run run)
    {
        var kappas = new double?[live.Length * count];
        var budget = run.Remaining;
        var finished = 0;
        new Crew().For(kappas.Length, job =>
        {
            if (!run.IsInterrupted)
            {
                var series = live[job / count];
                var own = run.Apart(budget);
                var x = series.Omega.Sample(Seeds.Stream(run.Seed, first + (job % count)));
                kappas[job] = Stability.NearestNeighbour(x, series.Known, own)?.Chi;
                run.Spend(own.Spent);
                run.Report(
                    "sampling κ",
                    (first + ((double)Interlocked.Increment(ref finished) / live.Length)) / samples
                );
            }
        });
        foreach (var (series, found) in live.Zip(kappas.Chunk(count)))
        {
            series.Kappas.AddRange(found.TakeWhile(kappa => kappa is not null).OfType<double>());
        }
    }

    private sealed class Series(Omega omega, KnownFrequencies known)
    {
        public Omega Omega { get; } =
            Require.That(
                omega.Popcount > 0 && omega.Popcount < omega.Length,
                omega,
                $"{omega} holds one vector, which has no neighbour and so no κ."
            );

        public KnownFrequencies Known { get; } = known;

        public List<double> Kappas { get; } = [];
    }
}
