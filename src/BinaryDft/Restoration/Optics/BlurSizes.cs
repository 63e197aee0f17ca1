using BinaryDft.Internal.Restoration.Fitting;

namespace BinaryDft.Internal.Restoration.Optics;

/// <summary>Chooses among the kinds of blur, and compares their sizes by their standard deviations.</summary>
internal static class BlurSizes
{
    /// <summary>The <paramref name="usual"/> kind half of the time, and otherwise any.</summary>
    public static BlurKind Draw(BlurKind[] kinds, BlurKind usual, Random random) =>
        kinds.Contains(usual) && random.Chance(0.5) ? usual : kinds[random.Next(kinds.Length)];

    public static void SetDeviation(Instrument instrument, double deviation) =>
        instrument[Quantity.LogScale] = Math.Log(deviation / DeviationOverScale(instrument.Kind));

    public static double DeviationOf(Instrument instrument) => instrument.Scale * DeviationOverScale(instrument.Kind);

    /// <summary>The instrument with any kind of blur, of the same size.</summary>
    public static Instrument Exchange(Instrument instrument, BlurKind[] kinds, Random random)
    {
        var other = instrument.As(kinds[random.Next(kinds.Length)]);
        SetDeviation(other, DeviationOf(instrument));
        return other;
    }

    private static double DeviationOverScale(BlurKind kind) =>
        kind switch
        {
            BlurKind.Disc => 0.5,
            BlurKind.Motion => 1 / Math.Sqrt(3),
            _ => 1,
        };
}
