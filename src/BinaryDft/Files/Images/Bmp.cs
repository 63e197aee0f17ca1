using static System.Buffers.Binary.BinaryPrimitives;

namespace BinaryDft.Internal.Files.Images;

/// <summary>Windows bitmaps of 1 to 32 bits a pixel, plain or run-length coded.</summary>
internal static class Bmp
{
    private const int FileHeaderLength = 14;

    /// <summary>The length of OS/2's header, whose sides have 16 bits. Those of Windows are longer.</summary>
    private const int OldHeaderLength = 12;

    // Kinds of compression.
    private const int Plain = 0;
    private const int RunsOfBytes = 1;
    private const int RunsOfHalfBytes = 2;
    private const int BitFields = 3;

    // Text may start with "BM" too, but is not followed by the length of one of the known headers.
    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("BM"u8)
        && bytes.Length > FileHeaderLength
        && bytes[FileHeaderLength..] is [OldHeaderLength or 40 or 52 or 56 or 64 or 108 or 124, 0, 0, 0, ..];

    public static FormatException Broken(string reason) => new($"The BMP picture is broken: {reason}.");

    public static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        ReadOnlySpan<byte> header = bytes.AsSpan(FileHeaderLength);
        if (header.Length < header[0])
        {
            throw Broken("it is cut short");
        }

        bool isOld = header[0] == OldHeaderLength;
        int compression = isOld ? Plain : ReadInt32LittleEndian(header[16..]);
        long height = isOld ? ReadUInt16LittleEndian(header[6..]) : ReadInt32LittleEndian(header[8..]);
        int width = isOld ? ReadUInt16LittleEndian(header[4..]) : ReadInt32LittleEndian(header[4..]);
        int depth = ReadUInt16LittleEndian(header[(isOld ? 10 : 14)..]);
        var shape = checkedShape((int)Math.Min(Math.Abs(height), int.MaxValue), width);
        bool hasRuns = (compression, depth) is (RunsOfBytes, 8) or (RunsOfHalfBytes, 4);
        if (!hasRuns && compression is not (Plain or BitFields))
        {
            throw new FormatException("This BMP picture has a rare kind of compression. Save it as PNG.");
        }

        int paletteStart = FileHeaderLength + header[0];
        long pixelStart = ReadUInt32LittleEndian(bytes.AsSpan(10));
        if (depth is not (1 or 4 or 8 or 16 or 24 or 32) || pixelStart < paletteStart)
        {
            throw Broken("its header is not valid");
        }

        int rowBytes = (int)((((long)width * depth) + 31) / 32 * 4);
        if (pixelStart + (hasRuns ? 0 : (long)rowBytes * shape.Rows) > bytes.Count)
        {
            throw Broken("it is cut short");
        }

        if (depth > 8)
        {
            // Sixteen bits hold five for a channel.
            return StbDecoder.OnWhite(bytes, shape, depth == 16 ? 31 : byte.MaxValue, default)
                ?? throw Broken("its pixels cannot be decoded");
        }

        var data = bytes[(int)pixelStart..];
        byte[] colours = hasRuns ? BmpPalette.Runs(data, shape, depth) : BmpPalette.Plain(data, shape, depth, rowBytes);
        double[] palette = BmpPalette.Brightnesses(bytes[paletteStart..(int)pixelStart], isOld ? 3 : 4);
        if (colours.Max() >= palette.Length)
        {
            throw Broken("a pixel has a colour that is not in its palette");
        }

        // The bottom row comes first, unless the height is negative.
        var orientation = new Orientation(SwapsAxes: false, ReversesRows: height > 0, ReversesColumns: false);
        return Raster.ToImage(shape, byte.MaxValue, i => palette[colours[i]], orientation);
    }
}
