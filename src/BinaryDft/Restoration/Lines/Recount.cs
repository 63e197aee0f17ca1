using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Restoration.Fitting;
using static System.FormattableString;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Checks the stated number of stripes. With one too few, the fit bends the line to lose a cell somewhere, and may
/// still look good. So the neighbouring numbers are tried too, from the instrument that was found.
/// </summary>
internal sealed class Recount(StripeStarts starts, Instrument stretched) : IStartingPoints
{
    /// <summary>Another number fits clearly better when it leaves this share of the variance, or less.</summary>
    private const double ClearlyBetter = 0.8;

    private static readonly int[] Miscounts = [-2, -1, 1, 2];

    /// <param name="best">The fit with the stated number.</param>
    /// <param name="startsFor">The starting points for any number of cells.</param>
    /// <param name="run">The limits.</param>
    public static Caveat? Of(Trial best, Func<int, StripeStarts> startsFor, Run run)
    {
        var cells = best.Ink.Length;
        int[] counts = [.. Miscounts.Select(miscount => cells + miscount).Where(count => count >= 3)];
        var searches = new Expedition[counts.Length];
        new Crew(parallel: true).For(counts.Length, i =>
        {
            var starts = startsFor(counts[i]);
            var points = new Recount(starts, Stretched(best.Instrument, (double)counts[i] / cells));
            var search = new Expedition(starts.Scene, points, new Crew(parallel: false), run) { Patience = 0 };
            searches[i] = search.Go(Seeds.Stream(run.Seed));
        });
        run.Spend(searches.Sum(search => search.Work));
        var rival = searches.Select(search => search.Minima[0]).MinBy(trial => trial.Variance)!;
        if (rival.Variance > ClearlyBetter * best.Variance)
        {
            return searches.Any(search => search.WasCutShort) ? Caveat.Unfinished : null;
        }

        return new Caveat(
            Invariant($"{rival.Ink.Length} cells fit better than the {cells} that were stated."),
            Invariant($"Count from the first dark cell to the last, and try {rival.Ink.Length}."),
            LeastDoubt: 0.2
        );
    }

    public IEnumerable<Instrument> Starts(Random random) => Shakes(stretched, random).Prepend(stretched);

    public IEnumerable<Instrument> Shakes(Instrument instrument, Random random) => starts.Shakes(instrument, random);

    private static Instrument Stretched(Instrument instrument, double factor)
    {
        var stretched = instrument.Copy();
        for (var order = 0; order < Instrument.Orders; order++)
        {
            stretched[Quantity.Across, order] *= factor;
        }

        return stretched;
    }
}
