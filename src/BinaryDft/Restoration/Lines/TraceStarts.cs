using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>Guesses at the instrument behind a stretch of a trace.</summary>
/// <param name="scene">The stretch.</param>
/// <param name="pitch">Roughly, its samples in one cell.</param>
internal sealed class TraceStarts(LineScene scene, double pitch) : IStartingPoints
{
    /// <summary>The share by which the stated pitch may be off.</summary>
    public const double PitchTolerance = 0.01;

    /// <summary>How far, in cells, a wandering clock is taken to bow within one stretch.</summary>
    private const double Wander = 0.4;

    private const int StartCount = 36;
    private const int ShakeCount = 18;

    private double HalfLength => (scene.Line.Values.Length - 1) / (2 * pitch);

    /// <summary>
    /// What is expected of the first stretch, or of a later one once <paramref name="pilot"/> is known.
    /// </summary>
    public static Expectations Expect(RestoreOptions stated, double cells, Instrument? pilot)
    {
        var expected = new Expectations(stated, isPhotograph: false);
        var trust = pilot is null ? 1 : 0.1;
        expected.Allow(Quantity.Zero, pilot?[Quantity.Zero] ?? 0, trust, 0.03, 0.02);
        expected.Allow(Quantity.One, pilot?[Quantity.One] ?? 1, trust, 0.03, 0.02);
        expected.Allow(new Term(Quantity.Across, 0, null, 1));
        expected.Allow(new Term(Quantity.Across, 1, pilot is null ? cells / 2 : null, PitchTolerance * cells / 2));
        expected.Allow(new Term(Quantity.Across, 2, 0, 0.3));
        expected.Allow(new Term(Quantity.Across, 3, 0, 0.15));
        expected.Allow(new Term(Quantity.Across, 4, 0, 0.05));
        expected.Allow(Quantity.LogScale, pilot?[Quantity.LogScale], trust);
        expected.Allow(Quantity.Softness, pilot?[Quantity.Softness] ?? 0.2, 0.3 * trust);
        expected.Allow(Quantity.Skew, pilot?[Quantity.Skew] ?? 0, 0.3 * trust);
        expected.Allow(Quantity.Spread, pilot?[Quantity.Spread] ?? 0, 0.05 * trust);
        return expected;
    }

    public IEnumerable<Instrument> Starts(Random random) => Enumerable.Range(0, StartCount).Select(_ => Guess(random));

    public IEnumerable<Instrument> Shakes(Instrument instrument, Random random) =>
        Enumerable.Range(0, ShakeCount).Select(_ => Shake(instrument, random));

    /// <summary>An instrument's blur and levels, with every phase of the clock at a few rates.</summary>
    public IEnumerable<Instrument> Clocks(Instrument instrument) =>
        from rate in (double[])[0, -0.7, 0.7, -1.4, 1.4]
        from bow in (double[])[0, -Wander, Wander]
        from phase in (double[])[0, 0.25, 0.5, 0.75]
        select WithClock(instrument, (scene.Cells / 2.0) + phase, HalfLength * (1 + (rate * PitchTolerance)), bow);

    /// <summary>An instrument with a new clock, steady but for a <paramref name="bow"/>.</summary>
    public static Instrument WithClock(Instrument instrument, double middle, double halfLength, double bow = 0)
    {
        var moved = instrument.Copy();
        foreach (var quantity in (Quantity[])[Quantity.Across, Quantity.Zero, Quantity.One])
        {
            for (var order = 1; order < Instrument.Orders; order++)
            {
                moved[quantity, order] = 0;
            }
        }

        moved[Quantity.Across] = middle;
        moved[Quantity.Across, 1] = halfLength;
        moved[Quantity.Across, 2] = bow;
        return moved;
    }

    private Instrument Guess(Random random)
    {
        var instrument = new Instrument(BlurSizes.Draw(scene.Expected.Kinds, BlurKind.Exponential, random));
        instrument[Quantity.Gamma] = scene.Expected.Gamma ?? 1;
        instrument[Quantity.Softness] = 0.2;
        var deviation = random.Scaled(0.15, 3);
        BlurSizes.SetDeviation(instrument, deviation * pitch);

        // Under a wide blur even the longest run stops short of its level.
        var light = scene.LightOf(instrument).Values;
        var shortfall = (light.Max() - light.Min()) * random.Between(-0.05, 0.1 * deviation);
        instrument[Quantity.Zero] = light.Min() - shortfall;
        instrument[Quantity.One] = light.Max() + shortfall;
        return WithAnyClock(instrument, random);
    }

    private Instrument Shake(Instrument instrument, Random random)
    {
        if (random.Chance(0.5))
        {
            return WithAnyClock(instrument, random);
        }

        var shaken = BlurSizes.Exchange(instrument, scene.Expected.Kinds, random);
        shaken[Quantity.LogScale] += random.Around(0.2);
        shaken[Quantity.Across] += random.Around(0.2);
        shaken[Quantity.Softness] = 0.2;
        shaken[Quantity.Skew] = 0;
        return shaken;
    }

    private Instrument WithAnyClock(Instrument instrument, Random random) =>
        WithClock(
            instrument,
            (scene.Cells / 2.0) + random.NextDouble(),
            HalfLength * (1 + (PitchTolerance * random.Between(-1, 1))),
            bow: random.Chance(0.5) ? random.Around(Wander) : 0
        );
}
