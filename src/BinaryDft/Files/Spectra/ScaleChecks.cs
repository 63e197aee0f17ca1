using BinaryDft.Internal.Files.Text;
using BinaryDft.Internal.Fourier;

namespace BinaryDft.Internal.Files.Spectra;

/// <summary>
/// Refuses values that cannot be those of 0s and 1s, but are right on another usual scale. A search would only report
/// that nothing fits.
/// </summary>
internal static class ScaleChecks
{
    /// <summary>A number that is known this well is close to a whole one by chance once in fifty times.</summary>
    private const double Telling = 0.01;

    private static readonly string LevelsAdvice =
        $"Give {Setting.Hint("--levels", "Levels")}: 255,0 if black is 1, and 0,255 if white is.";

    /// <summary>Throws if the values are too large for 0s and 1s, but right for a picture of 0s and 255s.</summary>
    public static void RefuseGreyLevels(FieldGrid grid, Field[] fields, Coefficient[] rows, ReadOptions options)
    {
        if (options.Levels is not null)
        {
            return;
        }

        int n = options.Shape!.Length;
        int at = Array.FindIndex(rows, c => c.IsMean);
        if (at < 0)
        {
            double largest = (n + Reach(rows, 0, options)) * options.Convention!.Value.Scale(n);
            if (rows.Count(c => c.Value.Magnitude > largest) > Math.Max(1, rows.Length / 2))
            {
                const string Cause = "most values are too large for 0s and 1s. Are they those of grey levels?";
                throw grid.Error(fields[0], $"{Cause} {LevelsAdvice}");
            }

            return;
        }

        double sum = SumOf(rows[at], options);
        double reach = Reach(rows, at, options);
        double white = Math.Round(sum / byte.MaxValue);
        if (sum - reach > n + 1 && white <= n && Math.Abs(sum - (white * byte.MaxValue)) <= reach + 0.5)
        {
            throw grid.Error(
                fields[at],
                "coefficient 0 is too large to be the popcount of 0s and 1s, but right for grey levels of 0 and 255. "
                    + LevelsAdvice
            );
        }
    }

    /// <summary>Throws if the convention has no scale, but coefficient 0 is a popcount over N.</summary>
    public static void RefuseScaledMean(FieldGrid grid, Field[] fields, Coefficient[] rows, ReadOptions options)
    {
        int at = Array.FindIndex(rows, c => c.IsMean);
        if (at < 0 || options is not { Convention: Convention.NumPy or Convention.Matlab, Levels: null })
        {
            return;
        }

        // The others were divided too, and none can be larger than coefficient 0.
        int n = options.Shape!.Length;
        double mean = rows[at].Value.Real;
        double reach = Reach(rows, at, options);
        bool isFraction = mean > reach && mean < 1 - reach && rows.All(c => c.Value.Magnitude < 1);
        double offWhole = Math.Abs((mean * n) - Math.Round(mean * n));
        if (isFraction && offWhole <= Math.Min(Telling, n * reach))
        {
            throw grid.Error(
                fields[at],
                "coefficient 0 is no whole popcount, but one divided by the length. "
                    + $"Values that are scaled by 1/N have the convention {Convention.NumPyForward.Name()}."
            );
        }
    }

    private static double SumOf(Coefficient mean, ReadOptions options) =>
        mean.Value.Real / options.Convention!.Value.Scale(options.Shape!.Length);

    /// <summary>How far a row's real part may be off, without the convention's scale.</summary>
    private static double Reach(Coefficient[] rows, int row, ReadOptions options)
    {
        var shape = options.Shape!;
        double stated = rows[row].RealBound + (ErrorBounds.TailSigmas * rows.Max(c => c.Noise));
        double tolerated = options.Tolerance is { } rule ? rule.Epsilon * Math.Pow(rows.Length, 1 / rule.Norm) : 0;
        double roundOff = 2 * ErrorBounds.OfDft(shape, shape.Length);
        return ((stated + tolerated) / options.Convention!.Value.Scale(shape.Length)) + roundOff;
    }
}
