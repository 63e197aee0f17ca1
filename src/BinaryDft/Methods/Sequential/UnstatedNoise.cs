using BinaryDft.Internal.Model;

namespace BinaryDft.Internal.Methods.Sequential;

/// <summary>The noise levels to try when the stated uncertainty explains nothing.</summary>
internal static class UnstatedNoise
{
    /// <summary>
    /// The top of the ladder, as a share of a typical part, √(N/8): about the most noise that a third of the spectrum
    /// bears.
    /// </summary>
    private const double Loudest = 0.06;

    /// <summary>
    /// A decoder bears a noise that is overstated by this factor. Twelve such steps reach down to nine digits.
    /// </summary>
    private const double Step = 5;
    private const int Rungs = 12;

    /// <summary>Loudest first, down to what is stated.</summary>
    public static IEnumerable<double> Ladder(Problem data)
    {
        var stated = data.Uncertainty.Deviation.DefaultIfEmpty(double.PositiveInfinity).Min();
        return Enumerable
            .Range(0, Rungs)
            .Select(rung => Loudest * data.Alphabet.Gap * Math.Sqrt(data.Length / 8.0) / Math.Pow(Step, rung))
            .TakeWhile(noise => noise > stated);
    }
}
