using BinaryDft.Internal.Running;

namespace BinaryDft.Internal.Signals;

/// <summary>
/// Refuses blurred samples that are on another scale than their levels, as when one of the two is given in grey levels
/// from 0 to 255. A search would only report that nothing fits.
/// </summary>
internal static class SampleScale
{
    private const double White = byte.MaxValue;

    /// <summary>Levels that are off by less than this factor are left to the verdict and its advice.</summary>
    private const double Margin = 4;

    /// <param name="samples">The blurred samples.</param>
    /// <param name="kernel">The weights of the blur.</param>
    /// <param name="levels">The levels before the blur.</param>
    /// <param name="noise">σ of each sample.</param>
    public static void Check(IReadOnlyList<double> samples, double[] kernel, Levels levels, double noise)
    {
        double largest = kernel.Sum(Math.Abs) * levels.Size;
        if (samples.Average(Math.Abs) > Margin * (largest + noise))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The samples run from {samples.Min():G4} to {samples.Max():G4}, ")
                    + FormattableString.Invariant($"which the levels {levels.InWords} cannot give. ")
                    + "State the levels in the samples' own unit (--levels; in C#, levels): "
                    + "for grey levels from 0 to 255, that is 255,0 if black is 1, and 0,255 if white is."
            );
        }
    }

    /// <summary>A picture from a file runs from 0 for white to 1 for black, and so must its levels and noise.</summary>
    public static void CheckPicture(GreyImage picture, Levels levels, double noise)
    {
        const string Scale = "a picture is read from 0 for white to 1 for black, not in grey levels from 0 to 255.";
        if (!IsFromFile(picture))
        {
            return;
        }

        double brighter = Math.Max(levels.Zero, levels.One);
        double darker = Math.Min(levels.Zero, levels.One);
        if (darker >= 0 && brighter - darker > Margin * Margin)
        {
            var converted = FormattableString.Invariant($"{1 - (brighter / White):G4},{1 - (darker / White):G4}");
            throw Require.Failure(
                $"The levels are {levels.Zero} and {levels.One}, but {Scale} Give {converted}, and the noise over 255."
            );
        }

        if (noise >= Math.Max(1, Math.Abs(levels.Step)))
        {
            throw Require.Failure($"The noise is {noise}, but {Scale} Give {noise / White:G3}.");
        }
    }

    /// <summary>Whether a picture has a file's rounding and scale, and so no unit of its own.</summary>
    public static bool IsFromFile(GreyImage picture) =>
        picture.RoundingStep > 0 && picture.Samples.All(sample => sample is >= 0 and <= 1);
}
