using BinaryDft.Internal.Fourier;

namespace BinaryDft;

/// <summary>How much of its spectrum fixes an image when the data are exact.</summary>
public static class ImageUniqueness
{
    /// <summary>
    /// The narrowest square band that fixes every image of whole numbers of this shape, and so every binary one:
    /// 1 for 7×11, 4 for 17×17, 5 for 29×29. Binary images alone may need less.
    /// </summary>
    /// <remarks>
    /// Multiplying a frequency by a number prime to both sides gives another of its class. A difference of two such
    /// images whose coefficient vanishes at one frequency vanishes on the whole class, and each class carries some
    /// difference of its own. So the band must hold one frequency of every class, and that is enough.
    /// </remarks>
    public static BandNeeded IntegerBand(this Shape shape)
    {
        var classes = new FrequencyClasses(shape.Rows, shape.Columns);
        var reached = new bool[shape.Length];
        var band = 0;
        var count = 0;
        void Visit(int k, int l)
        {
            var bin = Frequencies.Bin(shape, new Frequency(k, l));
            if (!reached[bin])
            {
                classes.Mark(bin, reached);
                band = Math.Max(Math.Abs(k), l);
                count = count + 1;
            }
        }

        // Half of each square ring will do, since a frequency and its negative share a class.
        for (var ring = 0; ring <= shape.FullBand; ring++)
        {
            var down = Math.Min(ring, shape.Rows / 2);
            var across = Math.Min(ring, shape.Columns / 2);
            for (var k = -down; k <= down && across == ring; k++)
            {
                Visit(k, ring);
            }

            for (var l = 0; l <= across && down == ring; l++)
            {
                Visit(ring, l);
                Visit(-ring, l);
            }
        }

        return new(
            band,
            $"Band {band}: the narrowest that holds a frequency from each of the {count} classes of {shape}."
        );
    }
}
