using System.Numerics;
using BinaryDft.Internal.Fourier;
using BinaryDft.Internal.Numerics;
using BinaryDft.Internal.Signals;

namespace BinaryDft.Internal.Uniqueness;

/// <summary>
/// The differences z = y − x that would make y a twin of x: integer vectors whose spectrum is zero on every class of
/// frequencies that the data touch. The classes left over have a common period, which z must share, so the problem
/// is folded onto one period. A site of the folded grid stands for all the bits that it repeats at.
/// </summary>
internal sealed class Differences
{
    /// <summary>The one of the <see cref="Signs"/> that a site has if it can both rise and fall.</summary>
    public const sbyte Either = 2;

    /// <summary>Sums that are not whole and differ by less than this count as equal.</summary>
    private const double SameSum = 1e-6;

    private readonly ISignal x;

    /// <summary>With more than two levels, those that each site holds.</summary>
    private readonly SiteLevels[]? held;
    private readonly int columns;

    /// <param name="shape">The grid of x.</param>
    /// <param name="known">The known frequencies.</param>
    /// <param name="x">The vector.</param>
    /// <param name="least">The smallest popcount that a twin may have.</param>
    /// <param name="most">The largest.</param>
    public Differences(Shape shape, IEnumerable<Frequency> known, ISignal x, double least, double most)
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
        LeastChange = -StepsWithin(x.Sum - least);
        MostChange = StepsWithin(most - x.Sum);
        Touched = new bool[Classes.Size];
        for (var bin = 1; bin < Touched.Length; bin++)
        {
            Touched[bin] = touched[(bin / Classes.Columns * rowUnit * columns) + (bin % Classes.Columns * columnUnit)];
        }

        Touched[0] = LeastChange == MostChange;
        if (x is BinaryVector bits)
        {
            Signs =
                Classes.Size == 1
                    ? [(sbyte)(Math.Sign(x.Length - bits.Popcount) - Math.Sign(bits.Popcount))]
                    : Fold(bits);
        }
        else
        {
            held = FoldLevels();
            Signs = Array.ConvertAll(held, levels => levels.Sign(Alphabet));
        }
    }

    /// <summary>The frequencies of the folded grid.</summary>
    public FrequencyClasses Classes { get; }

    /// <summary>The folded frequencies at which z must vanish.</summary>
    public bool[] Touched { get; }

    /// <summary>
    /// The sign that z has at each site if not zero. For bits it is +1 where x is all 0s, −1 where it is all 1s, and 0
    /// where it is mixed. Between the lowest level and the highest it is <see cref="Either"/>.
    /// </summary>
    public sbyte[] Signs { get; }

    public int BitsPerSite { get; }

    public Alphabet Alphabet => x.Alphabet;

    /// <summary>What <see cref="KeepTouched"/> costs.</summary>
    public long FilterWork => (long)(10 * Signs.Length * Math.Log2(Signs.Length + 1));

    private GridFft Fft => field ??= GridFft.For(Classes.Rows, Classes.Columns);

    /// <summary>The least that z may sum to over the sites.</summary>
    public int LeastChange { get; }

    /// <summary>The most.</summary>
    public int MostChange { get; }

    /// <summary>Whether no site can change, or none without moving the popcount out of its bounds.</summary>
    public bool IsRigid
    {
        get
        {
            var rises = Signs.AsSpan().ContainsAny((sbyte)1, Either);
            var falls = Signs.AsSpan().ContainsAny((sbyte)-1, Either);
            var isAlone = Signs.Length == 1 && LeastChange == MostChange;
            return isAlone || ((!rises || (MostChange == 0 && !falls)) && (LeastChange == 0 || !falls));
        }
    }

    /// <summary>The differences for a known popcount. Only the divisors of N start new classes.</summary>
    public static Differences At(BinaryVector x, KnownFrequencies known) =>
        new(x.Length, known.Divisors.Select(m => (Frequency)m), x, x.Popcount, x.Popcount);

    public static Differences InBand(BinaryVector x, int band) => At(x, KnownFrequencies.Band(x.Length, band));

    /// <summary>Takes all but the touched frequencies out of a value for each site.</summary>
    public void KeepTouched(Complex[] values, Run run)
    {
        Fft.Forward(values);
        for (var bin = 0; bin < values.Length; bin++)
        {
            values[bin] = Touched[bin] ? values[bin] : 0;
        }

        Fft.Inverse(values);
        run.Spend(FilterWork);
    }

    /// <summary>Whether every sample of a site has room to move by a step other than 0.</summary>
    public bool Allows(int site, double step) => held?[site].Allows(Alphabet, step) ?? Signs[site] == step;

    /// <summary>The furthest that a site can move up (+1) or down (−1).</summary>
    public double Room(int site, int sign) => held?[site].Room(Alphabet, sign) ?? (Signs[site] == sign ? 1 : 0);

    /// <summary>x with each site moved by its step.</summary>
    public ISignal Apply(Func<int, double> stepOf)
    {
        if (x is BinaryVector bits)
        {
            return Flipped(bits, site => stepOf(site) != 0);
        }

        double[] steps = [.. Enumerable.Range(0, Signs.Length).Select(stepOf)];
        return x.Moved(Samples().Select(sample => (sample.Position, steps[sample.Site])));
    }

    /// <summary>How much the sites may add in all, if the whole signal may add this much.</summary>
    private int StepsWithin(double change) =>
        int.CreateSaturating(
            Math.Max(0, Alphabet.IsWhole ? change / BitsPerSite : Math.Ceiling((change / BitsPerSite) - SameSum))
        );

    private IEnumerable<(int Position, int Site)> Samples() =>
        Periods()
            .SelectMany(start =>
                Enumerable.Range(0, Classes.Columns).Select(j => (start.Position + j, start.Site + j))
            );

    private SiteLevels[] FoldLevels()
    {
        var levels = new SiteLevels[Classes.Size];
        Array.Fill(levels, SiteLevels.None);
        foreach (var (position, site) in Periods())
        {
            for (var j = 0; j < Classes.Columns; j++)
            {
                levels[site + j] = levels[site + j].With(x.LevelAt(position + j));
            }
        }

        return levels;
    }

    private BinaryVector Flipped(BinaryVector vector, Func<int, bool> isChanged)
    {
        byte[] bits = [.. vector.Bits],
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

    private sbyte[] Fold(BinaryVector vector)
    {
        // Bit 0 records a 0 among a site's bits, and bit 1 a 1.
        var seen = new byte[Classes.Size];
        foreach (var (position, site) in Periods())
        {
            var period = vector.Bits.Slice(position, Classes.Columns);
            for (var j = 0; j < period.Length; j++)
            {
                seen[site + j] |= (byte)(period[j] + 1);
            }
        }

        return Array.ConvertAll(seen, values => (sbyte)((values & 1) - (values >> 1)));
    }
}
