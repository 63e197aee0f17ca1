using System.Numerics.Tensors;
using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Restoration.Confidence;

/// <summary>Measures noise from samples, or from what a fit leaves of them.</summary>
internal static class NoiseLevel
{
    /// <summary>The mean of |x| for a standard normal x is √(2/π).</summary>
    private const double MeanSize = 0.7979;

    /// <summary>
    /// The standard deviation of the part that is independent from sample to sample. It comes from second differences,
    /// which cancel whatever is smooth and have 6 times the variance.
    /// </summary>
    public static double White(float[] values)
    {
        var sum = 0.0;
        for (var i = 2; i < values.Length; i++)
        {
            sum += Math.Abs(values[i] - (2 * values[i - 1]) + values[i - 2]);
        }

        return sum / Math.Max(1, values.Length - 2) / (MeanSize * Math.Sqrt(6));
    }

    /// <summary>
    /// How much more a residual resembles a pattern than white noise of its size would. A model's errors are smooth,
    /// as a wrong bit's trace is, and so mislead more than their size says.
    /// </summary>
    public static double Resemblance(float[] residual, float[] pattern)
    {
        var places = residual.Length - pattern.Length + 1;
        var sum = 0.0;
        for (var i = 0; i < places; i++)
        {
            sum += Math.Pow(TensorPrimitives.Dot(residual.AsSpan(i, pattern.Length), pattern), 2);
        }

        var white = places * TensorPrimitives.SumOfSquares(pattern) * MeanSquare(residual);
        return white > 0 ? sum / white : 1;
    }

    /// <summary>Whether a residual is all but noise. Wrong bits and a wrong blur leave something smooth.</summary>
    public static bool IsWhite(float[] residual)
    {
        const double Slack = 1.12;
        return Math.Sqrt(MeanSquare(residual)) < Slack * White(residual);
    }

    public static double MeanSquare(float[] values) => TensorPrimitives.SumOfSquares(values) / (double)values.Length;

    /// <summary>Refuses samples that vary no more than their own noise.</summary>
    public static void RequireDetail(float[] samples, string what, string advice)
    {
        // White noise has a deviation equal to White, to within a few times 1/√n. Random cells of one sample each look
        // the same, but have no samples near their mean.
        var mean = samples.Average(sample => (double)sample);
        var deviation = Math.Sqrt(samples.Average(sample => (sample - mean) * (sample - mean)));
        var isSmooth = deviation > (1 + (3 / Math.Sqrt(samples.Length))) * White(samples);
        var isTwoLevel = samples.Count(sample => Math.Abs(sample - mean) < deviation / 2) < 0.25 * samples.Length;
        if (samples.Min() == samples.Max() || !(isSmooth || isTwoLevel))
        {
            throw Require.Failure($"{what} is blank: it varies no more than its noise. {advice}");
        }
    }
}
