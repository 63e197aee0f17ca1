using MathNet.Numerics.Distributions;

namespace BinaryDft.Internal.Restoration.Fitting;

/// <summary>Random numbers for starting points.</summary>
internal static class Draws
{
    public static double Between(this Random random, double low, double high) =>
        double.Lerp(low, high, random.NextDouble());

    /// <summary>A number whose logarithm is uniform.</summary>
    public static double Scaled(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static double Around(this Random random, double deviation) => Normal.Sample(random, 0, deviation);

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;
}
