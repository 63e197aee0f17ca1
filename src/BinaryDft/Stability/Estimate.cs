using MathNet.Numerics.Distributions;

namespace BinaryDft;

/// <summary>A share measured on random samples, with its 95% confidence interval. With no samples it is NaN.</summary>
public sealed class Estimate
{
    /// <summary>The chance left out at each end of a 95% interval.</summary>
    private const double Tail = 0.025;

    private Estimate(double value, double low, double high)
    {
        Value = value;
        Low = low;
        High = high;
    }

    /// <summary>The share in the samples.</summary>
    public double Value { get; }

    /// <summary>The lower end of the interval.</summary>
    public double Low { get; }

    /// <summary>The upper end of the interval. It is above 0 even when no sample was a success.</summary>
    public double High { get; }

    /// <summary>The share of independent trials that succeeded, with Clopper and Pearson's exact interval.</summary>
    public static Estimate Share(IEnumerable<bool> outcomes) => Mean(outcomes.Select(success => success ? 1.0 : 0));

    /// <summary>"0.9 (0.683 to 0.988)".</summary>
    public override string ToString() =>
        double.IsNaN(Value) ? "no samples" : FormattableString.Invariant($"{Value:G3} ({Low:G3} to {High:G3})");

    /// <summary>The mean of independent values from 0 to 1, such as each vector's share of wrong bits.</summary>
    /// <remarks>
    /// Each end is a quantile of the mean under uniformly random weights, after one more sample has been put at that
    /// extreme. The extra sample stands for a rare outcome that the others missed.
    /// </remarks>
    internal static Estimate Mean(IEnumerable<double> shares)
    {
        double[] samples = [.. shares];
        if (samples.Length == 0)
        {
            return new(double.NaN, double.NaN, double.NaN);
        }

        var mean = samples.Average();
        var low = QuantileOfWeightedMean([.. samples, 0], Tail);
        var high = QuantileOfWeightedMean([.. samples, 1], 1 - Tail);
        return new(mean, Math.Min(low, mean), Math.Max(high, mean));
    }

    /// <summary>
    /// Takes the weighted mean to have the beta distribution with the same mean and variance. That is exact for k 1s
    /// among n values, where it is Beta(k, n − k), and so gives Clopper and Pearson's interval.
    /// </summary>
    private static double QuantileOfWeightedMean(double[] values, double probability)
    {
        var mean = values.Average();
        var variance = values.Average(value => (value - mean) * (value - mean)) / (values.Length + 1);
        if (variance == 0)
        {
            return mean;
        }

        var size = (mean * (1 - mean) / variance) - 1;
        return Beta.InvCDF(mean * size, (1 - mean) * size, probability);
    }
}
