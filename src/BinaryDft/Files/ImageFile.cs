using BinaryDft.Internal.Files;
using BinaryDft.Internal.Files.Images;
using BinaryDft.Internal.Running;

namespace BinaryDft;

/// <summary>
/// Pictures: PNG, JPEG, BMP, PBM and PGM are read, and turned upright by their EXIF tag. Black is 1 and white is 0. A
/// colour counts by its brightness 0.299 R + 0.587 G + 0.114 B, and what is transparent lies on white. A picture that
/// is broken or too large is refused by a <see cref="FormatException"/>.
/// </summary>
public static class ImageFile
{
    /// <summary>Reads a picture of up to 2048×2048, with a 1 wherever it is darker than middle grey.</summary>
    public static BinaryImage Load(string path) => InputFile.Load(path, DecodeWithinImageLimit).Threshold();

    /// <summary>Reads the rest of a stream as <see cref="Load(string)"/> reads a file, and leaves it open.</summary>
    public static BinaryImage Read(Stream stream) => DecodeWithinImageLimit(InputFile.ReadAll(stream)).Threshold();

    /// <summary>Reads a picture of up to 2²⁶ pixels with its grey levels, from 0 for white to 1 for black.</summary>
    public static GreyImage LoadGrey(string path) => InputFile.Load(path, Decode);

    /// <summary>
    /// Reads the rest of a stream as <see cref="LoadGrey(string)"/> reads a file, and leaves it open.
    /// </summary>
    public static GreyImage ReadGrey(Stream stream) => Decode(InputFile.ReadAll(stream));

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

    internal static bool IsPicture(ReadOnlySpan<byte> bytes) =>
        Png.Starts(bytes) || Jpeg.Starts(bytes) || Bmp.Starts(bytes) || Netpbm.Starts(bytes);

    /// <summary>Whether a name is that of a picture that can be written.</summary>
    internal static bool HasPictureName(string path) => ExtensionOf(path) is ".png" or ".pbm" or ".pgm";

    /// <summary>A picture of any size up to that of a photograph.</summary>
    internal static GreyImage Decode(ArraySegment<byte> bytes) => Decode(bytes, Shape.OfPhotograph);

    /// <summary>A picture that is to be transformed whole. A larger one is refused before it is decoded.</summary>
    internal static GreyImage DecodeWithinImageLimit(ArraySegment<byte> bytes) =>
        Decode(bytes, (rows, columns) => new Shape(rows, columns));

    private static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        try
        {
            return bytes switch
            {
                _ when Png.Starts(bytes) => Png.Decode(bytes, checkedShape),
                _ when Jpeg.Starts(bytes) => Jpeg.Decode(bytes, checkedShape),
                _ when Bmp.Starts(bytes) => Bmp.Decode(bytes, checkedShape),
                _ when Netpbm.Starts(bytes) => Netpbm.Decode(bytes, checkedShape),
                _ => throw new FormatException("This is not a PNG, JPEG, BMP, PBM or PGM picture. Save it as PNG."),
            };
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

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
