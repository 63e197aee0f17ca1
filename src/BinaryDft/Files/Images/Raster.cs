namespace BinaryDft.Internal.Files.Images;

/// <summary>What every picture format shares: from stored brightnesses to an upright <see cref="GreyImage"/>.</summary>
internal static class Raster
{
    /// <summary>The channels of a decoded pixel: red, green, blue and opacity.</summary>
    public const int Channels = 4;

    /// <param name="stored">The size as the file stores it.</param>
    /// <param name="white">The number of steps from black to white.</param>
    /// <param name="brightness">From 0 to <paramref name="white"/>, for each stored pixel, row by row.</param>
    /// <param name="orientation">How the stored pixels are to be turned.</param>
    public static GreyImage ToImage(
        Shape stored,
        int white,
        Func<int, double> brightness,
        Orientation orientation = default
    )
    {
        var shown = orientation.SwapsAxes ? Shape.OfPhotograph(stored.Columns, stored.Rows) : stored;
        var samples = new double[shown.Length];
        for (int row = 0; row < shown.Rows; row++)
        {
            for (int column = 0; column < shown.Columns; column++)
            {
                double value = brightness(orientation.StoredIndex(stored, row, column));
                samples[(row * shown.Columns) + column] = 1 - (value / white);
            }
        }

        return new GreyImage(shown, samples) { RoundingStep = 1.0 / white };
    }

    /// <summary>
    /// The brightness, from 0 to 1, of a pixel that lies on white. Each channel is from 0 to <paramref name="full"/>.
    /// </summary>
    public static double OnWhite(int red, int green, int blue, int alpha, int full)
    {
        double luma = ((299.0 * red) + (587.0 * green) + (114.0 * blue)) / (1000.0 * full);
        double opacity = (double)alpha / full;
        return (opacity * luma) + (1 - opacity);
    }
}
