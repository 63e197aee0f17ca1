using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>
/// Sends out independent expeditions until several bring back the same best bits. A wrong answer is one of very many
/// that fit about as well, so it is seldom found twice.
/// </summary>
internal sealed class Consensus(Scene scene, IStartingPoints points, Run run)
{
    private const int Enough = 3;

    /// <summary>The other answers that are heard when there is no agreement.</summary>
    private const int Dissenters = 4;

    /// <summary>The number of expeditions after which to give up.</summary>
    public required int MostExpeditions { get; init; }

    /// <summary>Whether a trial is the same answer as the best.</summary>
    public Func<Trial, Trial, bool> Agree { get; init; } = (trial, best) => Ink.AreEqual(trial.Ink, best.Ink);

    /// <summary>See <see cref="Expedition.Polisher"/>.</summary>
    public Scene? Polisher { get; init; }

    /// <summary>Draws the bits for a report of progress.</summary>
    public Func<Trial, BinaryImage>? Draw { get; init; }

    /// <summary>Every local minimum that was reached, best first.</summary>
    public List<Trial> Minima { get; private set; } = [];

    public Trial Best => Minima[0];

    /// <summary>The best trial of each expedition.</summary>
    public List<Trial> Winners { get; } = [];

    /// <summary>The number of expeditions that found the best bits.</summary>
    public int Votes => Winners.Count(winner => Agree(winner, Best));

    public bool WasCutShort { get; private set; }

    public Caveat? Caveat =>
        Votes > 1
            ? null
            : new Caveat(
                "Only one of many searches found this fit, so a better one may exist.",
                "Check the size of the cells, take a sharper or cleaner capture, or state the blur."
            );

    public Consensus Seek()
    {
        var crew = new Crew(parallel: true);
        var allowance = run.Remaining;
        while (true)
        {
            var batch = new Expedition[Math.Min(crew.Size, MostExpeditions - Winners.Count)];
            crew.For(batch.Length, i => batch[i] = Send(Winners.Count + i, allowance));

            // They are heard in order, and those past the deciding one not at all, so the threads do not matter.
            foreach (var expedition in batch)
            {
                run.Spend(expedition.Work);
                Winners.Add(expedition.Minima[0]);
                Minima = [.. Minima.Concat(expedition.Minima).OrderBy(trial => trial.Cost)];
                var isDecided = Votes >= Enough || Winners.Count == MostExpeditions;
                WasCutShort = expedition.WasCutShort || (!isDecided && run.Remaining <= 0);
                if (isDecided || WasCutShort)
                {
                    return this;
                }
            }
        }
    }

    /// <summary>
    /// Doubts that allow for a failed search. When the expeditions do not agree, the truth is likely to differ from the
    /// best bits where their answers do.
    /// </summary>
    public double[] WithDissent(double[] doubts, Trial best)
    {
        Trial[] others = [.. Winners.Where(winner => !Agree(winner, best)).OrderBy(w => w.Cost).Take(Dissenters)];
        if (Votes >= Enough || others.Length == 0)
        {
            return doubts;
        }

        double[] shares = [.. best.Ink.Select((bit, i) => others.Average(other => other.Ink[i] == bit ? 0.0 : 1))];
        var mean = shares.Average();
        var weight = Votes > 1 ? 0.05 : 0.5;
        return [.. doubts.Zip(shares, (doubt, share) => Math.Max(doubt, weight * double.Lerp(share, mean, 0.3)))];
    }

    private Expedition Send(int number, long allowance) =>
        new Expedition(scene, points, new Crew(parallel: false), run)
        {
            Allowance = allowance,
            Polisher = Polisher,
            OnRound = Report,
        }.Go(Seeds.Stream(run.Seed, number));

    private void Report(Trial latest)
    {
        var best = Minima.Count > 0 && Best.Cost < latest.Cost ? Best : latest;
        var share = (double)Winners.Count / MostExpeditions;
        run.Report("Fitting blur and bits", share, Draw is null ? null : () => Draw(best));
    }
}
