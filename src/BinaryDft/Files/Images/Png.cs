using System.Buffers.Binary;
using System.IO.Compression;

namespace BinaryDft.Internal.Files.Images;

/// <summary>PNG pictures: every kind is read, and 8-bit grey is written.</summary>
internal static class Png
{
    private const byte NoFilter = 0;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    /// <summary>A PNG of 8-bit brightnesses, row by row.</summary>
    public static byte[] Encode(int rows, int columns, byte[] brightness)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (int row = 0; row < rows; row++)
            {
                zlib.Write([NoFilter, .. brightness.AsSpan(row * columns, columns)]);
            }
        }

        // After the size: 8 bits a pixel, grey, and the only compression and filtering that there are, not interlaced.
        byte[] header = [.. Word((uint)columns), .. Word((uint)rows), 8, 0, 0, 0, 0];
        return
        [
            0x89,
            .. "PNG\r\n\x1A\n"u8,
            .. Chunk("IHDR"u8, header),
            .. Chunk("IDAT"u8, packed.ToArray()),
            .. Chunk("IEND"u8, []),
        ];
    }

    public static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        var (shape, white, orientation) = PngCheck.Inspect(bytes, checkedShape);
        return StbDecoder.OnWhite(bytes, shape, white, orientation)
            ?? throw PngCheck.Broken("its pixels cannot be decoded");
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] body = [.. type, .. data];
        return [.. Word((uint)data.Length), .. body, .. Word(Crc32.Of(body))];
    }

    private static byte[] Word(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
