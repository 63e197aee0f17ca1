using BinaryDft.Internal.Restoration.Fitting;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Lines;

/// <summary>
/// A list of samples brought to about 0 to 1, and back. The fit works in single precision, which would lose
/// microvolts on a supply of 5 V.
/// </summary>
internal sealed class SampleUnits
{
    private readonly RestoreOptions stated;
    private readonly double origin;
    private readonly double unit;

    public SampleUnits(IReadOnlyList<double> samples, RestoreOptions stated)
    {
        this.stated = stated;
        Require.AtLeast(samples.Count, 2, "number of samples");
        var lowest = samples.Min(sample => Require.Finite(sample, "value of a sample"));
        var highest = samples.Max();
        var isLinear = stated.Gamma is null or 1;
        Require.That(isLinear || highest > 0, highest, $"A gamma needs samples of brightness, which are above zero.");

        // A power is measured from true zero, so it allows no shift.
        origin = isLinear ? lowest : 0;
        unit = highest > origin ? Require.Finite(highest - origin, "range of the samples") : 1;
        Values = Polynomials.Tabulate(samples.Count, i => (samples[i] - origin) / unit);
        Stated = stated with
        {
            Noise = stated.Noise / unit,
            Levels = stated.Levels is { } levels
                ? new Levels((levels.Zero - origin) / unit, (levels.One - origin) / unit)
                : null,
        };
    }

    public float[] Values { get; }

    /// <summary>What was stated, in the units of <see cref="Values"/>.</summary>
    public RestoreOptions Stated { get; }

    /// <summary>A reading of <see cref="Values"/> in the user's units.</summary>
    public Reading Restore(Reading reading)
    {
        var model = reading.Model;
        return reading with
        {
            WhiteNoise = reading.WhiteNoise * unit,
            Model = model with
            {
                Levels = stated.Levels ?? new Levels(ToUser(model.Levels.Zero), ToUser(model.Levels.One)),
                Noise = stated.Noise ?? (model.Noise * unit),
                Misfit = model.Misfit * unit,
            },
            View = reading.View with { Origin = origin, Unit = unit },
        };
    }

    private double ToUser(double value) => origin + (unit * value);
}
