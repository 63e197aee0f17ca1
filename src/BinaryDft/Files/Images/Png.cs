using System.Runtime.InteropServices;
using StbImageSharp;
using StbImageWriteSharp;

namespace BinaryDft;

/// <summary>PNG pictures, through the C# ports of stb_image and stb_image_write.</summary>
internal static class Png
{
    private const int Channels = 4;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    /// <summary>A PNG of 8-bit brightnesses, row by row.</summary>
    public static byte[] Encode(int rows, int columns, byte[] brightness)
    {
        using var file = new MemoryStream();
        new ImageWriter().WritePng(brightness, columns, rows, StbImageWriteSharp.ColorComponents.Grey, file);
        return file.ToArray();
    }

    public static GreyImage Decode(ArraySegment<byte> bytes)
    {
        var (shape, white) = PngCheck.Inspect(bytes);
        var pixels = Pixels(bytes, shape);
        return ImageFile.FromBrightness(shape, white, i =>
        {
            var pixel = pixels.AsSpan(Channels * i, Channels);
            double luma = ((299.0 * pixel[0]) + (587.0 * pixel[1]) + (114.0 * pixel[2])) / (1000.0 * ushort.MaxValue);
            double opacity = (double)pixel[3] / ushort.MaxValue;
            return white * ((opacity * luma) + (1 - opacity));
        });
    }

    /// <summary>
    /// Red, green, blue and opacity in 16 bits each. The library's managed entry point would drop the lower eight.
    /// </summary>
    private static unsafe ushort[] Pixels(ArraySegment<byte> bytes, Shape shape)
    {
        using var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        int columns,
            rows,
            channels;
        var pixels = StbImage.stbi__load_and_postprocess_16bit(
            new StbImage.stbi__context(stream),
            &columns,
            &rows,
            &channels,
            Channels
        );
        try
        {
            return pixels is not null && (rows, columns) == (shape.Rows, shape.Columns)
                ? new ReadOnlySpan<ushort>(pixels, Channels * shape.Length).ToArray()
                : throw PngCheck.Broken("its pixels cannot be decoded");
        }
        finally
        {
            Marshal.FreeHGlobal((nint)pixels);
        }
    }
}
