using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Restoration.Optics;

namespace BinaryDft.Internal.Restoration.Planes;

/// <summary>Guesses at the instrument behind a plane: a ladder of widths for each kind of blur.</summary>
/// <param name="scene">The samples.</param>
/// <param name="widest">The largest deviation of the blur to try, in cells.</param>
/// <param name="illuminate">Sets the gamma and the levels, given the deviation in cells.</param>
internal sealed class PlaneStarts(PlaneScene scene, double widest, Action<Instrument, double, Random> illuminate)
    : IStartingPoints
{
    private const double Sharpest = 0.25;

    /// <summary>The ratio of neighbouring widths. The fit finds its way from about half of that.</summary>
    private const double Rung = 1.35;

    private const int ShakeCount = 6;

    public IEnumerable<Instrument> Starts(Random random)
    {
        var pitch = scene.Layout.Sampling.Axes.Pitch;
        foreach (var kind in scene.Expected.Kinds)
        {
            foreach (var (deviation, angle) in Ladder(kind, random))
            {
                var instrument = new Instrument(kind);
                instrument[Quantity.Softness] = 0.1;
                instrument[Quantity.Angle] = angle;
                BlurSizes.SetDeviation(instrument, deviation * pitch);
                illuminate(instrument, deviation, random);
                yield return instrument;
            }
        }
    }

    public IEnumerable<Instrument> Shakes(Instrument instrument, Random random)
    {
        for (var i = 0; i < ShakeCount; i++)
        {
            var shaken = i % 3 == 2 ? BlurSizes.Exchange(instrument, scene.Expected.Kinds, random) : instrument.Copy();
            shaken[Quantity.LogScale] += random.Around(0.1);
            shaken[Quantity.One] += random.Around(0.1);
            shaken[Quantity.Angle] += random.Around(0.1);
            shaken[Quantity.Softness] = 0.1;
            shaken[Quantity.Spread] = 0;
            foreach (var term in scene.Expected.Terms.Where(term => term.Quantity is Quantity.Across or Quantity.Down))
            {
                var value = shaken[term.Quantity, term.Order];
                shaken[term.Quantity, term.Order] = (value * random.NextDouble()) + random.Around(term.Leeway / 2);
            }

            yield return shaken;
        }
    }

    private IEnumerable<(double Deviation, double Angle)> Ladder(BlurKind kind, Random random)
    {
        var angle = kind == BlurKind.Motion ? SmoothestDirection() : 0;
        if (scene.Expected.Scale is { } scale)
        {
            return [(Math.Min(widest, scale / scene.Layout.Sampling.Axes.Pitch), angle)];
        }

        // A motion blurs in one direction only, so a longer one can be undone. An exponential is dear and forgiving.
        var top = kind == BlurKind.Motion ? 1.5 * widest : widest;
        var rung = kind == BlurKind.Exponential ? Rung * Rung : Rung;
        var first = top / Math.Pow(rung, random.NextDouble());
        return Enumerable
            .Range(0, 1 + (int)Math.Log(first / Sharpest, rung))
            .Select(step => (first / Math.Pow(rung, step), angle));
    }

    /// <summary>
    /// The direction in the picture along which the samples change least, from their structure tensor.
    /// </summary>
    private double SmoothestDirection()
    {
        var samples = scene.Samples(new Instrument(BlurKind.Motion));
        var width = scene.Layout.Width;
        var anisotropy = 0.0;
        var shear = 0.0;
        for (var i = 0; i < samples.Length - width - 1; i++)
        {
            if (i % width < width - 1)
            {
                var falling = samples[i + width + 1] - samples[i];
                var rising = samples[i + 1] - samples[i + width];
                anisotropy += 4 * falling * rising;
                shear += 2 * ((falling * falling) - (rising * rising));
            }
        }

        var (sin, cos) = Math.SinCos((Math.Atan2(shear, anisotropy) + Math.PI) / 2);
        var (across, down) = scene.Layout.Sampling.Axes;
        return Math.Atan2((cos * across.Y) + (sin * down.Y), (cos * across.X) + (sin * down.X));
    }
}
