using System.Buffers.Binary;

namespace BinaryDft.Internal.Files.Images;

/// <summary>
/// How a picture's stored pixels are turned for viewing. A phone stores what its sensor saw, and notes in an EXIF tag
/// which way up it was held. The default leaves them as they are.
/// </summary>
internal readonly record struct Orientation(bool SwapsAxes, bool ReversesRows, bool ReversesColumns)
{
    private const int OrientationTag = 0x0112;
    private const int TiffHeaderLength = 8;
    private const int EntryLength = 12;

    /// <summary>
    /// The orientation in a block of EXIF data. As in a viewer, a missing or damaged tag turns nothing.
    /// </summary>
    public static Orientation FromExif(ReadOnlySpan<byte> tiff) =>
        Tag(tiff) switch
        {
            2 => new(SwapsAxes: false, ReversesRows: false, ReversesColumns: true),
            3 => new(SwapsAxes: false, ReversesRows: true, ReversesColumns: true),
            4 => new(SwapsAxes: false, ReversesRows: true, ReversesColumns: false),
            5 => new(SwapsAxes: true, ReversesRows: false, ReversesColumns: false),
            6 => new(SwapsAxes: true, ReversesRows: true, ReversesColumns: false),
            7 => new(SwapsAxes: true, ReversesRows: true, ReversesColumns: true),
            8 => new(SwapsAxes: true, ReversesRows: false, ReversesColumns: true),
            _ => default,
        };

    /// <summary>Where the pixel that is seen at a row and a column is stored.</summary>
    public int StoredIndex(Shape stored, int row, int column)
    {
        int down = SwapsAxes ? column : row;
        int across = SwapsAxes ? row : column;
        down = ReversesRows ? stored.Rows - 1 - down : down;
        across = ReversesColumns ? stored.Columns - 1 - across : across;
        return (down * stored.Columns) + across;
    }

    // The block is a small TIFF file: a byte order, the place of a directory, and there a count and the entries.
    private static int Tag(ReadOnlySpan<byte> tiff)
    {
        if (tiff.Length < TiffHeaderLength)
        {
            return 0;
        }

        bool bigEndian = tiff[0] == 'M';
        int Short(ReadOnlySpan<byte> bytes) =>
            bigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);
        uint directory = bigEndian
            ? BinaryPrimitives.ReadUInt32BigEndian(tiff[4..])
            : BinaryPrimitives.ReadUInt32LittleEndian(tiff[4..]);
        if (directory > tiff.Length - 2)
        {
            return 0;
        }

        var entries = tiff[((int)directory + 2)..];
        for (int left = Short(tiff[(int)directory..]); left > 0 && entries.Length >= EntryLength; left--)
        {
            if (Short(entries) == OrientationTag)
            {
                return Short(entries[8..]);
            }

            entries = entries[EntryLength..];
        }

        return 0;
    }
}
