using ZXing;

namespace BinaryDft.Benchmarks;

/// <summary>ZXing.Net, trying its hardest at EAN-13, UPC-A and QR codes.</summary>
internal static class Scanner
{
    /// <summary>The text of the code, or null.</summary>
    public static string? Read(GreyImage photo)
    {
        var reader = new BarcodeReaderGeneric();
        reader.Options.TryHarder = true;
        reader.Options.PossibleFormats = [BarcodeFormat.EAN_13, BarcodeFormat.UPC_A, BarcodeFormat.QR_CODE];
        byte[] greys = [.. photo.Samples.Select(darkness => (byte)(255 * (1 - Math.Clamp(darkness, 0, 1))))];
        return reader.Decode(greys, photo.Shape.Columns, photo.Shape.Rows, RGBLuminanceSource.BitmapFormat.Gray8)?.Text;
    }

    /// <summary>The same for restored bits, which are drawn sharp on a blank ground.</summary>
    public static string? Read(RestorationResult result)
    {
        const int Margin = 12;
        const int Pitch = 3;
        var cells = result.Image ?? new BinaryImage(Margin, result.Vector.Length, (_, i) => result.Vector[i] == 1);
        var size = new Shape((cells.Rows + (2 * Margin)) * Pitch, (cells.Columns + (2 * Margin)) * Pitch);
        double Darkness(int pixel)
        {
            var row = (pixel / size.Columns / Pitch) - Margin;
            var column = (pixel % size.Columns / Pitch) - Margin;
            return row >= 0 && row < cells.Rows && column >= 0 && column < cells.Columns ? cells[row, column] : 0;
        }

        return Read(GreyImage.From(Grids.Of(size, Darkness)));
    }
}
