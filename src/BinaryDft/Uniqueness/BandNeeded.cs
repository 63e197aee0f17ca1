using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>The narrowest band L that leaves no twin when the data are exact, and why.</summary>
public sealed record BandNeeded
{
    internal BandNeeded(int? band, Sentence reason)
    {
        Band = band;
        Reason = Sentence.Of(reason);
    }

    /// <summary>L, from 1 up; null when the answer is out of reach.</summary>
    public int? Band { get; }

    /// <summary>The theorem or the search that settles it, in a sentence.</summary>
    public string Reason { get; }

    /// <summary>The reason, which gives the band.</summary>
    public override string ToString() => Reason;
}
