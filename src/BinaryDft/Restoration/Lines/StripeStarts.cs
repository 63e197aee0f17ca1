using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Geometry;
using BinaryDft.Internal.Restoration.Optics;
using MathNet.Numerics.LinearRegression;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// Guesses at the instrument behind a row of stripes. They use the blank margins, and that about half of the cells are
/// dark, but no rule of any barcode.
/// </summary>
internal sealed class StripeStarts(LineScene scene, Margins margins) : IStartingPoints
{
    private const int StartCount = 54;
    private const int ShakeCount = 27;

    /// <summary>
    /// The blur's standard deviation, in cells, runs from sharp to where even a clean photograph is hopeless.
    /// </summary>
    private const double Sharpest = 0.3;

    private const double Widest = 2;

    /// <summary>
    /// Perspective and a curved label put the middle of the code off by about this share of its length.
    /// </summary>
    private const double Bend = 0.012;

    public LineScene Scene => scene;

    private int Count => scene.Line.Values.Length;

    public static Expectations Expect(RestoreOptions stated, bool isPhotograph, int cells)
    {
        var expected = new Expectations(stated, isPhotograph);
        expected.Allow(Quantity.Zero, 0, 1, 0.5, 0.15);
        expected.Allow(Quantity.One, 1.2, 1, 0.5, 0.1);
        expected.AllowGamma();
        expected.Allow(new Term(Quantity.Across, 0, null, 1));
        expected.Allow(new Term(Quantity.Across, 1, null, 1));
        expected.Allow(new Term(Quantity.Across, 2, 0, 0.02 * cells));
        expected.Allow(new Term(Quantity.Across, 3, 0, 0.004 * cells));
        expected.Allow(Quantity.LogScale, null, 1, 0.15);
        expected.Allow(Quantity.Softness, 0.2, 0.2);
        expected.Allow(Quantity.Skew, 0, 0.2);
        expected.Allow(Quantity.Spread, 0, 0.08);
        return expected;
    }

    public IEnumerable<Instrument> Starts(Random random) => Enumerable.Range(0, StartCount).Select(_ => Guess(random));

    public IEnumerable<Instrument> Shakes(Instrument instrument, Random random) =>
        Enumerable.Range(0, ShakeCount).Select(_ => Shake(instrument, random));

    private Instrument Guess(Random random)
    {
        var instrument = new Instrument(BlurSizes.Draw(scene.Expected.Kinds, BlurKind.Disc, random));
        var gamma = scene.Expected.Gamma ?? (random.Chance(0.75) ? Expectations.CameraGamma : 1);
        instrument[Quantity.Gamma] = gamma;
        instrument[Quantity.Softness] = 0.2;
        Place(instrument, random);
        BlurSizes.SetDeviation(instrument, random.Scaled(Sharpest, Widest) * scene.PitchOf(instrument));
        Illuminate(instrument, random);
        return instrument;
    }

    private void Place(Instrument instrument, Random random)
    {
        const double Jitter = 0.5;
        var (start, end) = margins.Ends(random.Scaled(0.06, 0.4));
        var pitch = (end - start) / scene.Cells;
        var first = Polynomials.Centred(start + (pitch * random.Around(Jitter)), Count);
        var last = Polynomials.Centred(end + (pitch * random.Around(Jitter)), Count);
        last = Math.Max(last, first + (1.0 / Count));
        var bow = random.Around(Bend * scene.Cells / 1.5);
        var slope = (scene.Cells - (bow * (Polynomials.Bow(last) - Polynomials.Bow(first)))) / (last - first);
        instrument[Quantity.Across, 2] = bow;
        instrument[Quantity.Across, 1] = slope;
        instrument[Quantity.Across] = -(slope * first) - (bow * Polynomials.Bow(first));
    }

    /// <summary>The margins give the light of a 0, and the trend of the stripes lies about half way to a 1.</summary>
    private void Illuminate(Instrument instrument, Random random)
    {
        var light = scene.LightOf(instrument).Values;
        var (start, end) = margins.Ends(0.3);
        var inside = Enumerable.Range((int)start, Math.Max(2, (int)(end - start))).Where(i => i < Count).ToArray();
        var (middle, trend) = SimpleRegression.Fit(
            Array.ConvertAll(inside, i => Polynomials.Centred(i, Count)),
            Array.ConvertAll(inside, i => (double)light[i])
        );
        var left = light.Take((int)start + 1).Min();
        var right = light.Skip((int)end).Min();
        var zero = (left + right) / 2;
        var tilt = (right - left) / 2;
        var darkShare = random.Between(0.42, 0.62);
        var blackest = scene.Tone.Blackest(instrument[Quantity.Gamma]);
        instrument[Quantity.Zero] = zero;
        instrument[Quantity.Zero, 1] = tilt;
        instrument[Quantity.One] = Math.Min(zero + ((middle - zero) / darkShare), blackest);
        instrument[Quantity.One, 1] = random.NextDouble() * (tilt + ((trend - tilt) / darkShare));
    }

    /// <summary>
    /// Most wrong minima have the right blur, but have gained or lost a cell somewhere. So most shakes move the cells,
    /// by a whole or a random number at each of four places along the line.
    /// </summary>
    private Instrument Shake(Instrument instrument, Random random)
    {
        var shaken = instrument.Copy();
        if (random.Chance(0.2))
        {
            shaken = BlurSizes.Exchange(instrument, scene.Expected.Kinds, random);
        }

        if (random.Chance(0.4))
        {
            shaken[Quantity.LogScale] += random.Around(0.2);
            shaken[Quantity.LogScale, 1] = 0;
            shaken[Quantity.Softness] = 0.2;
            shaken[Quantity.Skew] = 0;
            shaken[Quantity.Spread] = 0;
            Illuminate(shaken, random);
        }

        if (random.Chance(0.15))
        {
            shaken[Quantity.Across, 3] = 0;
            Place(shaken, random);
            return shaken;
        }

        var size = random.Scaled(0.3, 1.2);
        var left = random.Chance(0.5) ? random.Around(size) : 0;
        var right = random.Chance(0.5) ? random.Around(size) : 0;
        var bow = random.Around(size / 1.5);
        var wave = (random.Chance(0.5) ? -shaken[Quantity.Across, 3] : 0) + random.Around(size / 4);
        shaken[Quantity.Across] += ((left + right) / 2) - bow;
        shaken[Quantity.Across, 1] += ((right - left) / 2) - wave;
        shaken[Quantity.Across, 2] += bow;
        shaken[Quantity.Across, 3] += wave;
        return shaken;
    }
}
