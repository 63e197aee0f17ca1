namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>
/// A bit's lead is measured under the fitted instrument, and that was fitted to all the bits. So where some are in
/// doubt, the others are less sure than their leads say. The constants were chosen to match the rates of error on the
/// simulated captures with seeds below 500; the calibration tests use other seeds.
/// </summary>
/// <param name="Strength">The doubt that is passed on, for each unit of the mean doubt.</param>
internal sealed record Contagion(double Strength)
{
    /// <summary>The most doubt that is passed on.</summary>
    private const double Most = 0.2;

    /// <summary>A bit catches its own doubt to this power, so that a lead of 23 nats keeps off nine tenths.</summary>
    private const double Exponent = 0.1;

    /// <summary>A row of stripes has few samples for each term of its instrument.</summary>
    public static Contagion Stripes { get; } = new(30);

    public static Contagion Trace { get; } = new(12);

    public static Contagion Plane { get; } = new(15);

    public double[] Spread(double[] doubts)
    {
        var passed = Math.Min(Most, Strength * doubts.Average());
        return Array.ConvertAll(doubts, doubt => Math.Max(doubt, passed * Math.Pow(doubt, Exponent)));
    }
}
