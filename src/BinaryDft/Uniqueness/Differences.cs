using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// The differences z = y − x that would make y a twin of x: integer vectors whose spectrum is zero on every class of
/// frequencies that the data touch. The classes left over have a common period, which z must share, so the problem
/// is folded onto one period. A site of the folded grid stands for all the bits that it repeats at.
/// </summary>
internal sealed class Differences
{
    private readonly BinaryVector x;
    private readonly int columns;

    /// <param name="shape">The grid of x.</param>
    /// <param name="known">The known frequencies.</param>
    /// <param name="x">The vector.</param>
    /// <param name="least">The smallest popcount that a twin may have.</param>
    /// <param name="most">The largest.</param>
    public Differences(Shape shape, IEnumerable<Frequency> known, BinaryVector x, int least, int most)
    {
        this.x = x;
        columns = shape.Columns;
        var whole = new FrequencyClasses(shape.Rows, columns);
        var touched = new bool[shape.Length];
        foreach (var frequency in known)
        {
            whole.Mark(Frequencies.Bin(shape, frequency), touched);
        }

        int rowUnit = shape.Rows,
            columnUnit = columns;
        for (var bin = 1; bin < touched.Length && rowUnit * columnUnit > 1; bin++)
        {
            if (!touched[bin] && (bin / columns % rowUnit != 0 || bin % columns % columnUnit != 0))
            {
                rowUnit = NumberTheory.Gcd(rowUnit, bin / columns);
                columnUnit = NumberTheory.Gcd(columnUnit, bin % columns);
            }
        }

        Classes = new FrequencyClasses(shape.Rows / rowUnit, columns / columnUnit);
        BitsPerSite = rowUnit * columnUnit;
        LeastChange = Math.Min(0, least - x.Popcount) / BitsPerSite;
        MostChange = Math.Max(0, most - x.Popcount) / BitsPerSite;
        Touched = new bool[Classes.Size];
        for (var bin = 1; bin < Touched.Length; bin++)
        {
            Touched[bin] = touched[(bin / Classes.Columns * rowUnit * columns) + (bin % Classes.Columns * columnUnit)];
        }

        Touched[0] = LeastChange == MostChange;
        Signs = Classes.Size == 1 ? [(sbyte)(Math.Sign(x.Length - x.Popcount) - Math.Sign(x.Popcount))] : Fold();
    }

    /// <summary>The frequencies of the folded grid.</summary>
    public FrequencyClasses Classes { get; }

    /// <summary>The folded frequencies at which z must vanish.</summary>
    public bool[] Touched { get; }

    /// <summary>
    /// The value that z has at each site if not zero: +1 where x is all 0s, −1 where it is all 1s, and 0 where it is
    /// mixed.
    /// </summary>
    public sbyte[] Signs { get; }

    public int BitsPerSite { get; }

    /// <summary>The least that z may sum to over the sites.</summary>
    public int LeastChange { get; }

    /// <summary>The most.</summary>
    public int MostChange { get; }

    /// <summary>Whether no site can change, or none without moving the popcount out of its bounds.</summary>
    public bool IsRigid =>
        (!Signs.Contains((sbyte)1) || (MostChange == 0 && !Signs.Contains((sbyte)-1)))
        && (LeastChange == 0 || !Signs.Contains((sbyte)-1));

    /// <summary>The differences for a known popcount. Only the divisors of N start new classes.</summary>
    public static Differences At(BinaryVector x, KnownFrequencies known) =>
        new(x.Length, known.Divisors.Select(m => (Frequency)m), x, x.Popcount, x.Popcount);

    public static Differences InBand(BinaryVector x, int band) => At(x, KnownFrequencies.Band(x.Length, band));

    /// <summary>x with every bit of the given sites changed.</summary>
    public BinaryVector Apply(Func<int, bool> isChanged)
    {
        byte[] bits = [.. x.Bits],
            changes = new byte[Signs.Length];
        for (var site = 0; site < changes.Length; site++)
        {
            changes[site] = (byte)(isChanged(site) ? 1 : 0);
        }

        foreach (var (position, site) in Periods())
        {
            for (var j = 0; j < Classes.Columns; j++)
            {
                bits[position + j] ^= changes[site + j];
            }
        }

        return BinaryVector.Wrap(bits);
    }

    /// <summary>Where each repeat of a folded row starts, in x and among the sites.</summary>
    private IEnumerable<(int Position, int Site)> Periods()
    {
        for (var position = 0; position < x.Length; position += Classes.Columns)
        {
            yield return (position, position / columns % Classes.Rows * Classes.Columns);
        }
    }

    private sbyte[] Fold()
    {
        // Bit 0 records a 0 among a site's bits, and bit 1 a 1.
        var seen = new byte[Classes.Size];
        foreach (var (position, site) in Periods())
        {
            var period = x.Bits.Slice(position, Classes.Columns);
            for (var j = 0; j < period.Length; j++)
            {
                seen[site + j] |= (byte)(period[j] + 1);
            }
        }

        return Array.ConvertAll(seen, values => (sbyte)((values & 1) - (values >> 1)));
    }
}
