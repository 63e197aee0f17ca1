using StbImageWriteSharp;

namespace BinaryDft;

/// <summary>PNG pictures, through the C# ports of stb_image and stb_image_write.</summary>
internal static class Png
{
    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    /// <summary>A PNG of 8-bit brightnesses, row by row.</summary>
    public static byte[] Encode(int rows, int columns, byte[] brightness)
    {
        using var file = new MemoryStream();
        new ImageWriter().WritePng(brightness, columns, rows, ColorComponents.Grey, file);
        return file.ToArray();
    }

    public static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        var (shape, white, orientation) = PngCheck.Inspect(bytes, checkedShape);
        return StbDecoder.OnWhite(bytes, shape, white, orientation)
            ?? throw PngCheck.Broken("its pixels cannot be decoded");
    }
}
