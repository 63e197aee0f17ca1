using System.Buffers.Binary;
using System.IO.Compression;

namespace BinaryDft.Internal.Files.Images;

/// <summary>
/// Checks a PNG before the decoder sees it. The decoder skips the checksums, so a damaged file would give wrong pixels,
/// and it allocates whatever a file claims or inflates to.
/// </summary>
internal static class PngCheck
{
    private const int SignatureLength = 8;
    private const int HeaderLength = 17;
    private const int ChunkFrame = 12;
    private const int PaletteColours = 3;

    public static FormatException Broken(string reason) => new($"The PNG picture is broken: {reason}.");

    /// <summary>The picture's size, the number of steps between its black and its white, and which way is up.</summary>
    public static (Shape Shape, int White, Orientation Orientation) Inspect(
        ReadOnlySpan<byte> file,
        Func<int, int, Shape> checkedShape
    )
    {
        var rest = file[Math.Min(file.Length, SignatureLength)..];
        var header = NextChunk(ref rest);

        // After its name: width, height, bits a channel, colour type, compression, filter and interlacing.
        bool isValid = header.StartsWith("IHDR"u8) && header.Length == HeaderLength && header is [.., 0, 0, 0 or 1];
        if (!isValid || !HasDepth(colour: header[13], depth: header[12]))
        {
            throw Broken("its header is not valid");
        }

        var shape = checkedShape(Side(header[8..]), Side(header[4..]));
        var orientation = default(Orientation);
        using var packed = new MemoryStream();
        for (var chunk = NextChunk(ref rest); !chunk.StartsWith("IEND"u8); chunk = NextChunk(ref rest))
        {
            packed.Write(chunk.StartsWith("IDAT"u8) ? chunk[4..] : []);
            orientation = chunk.StartsWith("eXIf"u8) ? Orientation.FromExif(chunk[4..]) : orientation;
        }

        // No picture needs more than 8 bytes a pixel, and a filter byte and padding for each row of each interlacing
        // pass.
        RequireInflatesToAtMost(packed, (8L * shape.Length) + (4 * (shape.Rows + 8)));
        return (shape, header[13] == PaletteColours ? byte.MaxValue : (1 << header[12]) - 1, orientation);
    }

    private static bool HasDepth(int colour, int depth) =>
        colour switch
        {
            0 => depth is 1 or 2 or 4 or 8 or 16,
            PaletteColours => depth is 1 or 2 or 4 or 8,
            2 or 4 or 6 => depth is 8 or 16,
            _ => false,
        };

    private static int Side(ReadOnlySpan<byte> bytes) =>
        (int)Math.Min(BinaryPrimitives.ReadUInt32BigEndian(bytes), int.MaxValue);

    /// <summary>The type and data of the next chunk.</summary>
    private static ReadOnlySpan<byte> NextChunk(ref ReadOnlySpan<byte> rest)
    {
        if (rest.Length < ChunkFrame || BinaryPrimitives.ReadUInt32BigEndian(rest) > rest.Length - ChunkFrame)
        {
            throw Broken("it is cut short");
        }

        var length = BinaryPrimitives.ReadInt32BigEndian(rest);
        var chunk = rest.Slice(4, 4 + length);
        var stated = BinaryPrimitives.ReadUInt32BigEndian(rest[(8 + length)..]);
        rest = rest[(ChunkFrame + length)..];
        return Crc32.Of(chunk) == stated ? chunk : throw Broken("a checksum is wrong");
    }

    private static void RequireInflatesToAtMost(MemoryStream packed, long most)
    {
        packed.Position = 0;
        using var inflated = new ZLibStream(packed, CompressionMode.Decompress, leaveOpen: true);
        var buffer = new byte[1 << 16];
        try
        {
            int count;
            while ((count = inflated.Read(buffer)) > 0)
            {
                most = most >= count ? most - count : throw Broken("it holds more data than its size allows");
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Broken("its compressed data are damaged");
        }
    }
}
