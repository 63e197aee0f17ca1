using static System.Buffers.Binary.BinaryPrimitives;

namespace BinaryDft.Internal.Files.Images;

/// <summary>Windows bitmaps of 1 to 32 bits a pixel, without compression.</summary>
internal static class Bmp
{
    private const int FileHeaderLength = 14;

    /// <summary>The length of OS/2's header, whose sides have 16 bits. Those of Windows are longer.</summary>
    private const int OldHeaderLength = 12;

    private const int Plain = 0;
    private const int BitFields = 3;

    // Text may start with "BM" too, but is not followed by the length of one of the known headers.
    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("BM"u8)
        && bytes.Length > FileHeaderLength
        && bytes[FileHeaderLength..] is [OldHeaderLength or 40 or 52 or 56 or 64 or 108 or 124, 0, 0, 0, ..];

    public static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        ReadOnlySpan<byte> header = bytes.AsSpan(FileHeaderLength);
        if (header.Length < header[0])
        {
            throw Broken("it is cut short");
        }

        bool isOld = header[0] == OldHeaderLength;
        if (!isOld && ReadInt32LittleEndian(header[16..]) is not (Plain or BitFields))
        {
            throw new FormatException("This BMP picture is compressed. Save it as PNG, or without compression.");
        }

        // A negative height means that the top row comes first.
        long height = isOld ? ReadUInt16LittleEndian(header[6..]) : ReadInt32LittleEndian(header[8..]);
        int width = isOld ? ReadUInt16LittleEndian(header[4..]) : ReadInt32LittleEndian(header[4..]);
        int depth = ReadUInt16LittleEndian(header[(isOld ? 10 : 14)..]);
        var shape = checkedShape((int)Math.Min(Math.Abs(height), int.MaxValue), width);
        if (depth is not (1 or 4 or 8 or 16 or 24 or 32))
        {
            throw Broken("its header is not valid");
        }

        long rowBytes = (((long)width * depth) + 31) / 32 * 4;
        if (ReadUInt32LittleEndian(bytes.AsSpan(10)) + (rowBytes * shape.Rows) > bytes.Count)
        {
            throw Broken("it is cut short");
        }

        // Sixteen bits hold five for a channel.
        return StbDecoder.OnWhite(bytes, shape, depth == 16 ? 31 : byte.MaxValue, default)
            ?? throw Broken("its pixels cannot be decoded");
    }

    private static FormatException Broken(string reason) => new($"The BMP picture is broken: {reason}.");
}
