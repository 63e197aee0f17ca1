using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>
/// Sends out independent expeditions until several bring back the same best bits. A wrong answer is one of very many
/// that fit about as well, so it is seldom found twice.
/// </summary>
internal sealed class Consensus
{
    private const int Enough = 3;

    private Consensus() { }

    /// <summary>Every local minimum that was reached, best first.</summary>
    public List<Trial> Minima { get; private set; } = [];

    public Trial Best => Minima[0];

    /// <summary>The number of expeditions that found the best bits.</summary>
    public int Votes { get; private set; }

    public bool WasCutShort { get; private set; }

    public Caveat? Caveat =>
        Votes > 1
            ? null
            : new Caveat(
                "Only one of many searches found this fit, so a better one may exist.",
                "Check the size of the cells, take a sharper or cleaner capture, or state the blur."
            );

    /// <param name="scene">The samples.</param>
    /// <param name="points">Where to start.</param>
    /// <param name="run">The limits.</param>
    /// <param name="most">The number of expeditions after which to give up.</param>
    /// <param name="agree">Whether two trials count as the same answer.</param>
    public static Consensus Seek(Scene scene, IStartingPoints points, Run run, int most, Func<Trial, Trial, bool> agree)
    {
        var found = new Consensus();
        var winners = new List<Trial>();
        var crew = new Crew(parallel: true);
        var allowance = run.Remaining;
        while (true)
        {
            var batch = new Expedition[Math.Min(crew.Size, most - winners.Count)];
            crew.For(batch.Length, i =>
                batch[i] = new Expedition(scene, points, new Crew(parallel: false), run) { Allowance = allowance }.Go(
                    Seeds.Stream(run.Seed, winners.Count + i)
                )
            );

            // They are heard in order, and those past the deciding one not at all, so the threads do not matter.
            foreach (var expedition in batch)
            {
                run.Spend(expedition.Work);
                winners.Add(expedition.Minima[0]);
                found.Minima = [.. found.Minima.Concat(expedition.Minima).OrderBy(trial => trial.Cost)];
                found.Votes = winners.Count(winner => agree(winner, found.Best));
                if (found.Votes >= Enough || winners.Count == most)
                {
                    found.WasCutShort = expedition.WasCutShort;
                    return found;
                }

                if (expedition.WasCutShort || run.Remaining <= 0)
                {
                    found.WasCutShort = true;
                    return found;
                }
            }

            run.Report("Fitting blur and bits", (double)winners.Count / most);
        }
    }
}
