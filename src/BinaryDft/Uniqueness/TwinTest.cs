using BinaryDft.Internal.Model;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>What the twin test showed.</summary>
internal enum TwinOutcome
{
    /// <summary>It is proved that there is no twin.</summary>
    None,

    /// <summary>There is at least one.</summary>
    Found,

    /// <summary>None was found, and none was ruled out.</summary>
    Unknown,
}

/// <summary>
/// Whether other vectors or images have exactly the same coefficients as a given one, at any set of frequencies.
/// </summary>
/// <param name="Twins">Those found, up to a cap.</param>
/// <param name="IsAll">Whether it is proved that there are no others.</param>
internal sealed record TwinTest(IReadOnlyList<ISignal> Twins, bool IsAll)
{
    /// <summary>
    /// Up to this many sites, the complete search always ends within seconds, and is never cut short for its size.
    /// </summary>
    public const int AlwaysSettled = 40;

    /// <summary>The work given to the complete search of a larger grid, unless the caller says otherwise.</summary>
    private const long UsualWork = 40_000_000;

    /// <summary>Long twins are listed only until they fill this many bytes.</summary>
    private const int MostBytes = 1 << 26;

    public TwinOutcome Outcome =>
        (Twins.Count, IsAll) switch
        {
            (0, true) => TwinOutcome.None,
            (0, false) => TwinOutcome.Unknown,
            _ => TwinOutcome.Found,
        };

    /// <summary>The twins of x under the data's frequencies, among the popcounts that the data allow.</summary>
    public static TwinTest Of(Problem data, ISignal x, Run run, int most = 100, long work = UsualWork)
    {
        run.Spend(4L * x.Length);
        return Of(
            new Differences(data.Shape, data.Frequencies, x, data.Popcount.Bounds.Least, data.Popcount.Bounds.Most),
            run,
            most,
            work
        );
    }

    /// <summary>
    /// From cheap to dear: nothing can change; polygons; a certificate that there is no twin; the complete search.
    /// </summary>
    public static TwinTest Of(Differences differences, Run run, int most, long work = UsualWork)
    {
        if (differences.IsRigid)
        {
            return new([], IsAll: true);
        }

        var sites = differences.Classes.Size;
        most = Math.Min(most, Math.Max(1, MostBytes / (sites * differences.BitsPerSite)));
        ISignal[] swaps = [.. PolygonSwaps.Find(differences, run)?.Enumerate().Take(most + 1) ?? []];
        if (swaps.Length > most || PolygonSwaps.AreAllTwins(differences))
        {
            return new([.. swaps.Take(most)], IsAll: swaps.Length <= most);
        }

        var isSmall = differences.Alphabet.IsWhole && DifferenceSearch.Variables(differences) <= AlwaysSettled;
        if (swaps.Length == 0 && !isSmall && SignCertificate.Exists(differences, run))
        {
            return new([], IsAll: true);
        }

        var walk = DifferenceSearch
            .Of(differences)
            ?.Start(isSmall ? run : run.Slice(swaps.Length == 0 ? work : work / 8));
        ISignal[] twins = [.. swaps.Union(walk?.Rest() ?? []).Take(most + 1)];
        return new([.. twins.Take(most)], IsAll: twins.Length <= most && walk is { IsFinished: true });
    }
}
