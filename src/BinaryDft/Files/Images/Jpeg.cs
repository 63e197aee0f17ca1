using System.Buffers.Binary;

namespace BinaryDft.Internal.Files.Images;

/// <summary>JPEG pictures, baseline and progressive, turned upright by their EXIF tag.</summary>
internal static class Jpeg
{
    private const byte Marker = 0xFF;
    private const byte StartOfScan = 0xDA;
    private const byte EndOfImage = 0xD9;
    private const byte Exif = 0xE1;

    /// <summary>Each block of 8×8 pixels takes at least one bit.</summary>
    private const int MostPixelsInAByte = 8 * 64;

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [Marker, 0xD8, Marker, ..];

    public static GreyImage Decode(ArraySegment<byte> bytes, Func<int, int, Shape> checkedShape)
    {
        Shape? shape = null;
        Orientation? orientation = null;
        ReadOnlySpan<byte> rest = bytes.AsSpan(2);
        byte kind;
        do
        {
            var segment = NextSegment(ref rest, out kind);
            if (kind == Exif && segment.StartsWith("Exif\0\0"u8))
            {
                orientation ??= Orientation.FromExif(segment[6..]);
            }
            else if (IsFrame(kind))
            {
                shape ??= SizeOfFrame(kind, segment, checkedShape);
            }
        } while (kind != StartOfScan);

        if (shape is null)
        {
            throw Broken("it does not state its size");
        }

        // Inside the coded data a byte FF is followed by 0 or a restart code, so FF D9 can only be their end.
        if (rest.IndexOf([Marker, EndOfImage]) < 0 || rest.Length < shape.Length / MostPixelsInAByte)
        {
            throw Broken("it is cut short");
        }

        return StbDecoder.Opaque(bytes, shape, orientation ?? default) ?? throw Broken("its pixels cannot be decoded");
    }

    private static FormatException Broken(string reason) => new($"The JPEG picture is broken: {reason}.");

    // C4, C8 and CC, which lie among the frame codes, are tables.
    private static bool IsFrame(byte kind) => kind is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);

    private static Shape SizeOfFrame(byte kind, ReadOnlySpan<byte> frame, Func<int, int, Shape> checkedShape) =>
        kind <= 0xC2 && frame is [8, _, _, _, _, ..]
            ? checkedShape(
                BinaryPrimitives.ReadUInt16BigEndian(frame[1..]),
                BinaryPrimitives.ReadUInt16BigEndian(frame[3..])
            )
            : throw new FormatException(
                "This JPEG picture is lossless, arithmetic-coded or deeper than 8 bits. Save it as PNG."
            );

    private static ReadOnlySpan<byte> NextSegment(ref ReadOnlySpan<byte> rest, out byte kind)
    {
        // Some cameras pad between segments.
        int marker = rest.IndexOf(Marker);
        rest = marker < 0 ? [] : rest[marker..].TrimStart(Marker);
        int length = rest.Length < 3 ? 0 : BinaryPrimitives.ReadUInt16BigEndian(rest[1..]);
        if (length < 2 || length >= rest.Length)
        {
            throw Broken("it is cut short");
        }

        kind = rest[0];
        var segment = rest[3..(1 + length)];
        rest = rest[(1 + length)..];
        return segment;
    }
}
