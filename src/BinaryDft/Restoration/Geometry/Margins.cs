using BinaryDft.Internal.Restoration.Confidence;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Geometry;

/// <summary>Finds where the blank margins of a row of stripes end.</summary>
internal sealed class Margins
{
    private readonly float[] darkness;
    private readonly float range;
    private readonly float leastRise;

    /// <param name="darkness">The samples, rising with the ink.</param>
    /// <param name="cells">The number of cells between the margins.</param>
    public Margins(float[] darkness, int cells)
    {
        // Smoothing over a third of a cell quietens the noise, and a rise must stand 5σ clear of what is left.
        var deviation = Math.Max(0.5, darkness.Length / (cells + 16.0) / 3);
        this.darkness = Smoothing.Gaussian(darkness, deviation);
        range = this.darkness.Max() - this.darkness.Min();
        var noise = NoiseLevel.White(darkness) / Math.Sqrt(2 * Math.Sqrt(Math.PI) * deviation);
        leastRise = (float)Math.Min(5 * noise, 0.15 * range);
    }

    /// <summary>The first and last places that are darker than their margin by a share of the whole range.</summary>
    public (double Start, double End) Ends(double share)
    {
        var rise = Math.Max(share * range, leastRise);
        var start = FirstRise(rise, i => darkness[i]);
        var end = darkness.Length - 1 - FirstRise(rise, i => darkness[^(i + 1)]);
        return start + 1 < end ? (start, end) : (0, darkness.Length - 1);
    }

    private double FirstRise(double rise, Func<int, float> at)
    {
        var lightest = at(0);
        for (var i = 1; i < darkness.Length; i++)
        {
            lightest = Math.Min(lightest, at(i));
            if (at(i) > lightest + rise)
            {
                return i - ((at(i) - lightest - rise) / (at(i) - at(i - 1)));
            }
        }

        return 0;
    }
}
