namespace BinaryDft;

/// <summary>How one method fared at one band and precision.</summary>
public sealed record SuccessCell
{
    internal SuccessCell(
        string method,
        int band,
        int digits,
        int trials,
        int recovered,
        int confident,
        double log10ChanceFits
    )
    {
        Method = method;
        Band = band;
        Digits = digits;
        Trials = trials;
        Recovered = recovered;
        Confident = confident;
        Log10ChanceFits = log10ChanceFits;
    }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>L.</summary>
    public int Band { get; }

    /// <summary>The significant digits of the data.</summary>
    public int Digits { get; }

    /// <summary>
    /// The vectors tried; fewer than were given if the sweep was stopped or the method refused the data.
    /// </summary>
    public int Trials { get; }

    /// <summary>How many the method itself gave back exactly.</summary>
    public int Recovered { get; }

    /// <summary>How many of the method's answers were judged unique or likely.</summary>
    public int Confident { get; }

    /// <summary>
    /// The counting bound, averaged over the vectors: above 0, other vectors are expected to fit the data too.
    /// </summary>
    public double Log10ChanceFits { get; }

    /// <summary>The share recovered; NaN when nothing was tried.</summary>
    public double Rate => (double)Recovered / Trials;
}
