using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>Samples turned into light.</summary>
/// <param name="Values">The light, scaled so that the two anchors of the <see cref="Tone"/> give 0 and 1.</param>
/// <param name="Weights">What an error of 1 in the light is in the sample, as a share of the anchors' span.</param>
internal sealed record Light(float[] Values, float[] Weights);

/// <summary>
/// The curve between samples and light. A blur mixes light, but a camera stores about its 2.2th root, and its noise is
/// about even in what it stores. So the model is made in light, and its errors are weighed in samples.
/// </summary>
/// <param name="Anchors">The stated levels, or else samples near them.</param>
/// <param name="IsPhotograph">Whether samples are darkness, as in a <see cref="GreyImage"/>, or brightness.</param>
internal sealed record Tone(Levels Anchors, bool IsPhotograph)
{
    /// <summary>Below this share of the brighter anchor the curve is straight, as sRGB's is near black.</summary>
    private const double Toe = 0.1;

    public double Span => Math.Abs(Anchors.One - Anchors.Zero);

    private double Brightest => Math.Max(Math.Max(BrightnessOf(Anchors.Zero), BrightnessOf(Anchors.One)), Span);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Light ToLight(float[] samples, double gamma)
    {
        var values = new float[samples.Length];
        var weights = new float[samples.Length];
        if (gamma == 1)
        {
            TensorPrimitives.Subtract(samples, (float)Anchors.Zero, values);
            TensorPrimitives.Divide(values, (float)(Anchors.One - Anchors.Zero), values);
            Array.Fill(weights, 1f);
            return new Light(values, weights);
        }

        var offset = (float)(BrightnessOf(0) / Brightest);
        var gain = (float)((BrightnessOf(1) - BrightnessOf(0)) / Brightest);
        for (var i = 0; i < samples.Length; i++)
        {
            values[i] = offset + (gain * samples[i]);
            weights[i] = Math.Max(values[i], (float)Toe);
        }

        TensorPrimitives.Log(weights, weights);
        TensorPrimitives.Multiply(weights, (float)(gamma - 1), weights);
        TensorPrimitives.Exp(weights, weights);
        var zero = (float)Curve(Anchors.Zero, gamma);
        var range = (float)Curve(Anchors.One, gamma) - zero;
        var weight = (float)(Math.Abs(range) * Brightest / (gamma * Span));
        for (var i = 0; i < samples.Length; i++)
        {
            var knee = Math.Max(values[i], (float)Toe);
            var light = weights[i] * (knee + ((float)gamma * (values[i] - knee)));
            values[i] = (light - zero) / range;
            weights[i] = weight / weights[i];
        }

        return new Light(values, weights);
    }

    /// <summary>The sample that gives a light: the inverse of <see cref="ToLight"/>.</summary>
    public double ToSample(double light, double gamma)
    {
        if (gamma == 1)
        {
            return double.Lerp(Anchors.Zero, Anchors.One, light);
        }

        var power = double.Lerp(Curve(Anchors.Zero, gamma), Curve(Anchors.One, gamma), light);
        var knee = Math.Pow(Math.Max(power, Math.Pow(Toe, gamma)), 1 / gamma);
        var brightness = knee + ((power - Math.Pow(knee, gamma)) / (gamma * Math.Pow(knee, gamma - 1)));
        return BrightnessOf(brightness * Brightest);
    }

    /// <summary>The light of the darkest possible ink, which reflects nothing; unbounded for other samples.</summary>
    public double Blackest(double gamma) =>
        IsPhotograph ? Math.Max(1, ToLight([1f], gamma).Values[0]) : double.PositiveInfinity;

    private double BrightnessOf(double sample) => IsPhotograph ? 1 - sample : sample;

    private double Curve(double sample, double gamma)
    {
        var brightness = BrightnessOf(sample) / Brightest;
        var knee = Math.Max(brightness, Toe);
        return Math.Pow(knee, gamma - 1) * (knee + (gamma * (brightness - knee)));
    }
}
