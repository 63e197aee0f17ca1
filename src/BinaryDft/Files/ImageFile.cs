namespace BinaryDft;

/// <summary>
/// Pictures as PNG, PBM and PGM files. Black is 1 and white is 0. A colour counts by its brightness 0.299 R + 0.587 G +
/// 0.114 B, and what is transparent lies on white. A picture that is broken, or larger than 2048×2048, is refused by a
/// <see cref="FormatException"/>.
/// </summary>
public static class ImageFile
{
    /// <summary>Reads a picture, with a 1 wherever it is darker than middle grey.</summary>
    public static BinaryImage Load(string path) => LoadGrey(path).Threshold();

    /// <summary>Reads a picture with its grey levels, from 0 for white to 1 for black.</summary>
    public static GreyImage LoadGrey(string path) => InputFile.Load(path, Decode);

    /// <summary>
    /// Writes a .png, .pbm or .pgm file. A file that is there already is replaced in one step, never left half written.
    /// </summary>
    public static void Save(this BinaryImage image, string path) => Save(image.Shape, image.Bits.Samples(), path);

    /// <summary>Writes a .png file of 256 greys or a .pgm file of 65,536. Samples outside 0 to 1 are clipped.</summary>
    public static void Save(this GreyImage picture, string path) =>
        Save(
            picture.Shape,
            picture.Samples,
            Require.That(
                ExtensionOf(path) != ".pbm",
                path,
                $"A .pbm file holds no greys. Save as .png or .pgm, or threshold the picture first."
            )
        );

    internal static bool IsPicture(ReadOnlySpan<byte> bytes) => Png.Starts(bytes) || Netpbm.Starts(bytes);

    internal static bool HasPictureName(string path) => ExtensionOf(path) is ".png" or ".pbm" or ".pgm";

    internal static GreyImage Decode(ArraySegment<byte> bytes)
    {
        try
        {
            return Png.Starts(bytes) ? Png.Decode(bytes)
                : Netpbm.Starts(bytes) ? Netpbm.Decode(bytes)
                : throw new FormatException("This is not a PNG, PBM or PGM picture.");
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    /// <summary>
    /// The picture of brightnesses from 0 to <paramref name="white"/>, whose rounding is even over one step.
    /// </summary>
    internal static GreyImage FromBrightness(Shape shape, int white, Func<int, double> brightness) =>
        new(shape.Rows, shape.Columns, Enumerable.Range(0, shape.Length).Select(i => 1 - (brightness(i) / white)))
        {
            Rounding = 1 / (white * Math.Sqrt(12)),
        };

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static void Save(Shape shape, IReadOnlyList<double> ink, string path)
    {
        IEnumerable<int> Brightness(int white) =>
            ink.Select(value => (int)Math.Round(white * (1 - Math.Clamp(value, 0, 1))));
        var bytes = ExtensionOf(path) switch
        {
            ".png" => Png.Encode(
                shape.Rows,
                shape.Columns,
                [.. Brightness(byte.MaxValue).Select(value => (byte)value)]
            ),
            ".pgm" => Netpbm.EncodeGrey(shape, Brightness(ushort.MaxValue)),
            ".pbm" => Netpbm.EncodeBits(shape, i => ink[i] > 0.5),
            _ => throw Require.Failure($"The name of a picture must end in .png, .pbm or .pgm, unlike '{path}'."),
        };
        AtomicFile.Write(path, stream => stream.Write(bytes));
    }
}
