using BinaryDft.Internal.Restoration.Confidence;
using MathNet.Numerics.Statistics;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>Puts a fit back into the user's units.</summary>
internal static class Findings
{
    /// <summary>Everything but the geometry.</summary>
    /// <param name="scene">The samples.</param>
    /// <param name="instrument">What was found.</param>
    /// <param name="residual">What it leaves.</param>
    /// <param name="averaged">The number of the user's samples behind each of the scene's.</param>
    public static FittedModel Model(Scene scene, Instrument instrument, float[] residual, double averaged)
    {
        var gamma = instrument[Quantity.Gamma];
        var tone = scene.Tone;
        var zero = instrument.Field(Quantity.Zero, scene.Shapes);
        var levels = scene.Expected.Stated.Levels
            ?? new Levels(
                tone.ToSample(instrument[Quantity.Zero], gamma),
                tone.ToSample(instrument[Quantity.One], gamma)
            );
        var unevenness = tone.ToSample(zero.Maximum(), gamma) - tone.ToSample(zero.Minimum(), gamma);
        return new FittedModel
        {
            Blur = instrument.Kind,
            Levels = levels,
            Unevenness = Math.Abs(unevenness / (levels.One - levels.Zero)),
            Gamma = gamma,
            Noise = scene.Expected.Stated.Noise ?? (NoiseLevel.White(residual) * tone.Span * Math.Sqrt(averaged)),
            Misfit = Math.Sqrt(NoiseLevel.MeanSquare(residual)) * tone.Span,
        };
    }

    /// <summary>The model's value of each sample.</summary>
    public static float[] Fitted(float[] samples, float[] residual, Tone tone)
    {
        var span = tone.Anchors.One - tone.Anchors.Zero;
        return Polynomials.Tabulate(samples.Length, i => samples[i] - (span * residual[i]));
    }

    /// <summary>The variance that the stated noise gives a residual; 0 if none is stated.</summary>
    public static double StatedVariance(Scene scene, double averaged) =>
        Math.Pow((scene.Expected.Stated.Noise ?? 0) / scene.Tone.Span, 2) / averaged;
}
