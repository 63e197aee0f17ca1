using System.Runtime.InteropServices;
using StbImageSharp;

namespace BinaryDft.Internal.Files.Images;

/// <summary>
/// Decodes PNG, JPEG and BMP pixels with the C# port of stb_image. It trusts the size that a file claims and pads a
/// file that is cut short, so each format checks its file first. The pixels are read where the decoder left them,
/// which spares a photograph one copy, and its managed entry point would drop the lower half of 16 bits.
/// </summary>
internal static unsafe class StbDecoder
{
    /// <summary>A picture with no transparency, which the decoder itself turns to grey. Null if it cannot.</summary>
    public static GreyImage? Opaque(ArraySegment<byte> file, Shape shape, Orientation orientation) =>
        Decode(file, shape, channels: 1, isDeep: false, pixels =>
            Raster.ToImage(shape, byte.MaxValue, i => ((byte*)pixels)[i], orientation)
        );

    /// <summary>
    /// Any picture of <paramref name="white"/> steps a channel, laid on white. Null if it cannot be decoded.
    /// </summary>
    public static GreyImage? OnWhite(ArraySegment<byte> file, Shape shape, int white, Orientation orientation)
    {
        bool isDeep = white > byte.MaxValue;
        return Decode(file, shape, Raster.Channels, isDeep, pixels =>
            Raster.ToImage(shape, white, i => white * (isDeep ? Deep(pixels, i) : Shallow(pixels, i)), orientation)
        );
    }

    private static double Shallow(nint pixels, int index)
    {
        byte* pixel = (byte*)pixels + (Raster.Channels * index);
        return Raster.OnWhite(pixel[0], pixel[1], pixel[2], pixel[3], byte.MaxValue);
    }

    private static double Deep(nint pixels, int index)
    {
        ushort* pixel = (ushort*)pixels + (Raster.Channels * index);
        return Raster.OnWhite(pixel[0], pixel[1], pixel[2], pixel[3], ushort.MaxValue);
    }

    private static GreyImage? Decode(
        ArraySegment<byte> file,
        Shape shape,
        int channels,
        bool isDeep,
        Func<nint, GreyImage> read
    )
    {
        using var stream = InputFile.StreamOf(file);
        var context = new StbImage.stbi__context(stream);
        int columns;
        int rows;
        int stored;
        nint pixels = 0;
        try
        {
            pixels = isDeep
                ? (nint)StbImage.stbi__load_and_postprocess_16bit(context, &columns, &rows, &stored, channels)
                : (nint)StbImage.stbi__load_and_postprocess_8bit(context, &columns, &rows, &stored, channels);
            return pixels != 0 && rows == shape.Rows && columns == shape.Columns ? read(pixels) : null;
        }
        catch (Exception error) when (error is IndexOutOfRangeException or ArithmeticException)
        {
            // Damaged data lead the decoder outside one of its tables.
            return null;
        }
        finally
        {
            Marshal.FreeHGlobal(pixels);
        }
    }
}
