using System.Numerics;
using BinaryDft.Internal.Model;
using BinaryDft.Internal.Numerics;

namespace BinaryDft.Internal.Methods.Prony;

/// <summary>
/// A reading of a vector's data as the moments of a few spikes: its 1s, its 0s, or the edges of its pulses. The edges
/// are the differences xₙ − xₙ₋₁, whose coefficients are (1 − e^{2πim/N}) times the vector's.
/// </summary>
internal sealed class SpikeTrain
{
    /// <summary>
    /// The coefficients that are used: at least the first, and never more than the second, since the work is cubic.
    /// </summary>
    private const int UsualWindow = 64,
        WidestWindow = 256;

    /// <summary>
    /// The work of the eigenvectors and of the fit that follows, for each cube of the window. Measured.
    /// </summary>
    private const int WorkPerCube = 100;

    /// <summary>
    /// Runs of two or more bits raise the power of a low band by this factor over that of single bits.
    /// </summary>
    private const double LeastPowerOfPulses = 2;

    private readonly Problem data;
    private readonly Spikes spikes;
    private readonly int window;

    private SpikeTrain(Problem data, Spikes spikes, int window)
    {
        this.data = data;
        this.spikes = spikes;
        this.window = window;
    }

    private enum Spikes
    {
        Ones,
        Zeros,
        Edges,
    }

    /// <summary>What the spikes are, for a reader.</summary>
    public string Kind =>
        spikes switch
        {
            Spikes.Ones => "the 1s",
            Spikes.Zeros => "the 0s",
            _ => "the edges of the pulses",
        };

    public long Work => (long)WorkPerCube * window * window * window;

    /// <summary>Whether the data could be those of so few spikes.</summary>
    public bool IsPlausible =>
        spikes != Spikes.Edges
        || Enumerable.Range(0, window).Average(i => Math.Pow(data.Coefficient(i).Magnitude, 2))
            > LeastPowerOfPulses * data.Prior.Power;

    /// <summary>The highest L for which the coefficients 1..L of a vector are all known.</summary>
    public static int UnbrokenBand(Problem data) =>
        data.Frequencies.Take(WidestWindow).TakeWhile((frequency, i) => frequency == i + 1).Count();

    /// <summary>The readings that the band is wide enough for.</summary>
    public static IEnumerable<SpikeTrain> Readings(Problem data)
    {
        var band = data.Shape.Rows == 1 ? UnbrokenBand(data) : 0;
        var ones = data.Popcount.Nearest;
        var few = Math.Min(ones, data.Length - ones);
        if (!data.Popcount.IsMissing && few > 0 && few <= band)
        {
            var window = Math.Min(band, Math.Max(UsualWindow, 2 * few));
            yield return new SpikeTrain(data, few == ones ? Spikes.Ones : Spikes.Zeros, window);
        }

        if (band >= 2)
        {
            yield return new SpikeTrain(data, Spikes.Edges, Math.Min(band, UsualWindow));
        }
    }

    /// <summary>The vectors that the spikes' estimated places give. They need not fit.</summary>
    public IEnumerable<BinaryVector> Vectors(Run run)
    {
        run.Spend(Work);
        var count = spikes == Spikes.Ones ? data.Popcount.Nearest : data.Length - data.Popcount.Nearest;
        var finder = new SpikeFinder([
            spikes == Spikes.Edges ? 0 : count,
            .. Enumerable.Range(1, window).Select(Moment),
        ]);
        var noise = Math.Sqrt(
            Enumerable.Range(1, window).Sum(m => data.ErrorVariance(m - 1) * Math.Pow(Factor(m).Magnitude, 2))
        );
        int[] counts = spikes == Spikes.Edges ? EdgeCounts(finder.CountAbove(noise)) : [count];
        return counts
            .TakeWhile(_ => !run.ShouldStop)
            .Select(each => finder.Find(each, alternating: spikes == Spikes.Edges))
            .Where(found => found.Length > 0)
            .Select(ToVector);
    }

    /// <summary>Edges come in pairs, and the two of a narrow pulse may show as one or as none.</summary>
    private int[] EdgeCounts(int seen) =>
        [.. new[] { seen, seen + 1, seen + 2 }.Where(count => count % 2 == 0 && count > 0 && count <= window)];

    private Complex Factor(int m) =>
        spikes switch
        {
            Spikes.Ones => 1,
            Spikes.Zeros => -1,
            _ => 1 - UnitRoots.Of(data.Length)[m],
        };

    private Complex Moment(int m) => Factor(m) * data.Coefficient(m - 1);

    private BinaryVector ToVector(Spike[] found)
    {
        // Spikes that round to one place are neighbours.
        var places = Array.ConvertAll(found, spike =>
            (int)Math.Round(spike.Angle / Math.Tau * data.Length) - data.Origin
        );
        for (var j = 1; j < places.Length; j++)
        {
            places[j] = Math.Max(places[j], places[j - 1] + 1);
        }

        var bits = new byte[data.Length];
        bits.AsSpan().Fill(spikes == Spikes.Zeros ? (byte)1 : (byte)0);
        for (var j = 0; j < places.Length; j++)
        {
            var next = j + 1 < places.Length ? places[j + 1] : places[0] + data.Length;
            var end = spikes == Spikes.Edges ? next : places[j] + 1;
            for (var n = places[j]; n < end && found[j].Sign > 0; n++)
            {
                bits[NumberTheory.Mod(n, data.Length)] = spikes == Spikes.Zeros ? (byte)0 : (byte)1;
            }
        }

        return BinaryVector.Wrap(bits);
    }
}
